package org.queuebook.job.option;

import java.util.List;
import java.util.stream.Stream;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.Formulas;
import org.queuebook.job.option.Option.Kind;

/** The options that say where a job's results go, and what stands in them. */
public final class CommonOptions {
    private static final List<String> KINDS =
            Stream.of(Formulas.values()).map(Formulas::word).toList();

    public static final Option<String> OUTPUT = Option.text(
                    "output",
                    Kind.VALUE,
                    "PATH",
                    "Where to write the result: a file, or a folder if there are several inputs. A"
                            + " single - prints the table as CSV. By default the result goes beside the input.")
            .localOnly();
    public static final Option<Boolean> IN_PLACE = Option.toggle(
                    "in_place", "Replace the input with the result, and keep the original as NAME.backup.EXT.")
            .localOnly();
    public static final Option<Boolean> CHECK = Option.toggle("check", "Write nothing, and say what would change.");
    public static final Option<Formulas> FORMULAS = Option.of(
                    "formulas",
                    Kind.VALUE,
                    "KIND",
                    "What to write in the result cells: values, lambda (QUEUE.* for Excel 365 and"
                            + " 2024), named (QUEUE.* for LibreOffice with the extension), service (calls"
                            + " queuebook serve) or native (built-in functions alone, for Erlang B and C).",
                    CommonOptions::kind)
            .choosing(() -> KINDS);
    public static final Option<String> URL =
            Option.of("url", Kind.VALUE, "URL", "The address that service formulas call.", ServiceAddress::check);
    public static final Option<Boolean> RECURSIVE =
            Option.toggle("recursive", "Include the files in subfolders.").localOnly();
    public static final Option<Integer> THREADS = Option.count(
                    "threads", "How many threads compute at the same time. The default is one for each processor.")
            .localOnly();
    public static final Option<String> REPORT = Option.text(
                    "report",
                    Kind.VALUE,
                    "FILE",
                    "Also save the report as JSON in this file. A single - prints the JSON instead.")
            .localOnly();

    /** Those of a job that writes a new file. */
    public static final List<Option<?>> CREATING = List.of(OUTPUT, CHECK, RECURSIVE, THREADS, REPORT);

    private CommonOptions() {}

    /**
     * Those of a job that patches its input.
     *
     * @param usual the page's words for what the job writes by default
     * @param unlisted any kind that the page's menu leaves out
     */
    public static List<Option<?>> patching(String usual, Formulas... unlisted) {
        Control menu = Control.menu(
                Control.Section.RESULT,
                "Result cells",
                "=" + usual,
                "values=Values only",
                "service=Live, from this service",
                "native=Built-in functions only",
                "lambda=QUEUE formulas, for Excel 365",
                "named=QUEUE formulas, for LibreOffice");
        Stream.of(unlisted).map(Formulas::word).forEach(menu.menu()::remove);
        return List.of(OUTPUT, IN_PLACE, CHECK, FORMULAS.shownAs(menu), URL, RECURSIVE, THREADS, REPORT);
    }

    private static Formulas kind(String text) {
        int index = KINDS.indexOf(OptionValues.key(text));
        if (index < 0) {
            throw Option.refusal("formulas", Spelling.either(KINDS), text);
        }
        return Formulas.values()[index];
    }
}
