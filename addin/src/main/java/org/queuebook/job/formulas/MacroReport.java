package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.macro.ErlangMacro;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.macro.StatedMacro;
import org.queuebook.formula.outcome.MacroVerdict;
import org.queuebook.formula.outcome.Migration;
import org.queuebook.job.run.Findings;

/** Says which macros were recognized, and what replacing them changes. */
public final class MacroReport {
    private MacroReport() {}

    /** Names the macros that are computed, with the number of their cells. */
    public static void recognized(Findings findings, List<MacroVerdict> verdicts) {
        recognized(findings, verdicts, MacroVerdict.Finding.PROVEN, "macros", "as their stored values prove");
        recognized(
                findings,
                verdicts,
                MacroVerdict.Finding.TRUSTED,
                "macros on trust",
                "with no stored value to prove it");
    }

    /** A description by the user that the workbook refutes is a failure. The other verdicts only explain. */
    static void verdicts(Findings findings, List<MacroVerdict> verdicts) {
        recognized(findings, verdicts);
        for (MacroVerdict verdict : verdicts) {
            String name = verdict.macro().name();
            if (verdict.finding() == MacroVerdict.Finding.UNPROVEN) {
                findings.warn(Message.of(
                        name
                                + " may be the Erlang macro of that name, but no stored value proves it, so it is not computed. If it is, give ",
                        Remedy.of("macros", "erlang"),
                        "."));
            } else if (verdict.finding() == MacroVerdict.Finding.REFUTED && verdict.macro() instanceof StatedMacro) {
                findings.fail(
                        "The macro " + name,
                        QueuebookException.invalid("its description is not used, because " + verdict.disagreement()
                                + "; correct the description"));
            } else if (verdict.finding() == MacroVerdict.Finding.REFUTED) {
                findings.warn(Message.of(
                        name + " is not taken for the Erlang macro of that name, because " + verdict.disagreement()
                                + ". Say what it does with ",
                        Remedy.of("macro"),
                        "."));
            }
        }
    }

    /** Warns of descriptions that no formula needs, since they may be misspelt. */
    static void unused(Findings findings, Macros macros, List<MacroVerdict> verdicts) {
        macros.stated().stream()
                .filter(stated ->
                        verdicts.stream().noneMatch(verdict -> verdict.macro().equals(stated)))
                .forEach(stated ->
                        findings.warn("No formula here calls the macro " + stated.name() + "; check its spelling."));
    }

    static void migration(Findings findings, Migration migration, List<MacroVerdict> verdicts) {
        verdicts.stream()
                .filter(verdict -> !verdict.isUsed())
                .forEach(verdict -> findings.fail(
                        "The macro " + verdict.macro().name(),
                        QueuebookException.noAnswer("its " + FigureText.count(verdict.cells(), "cell")
                                + " cannot be migrated, since it is not recognized")));
        if (migration.replaced() > 0) {
            findings.change("replace the macros in " + FigureText.count(migration.replaced(), "formula")
                    + " with Queuebook's functions");
        } else if (verdicts.isEmpty()) {
            findings.warn("No formula here calls a macro that Queuebook knows, so there is nothing to migrate.");
        }
        List<Migration.Difference> differences = migration.differences();
        differences.forEach(cell -> findings.change("change " + cell.place() + " from "
                + cell.before().shown() + " to " + cell.after().shown() + " (" + cell.cause() + ")"));
        findings.summary("cells that differ", Integer.toString(differences.size()));
        Map<String, List<String>> kept = new TreeMap<>();
        migration
                .kept()
                .forEach((place, macro) -> kept.computeIfAbsent(macro.name(), name -> new ArrayList<>())
                        .add(place));
        kept.forEach((name, places) -> findings.warn(name + " stays in " + RecalculationReport.list(places)
                + ": it has no counterpart, or is called through a defined name. Keep the VBA module for it."));
        if (verdicts.stream()
                .anyMatch(verdict -> verdict.isUsed()
                        && verdict.macro() instanceof ErlangMacro macro
                        && macro.name().equals("Abandon"))) {
            findings.warn(
                    "Abandon is only the share who wait longer than its time when nobody hangs up, and so is its replacement."
                            + " For real abandonment, give a patience to QUEUE.SERVICE and ask for p_abandon.");
        }
    }

    private static void recognized(
            Findings findings, List<MacroVerdict> verdicts, MacroVerdict.Finding finding, String label, String ground) {
        Map<String, Integer> cells = new LinkedHashMap<>();
        verdicts.stream()
                .filter(verdict -> verdict.finding() == finding)
                .forEach(verdict -> cells.merge(verdict.macro().name(), verdict.cells(), Integer::sum));
        if (!cells.isEmpty()) {
            String each = cells.entrySet().stream()
                    .map(macro -> macro.getKey() + " in " + FigureText.count(macro.getValue(), "cell"))
                    .collect(Collectors.joining(", "));
            findings.source(label, "recognized " + each + ", " + ground);
        }
    }
}
