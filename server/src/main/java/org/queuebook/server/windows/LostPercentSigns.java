package org.queuebook.server.windows;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.NumberText;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.QueuebookException;

/**
 * Looks for what a batch file does to percentages. There cmd takes {@code % --target 90%} in {@code --shrinkage 30%
 * --target 90%} for a variable, so all that arrives is {@code --shrinkage 30}. That is a valid command, and the lost
 * words cannot be recovered, but the batch file can be read, and a share with no sign is a clue.
 */
final class LostPercentSigns {
    private static final String CAUSE = "In a batch file, Windows removes a percent sign and all up to the next one";
    private static final String REMEDY = "rite shares as fractions there, such as 0.3 for 30%";

    /** A flag or a name, and then its value up to the end of a number. */
    private static final Pattern SETTING =
            Pattern.compile("(?:--([a-z-]+)[ =])?(?:([^=]+)=)?[^=]*?([-+]?\\d+(?:[.,]\\d+)?)");

    private static final Pattern BATCH_FILE = Pattern.compile("(?i)\"([^\"]+\\.(?:bat|cmd))\"|([^\" ]+\\.(?:bat|cmd))");
    private static final Pattern REMARK = Pattern.compile("(?i)\\s*@?(?:rem\\b|::|echo\\b).*");

    /** An argument that ends in a number, with its flag. */
    private record Setting(String text, String name, double number) {
        /** Finds this in a line of a batch file, with a percent sign that starts no variable. */
        Pattern withSign() {
            StringBuilder pattern = new StringBuilder("(?<![\\w-])");
            for (String word : text.split(" ", -1)) {
                pattern.append("[\\s\"]*").append(Pattern.quote(word));
            }
            return Pattern.compile(pattern + "%+(?:[\\s\",;]|$)");
        }
    }

    private final List<Setting> settings = new ArrayList<>();
    private final List<String> words;

    LostPercentSigns(List<String> words) {
        this.words = words;
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            boolean followsFlag = !word.startsWith("--") && words.get(i - 1).matches("--[a-z-]+");
            String text = followsFlag ? words.get(i - 1) + " " + word : word;
            Matcher parts = SETTING.matcher(text);
            String name = parts.matches() ? parts.group(parts.group(2) != null ? 2 : 1) : null;
            if (name != null) {
                settings.add(new Setting(
                        text,
                        name.toLowerCase(Locale.ROOT).replace('-', '_'),
                        Double.parseDouble(parts.group(3).replace(',', '.'))));
            }
        }
    }

    /**
     * Refuses the command if the batch file that runs it has lost signs, and gives a warning if one may have.
     *
     * @param caller the command line of cmd, which names a batch file that was double-clicked or scheduled
     * @param folder the current folder, where one that was started from a prompt most likely stands
     */
    Optional<String> check(String caller, Path folder) {
        if (settings.isEmpty()) {
            return Optional.empty();
        }
        for (Matcher named = BATCH_FILE.matcher(caller); named.find(); ) {
            File file = new File(named.group(named.group(1) != null ? 1 : 2));
            Optional<String> loss = lossIn(file);
            if (loss.isPresent()) {
                throw QueuebookException.invalid(loss.get() + ", so nothing was done. " + CAUSE + "; w" + REMEDY);
            }
        }
        File[] nearby = folder.toAbsolutePath().toFile().listFiles((in, name) -> name.matches("(?i).*\\.(bat|cmd)"));
        for (File file : Objects.requireNonNullElse(nearby, new File[0])) {
            Optional<String> loss = lossIn(file);
            if (loss.isPresent()) {
                return Optional.of(loss.get() + ". If that line ran this command, do not use the result. " + CAUSE
                        + ". W" + REMEDY + ".");
            }
        }
        return words.stream().anyMatch(word -> word.contains("%"))
                ? Optional.empty()
                : settings.stream().filter(this::isShareWithoutSign).findFirst().map(LostPercentSigns::doubt);
    }

    /** A bare 1 is the whole, and a larger number is a percentage. */
    private boolean isShareWithoutSign(Setting setting) {
        return setting.number() >= 1
                && setting.number() <= 100
                && functions()
                        .flatMap(function -> function.parameters().stream())
                        .anyMatch(
                                each -> each.unit() == Unit.SHARE && each.name().equals(setting.name()));
    }

    /** The functions that the command may call. Loading them all would slow the two commonest commands. */
    private Stream<Declaration> functions() {
        return switch (words.get(0)) {
            case "calc" -> words.get(1).startsWith("-") ? Catalog.all().stream() : Catalog.find(words.get(1)).stream();
            case "staff" -> Stream.of(Catalog.function("staffing"));
            default -> Catalog.all().stream();
        };
    }

    private static String doubt(Setting share) {
        return share.text() + " has no percent sign, and was read as "
                + (share.number() == 1 ? "100" : NumberText.exact(share.number())) + "%. " + CAUSE
                + ", so a target or another setting after it may be lost. W" + REMEDY + ".";
    }

    /** Says which line of a batch file gives one of the settings with a sign. */
    private Optional<String> lossIn(File batchFile) {
        List<String> lines = lines(batchFile);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            for (Setting setting : settings) {
                if (line.contains("%")
                        && !REMARK.matcher(line).matches()
                        && setting.withSign().matcher(line).find()
                        && !isHarmless(setting, line)) {
                    return Optional.of("line " + (i + 1) + " of " + batchFile + " has " + setting.text()
                            + "%, but what arrived is " + setting.text());
                }
            }
        }
        return Optional.empty();
    }

    /** A line's only sign takes nothing with it, and {@code --target 90} means 90%. A cell would be set to 90. */
    private boolean isHarmless(Setting setting, String line) {
        return line.indexOf('%') == line.lastIndexOf('%')
                && !setting.text().startsWith("--cell")
                && setting.number() > 1
                && isShareWithoutSign(setting);
    }

    /** Flags and numbers are ASCII, so any one-byte encoding will do. */
    private static List<String> lines(File file) {
        try {
            return file.isFile() ? Files.readAllLines(file.toPath(), StandardCharsets.ISO_8859_1) : List.of();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
