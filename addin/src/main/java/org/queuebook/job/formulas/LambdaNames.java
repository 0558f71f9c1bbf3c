package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.lambda.Lambdas;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.WorkbookFile;

/** The LAMBDA names of one workbook, as it will be after some changes. A user's own name is never replaced. */
public record LambdaNames(Task task, Changes changes) {
    /** Adds the names that some functions need, such as {@code QUEUE.AGENTS}, or refuses if one is the user's. */
    public void require(Collection<String> functions) {
        List<String> taken = add(Lambdas.neededBy(functions));
        if (!taken.isEmpty()) {
            throw inTheWay(taken.get(0));
        }
    }

    /**
     * Adds some names. Those that an earlier run added are brought up to date with them, since they share their parts.
     *
     * @return the functions that are left out, because the user has a name of that spelling
     */
    public List<String> add(List<DefinedName> wanted) {
        WorkbookFile file = task.workbook();
        if (file.format() == FileFormat.XLS || file.format() == FileFormat.CSV) {
            throw QueuebookException.invalid(
                    "formulas", "only an xlsx or xlsm workbook can hold LAMBDA names; save the file as xlsx first");
        }
        List<DefinedName> earlier =
                file.names().stream().filter(Lambdas::isOurs).toList();
        List<String> taken = new ArrayList<>();
        int before = changes.names().size();
        for (DefinedName name : Lambdas.neededBy(Stream.concat(wanted.stream(), earlier.stream())
                .map(DefinedName::name)
                .toList())) {
            if (!isUsers(name.name())) {
                define(name);
                // Excel gives a sheet that is copied from another workbook names of its own.
                earlier.stream()
                        .filter(old -> old.name().equalsIgnoreCase(name.name()) && !old.sameAs(name))
                        .forEach(old -> define(new DefinedName(
                                name.name(), name.formula(), old.scope(), name.hidden(), name.comment())));
            } else if (name.hidden()) {
                throw inTheWay(name.name());
            } else if (wanted.contains(name)) {
                taken.add(name.name());
            }
        }
        int written = changes.names().size() - before;
        if (written > 0) {
            task.findings()
                    .change((earlier.isEmpty() ? "add " : "add or update ") + FigureText.count(written, "LAMBDA name"));
        }
        task.findings().warn(Call.LAMBDA_NOTICE);
        return taken;
    }

    /** Whether Excel would not know one of these {@code QUEUE.*} functions, and so wipe its cells in recalculating. */
    public boolean lackAny(Collection<String> functions) {
        return !defined().containsAll(functions);
    }

    /** The same for those that the workbook calls already, given that it calls some. */
    public boolean lackAnyCalled() {
        return defined().isEmpty() || lackAny(LambdaUse.callsIn(task.workbook()));
    }

    /** Warns where a function of ours has a name that the user has defined otherwise. */
    void warnOfUsersOwn() {
        for (String name : defined()) {
            if (isUsers(name)) {
                task.findings()
                        .warn("The workbook has its own name " + name + ". Queuebook computes such a call as its own"
                                + " function, so Excel may show another value.");
            }
        }
    }

    /** The refusal for a function whose name the user has taken. */
    public static QueuebookException inTheWay(String name) {
        return QueuebookException.invalid("the workbook has a name " + name + " of its own, which Queuebook does not"
                + " replace; rename it in Excel's Name Manager, and run this again");
    }

    private Set<String> defined() {
        return Stream.concat(task.workbook().names().stream(), changes.names().stream())
                .filter(name -> name.scope() == DefinedName.WORKBOOK)
                .map(name -> name.name().toUpperCase(Locale.ROOT))
                .filter(name -> name.startsWith(Call.PREFIX))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private boolean isUsers(String spelling) {
        return task.workbook().names().stream()
                .anyMatch(name -> name.name().equalsIgnoreCase(spelling) && !Lambdas.isOurs(name));
    }

    private void define(DefinedName name) {
        if (!task.workbook().names().contains(name)) {
            changes.define(name);
        }
    }
}
