package org.queuebook.job.fill;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.macro.StatedMacro;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.Option.Kind;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.output.FileFailure;
import org.queuebook.workbook.csv.EncodedText;

/** The options of {@code fill} that concern VBA macros. */
public final class MacroOptions {
    public static final Option<Macros.Trust> MACROS = Option.of(
                    "macros",
                    Kind.VALUE,
                    "MODE",
                    "When to compute calls to old Erlang macros. With auto (the default), only if the"
                            + " workbook's stored values confirm what a macro does. With erlang, also where no"
                            + " value is stored. With none, never.",
                    MacroOptions::trust)
            .choosing(() -> List.of("auto", "erlang", "none"))
            .shownAs(Control.menu(
                    Control.Section.MACROS,
                    "Old Erlang macros",
                    "auto=Compute them if their stored values prove them",
                    "erlang=Also where no value is stored",
                    "none=Leave them alone"));
    public static final Option<String> MACRO = Option.text(
                    "macro",
                    Kind.PAIRS,
                    "CALL=FORMULA",
                    "Say what a macro does, as in 'Needed(calls,aht)=QUEUE.AGENTS(calls,1800,aht)'. It"
                            + " is checked against the workbook's stored values. May be repeated.")
            .shownAs(Control.field(
                    Control.Section.MACROS,
                    "What other macros do",
                    "On each line, write a macro with its parameters, then = and a formula. Each is"
                            + " checked against the workbook's stored values.",
                    "Needed(calls,aht)=QUEUE.AGENTS(calls,1800,aht)"));
    public static final Option<Path> MACRO_FILE = Option.file(
                    "macro_file", "A text file that says what several macros do, with one description on each line.")
            .shownAs(Control.field(Control.Section.MACROS, "A file of such lines", "", ""));
    public static final Option<Boolean> MIGRATE = Option.toggle(
                    "migrate",
                    "Replace the recognized macros with Queuebook's functions, and list the numbers that change.")
            .shownAs(Control.field(
                    Control.Section.MACROS,
                    "Replace the macros with Queuebook's functions",
                    "Every number that changes by more than rounding is listed with its cause.",
                    ""));

    static final List<Option<?>> ALL = List.of(MACROS, MACRO, MACRO_FILE, MIGRATE);

    /** Far more than anyone types, and so surely another kind of file. */
    private static final int MOST_BYTES = 1 << 20;

    private MacroOptions() {}

    /** A description that is given singly comes before the file's of the same name. */
    static Macros of(OptionValues given) {
        List<StatedMacro> stated = new ArrayList<>();
        given.pairs(MACRO).forEach(pair -> stated.add(StatedMacro.of(pair.getKey() + "=" + pair.getValue())));
        List<String> single =
                stated.stream().map(macro -> Macro.key(macro.name())).toList();
        given.get(MACRO_FILE).stream()
                .flatMap(file -> read(file).stream())
                .filter(macro -> !single.contains(Macro.key(macro.name())))
                .forEach(stated::add);
        return new Macros(given.get(MACROS).orElse(Macros.Trust.AUTO), stated);
    }

    private static Macros.Trust trust(String text) {
        return Stream.of(Macros.Trust.values())
                .filter(trust -> trust.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> Option.refusal("macros", "auto, erlang or none", text));
    }

    /** Blank lines are passed over, and so are those that start with # or with VBA's apostrophe. */
    private static List<StatedMacro> read(Path file) {
        List<String> lines = textOf(file)
                .lines()
                .map(line -> line.replace('\u00A0', ' ').strip())
                .toList();
        List<StatedMacro> macros = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("'")) {
                    macros.add(StatedMacro.of(line));
                }
            } catch (QueuebookException refusal) {
                throw refusal.at("line " + (i + 1) + " of the macro file");
            }
        }
        return macros;
    }

    private static String textOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            Check.limit("macro-file in bytes", bytes.length, MOST_BYTES);
            return EncodedText.decode(bytes);
        } catch (IOException unreadable) {
            throw FileFailure.reading(file, unreadable);
        }
    }
}
