package org.queuebook.job.formulas;

import java.util.List;
import java.util.Map;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.Remedy;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.outcome.Outcome;
import org.queuebook.job.run.Findings;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;

/** Says what a recalculation changed and what it left out of date, and has the rest recalculated on opening. */
public final class RecalculationReport {
    private static final int MOST_NAMED = 20;
    private static final int MOST_LISTED = 1000;

    /** F9 passes over a formula whose inputs have not changed since the workbook was opened. */
    private static final String KEYS = "press Ctrl+Alt+F9 in Excel, or Ctrl+Shift+F9 in LibreOffice.";

    private RecalculationReport() {}

    /** A workbook that will hold {@code QUEUE.*} formulas without their LAMBDA names is not marked, since recalculating would wipe them. */
    public static void report(Task task, Changes changes, Outcome outcome, boolean lacksNames) {
        Findings findings = task.findings();
        if (outcome.updated() > 0) {
            findings.change("update the stored value of " + FigureText.count(outcome.updated(), "cell"));
        }
        outdated(task, outcome.outdated(), lacksNames);
        newErrors(findings, outcome.newErrors());
        String doubts = sentence("These cells may show out-of-date values: ", outcome.stale())
                + sentence("These cells are unconfirmed, and so is what follows from them: ", outcome.unconfirmed());
        if (!doubts.isEmpty()) {
            outOfDate(task, changes, doubts, lacksNames);
        }
        List<DefinedName> marks = lacksNames ? outcome.staleMarks() : List.of();
        marks.forEach(changes::define);
        outcome.oldStaleMarks().stream()
                .filter(old -> marks.stream().noneMatch(old::sameAs))
                .forEach(changes::remove);
    }

    private static void outdated(Task task, List<Outcome.Outdated> cells, boolean lacksNames) {
        Findings findings = task.findings();
        List<Outcome.Outdated> replaced =
                cells.stream().filter(Outcome.Outdated::replaced).toList();
        replaced.stream()
                .limit(MOST_LISTED)
                .forEach(cell -> findings.change(
                        "replace the out-of-date " + cell.stored().shown() + " in " + cell.place() + " with "
                                + cell.computed().shown()));
        if (replaced.size() > MOST_LISTED) {
            findings.change("replace " + FigureText.count(replaced.size() - MOST_LISTED, "more out-of-date value"));
        }
        if (!task.workbook().calculation().manual()) {
            return;
        }
        String manual = "The workbook is set to manual calculation, so its stored values may lag behind their inputs. ";
        if (replaced.size() == cells.size() && !replaced.isEmpty()) {
            findings.warn(manual + "Those that did are listed among the changes.");
            return;
        }
        List<String> behind = cells.stream().map(Outcome.Outdated::place).toList();
        findings.warn(Message.of(
                manual + "What Queuebook computed, it computed from fresh inputs. ",
                sentence("These inputs still show their out-of-date values: ", behind),
                "Only ",
                Remedy.of("recalculate"),
                " brings every stored value up to date.",
                lacksNames ? "" : " To do that in a spreadsheet program, " + KEYS));
    }

    private static void newErrors(Findings findings, Map<String, String> origins) {
        if (!origins.isEmpty()) {
            List<String> starts = origins.values().stream().distinct().toList();
            findings.warn(sentence("These formulas now give an error value: ", List.copyOf(origins.keySet()))
                    + (starts.size() == 1 ? "The error starts in " : "The errors start in ")
                    + list(starts) + ".");
        }
    }

    /** Warns, in a sentence that ends in a space, of cells that are out of date, and says what becomes of them. */
    public static void outOfDate(Task task, Changes changes, String stale, boolean lacksNames) {
        Findings findings = task.findings();
        if (lacksNames) {
            findings.warn(Message.of(
                    stale + "The workbook is not marked to recalculate on opening, since that would wipe its"
                            + " QUEUE.* formulas; convert those with fill ",
                    Remedy.of("formulas").choosing("service", "lambda"),
                    ", then recalculate it: " + KEYS));
        } else {
            changes.recalculateOnOpening();
            findings.change("mark the workbook to recalculate on opening");
            findings.warn(stale
                    + "A spreadsheet program will recalculate them when it opens the workbook. If yours does not, "
                    + KEYS);
        }
    }

    private static String sentence(String opening, List<String> places) {
        return places.isEmpty() ? "" : opening + list(places) + ". ";
    }

    static String list(List<String> places) {
        return Spelling.firstOf(places, MOST_NAMED);
    }
}
