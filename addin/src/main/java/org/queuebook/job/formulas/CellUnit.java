package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.queuebook.formula.FormulaScan;
import org.queuebook.formula.FormulaText;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.SheetRange;

/** The unit in which a cell holds a duration. */
enum CellUnit {
    SECONDS(1, "s|secs?|seconds?|sek|sekunden|seg|segundos|secondes"),
    // A label that starts "Min wait" speaks of a minimum.
    MINUTES(60, "(?<!^)min(?= *$| *[)\\]\"])|^min$|mins|minutes?|minuten|minutos"),
    HOURS(3600, "h|hrs?|hours?|std|stunden|horas|heures"),
    DAYS(86_400, "days");

    private final int seconds;
    private final Pattern words;

    CellUnit(int seconds, String words) {
        this.seconds = seconds;
        // In "per hour" and "24h desk" the word is no unit of the value.
        this.words = Pattern.compile("(?<![\\p{L}\\d'/-]|per |\\d )(" + words + ")(?![\\p{L}-])");
    }

    /** A unit, and what showed it. */
    record Found(CellUnit unit, String evidence) {}

    int seconds() {
        return seconds;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Looks at the cell's format, its name and its labels, and then at how formulas turn it into seconds. */
    static Optional<Found> of(InputCell cell) {
        if (cell.format().isTemporal()) {
            return Optional.of(new Found(DAYS, "its time format"));
        }
        List<String> texts = new ArrayList<>();
        texts.add(cell.format().code().replace("\\", "").replaceAll("[0#]", ":"));
        texts.add(cell.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_.]", " "));
        texts.addAll(cell.labels());
        Optional<Found> labelled = texts.stream()
                .flatMap(text -> in(text).map(unit -> new Found(unit, "its label, name or format")).stream())
                .findFirst();
        return labelled.or(() -> byUse(cell));
    }

    /** The unit that a text names, unless it names several. */
    private static Optional<CellUnit> in(String text) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        List<CellUnit> named = Arrays.stream(values())
                .filter(unit -> unit.words.matcher(lower).find())
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    private static Optional<Found> byUse(InputCell cell) {
        Optional<Found> found = Optional.empty();
        for (Sheet sheet : cell.file().sheets()) {
            found = found.or(() -> FormulaScan.first(
                    cell.file(),
                    sheet,
                    (formula, at) -> formula.text().contains("*")
                            ? factorIn(formula.textAt(at.row(), at.column()), sheet, cell)
                                    .map(unit -> new Found(unit, "the formula in " + at.on(sheet.name())))
                            : Optional.empty()));
        }
        return found;
    }

    /** Finds a whole operand such as {@code B2*60} or {@code 60*B2}. */
    private static Optional<CellUnit> factorIn(String formula, Sheet sheet, InputCell cell) {
        for (FormulaText.Token word : FormulaText.words(formula)) {
            if (!word.isFunction() && names(word.text(), sheet, cell)) {
                String marked = formula.substring(0, word.start()) + "\0" + formula.substring(word.end());
                String around = "," + marked.replaceAll("[()]", ",").replace(" ", "") + ",";
                for (CellUnit unit : values()) {
                    if (around.contains(",\0*" + unit.seconds + ",") || around.contains("," + unit.seconds + "*\0,")) {
                        return Optional.of(unit);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static boolean names(String word, Sheet sheet, InputCell cell) {
        if (word.equalsIgnoreCase(cell.name())) {
            return true;
        }
        String reference = cell.file().names().stream()
                .filter(name -> name.name().equalsIgnoreCase(word))
                .map(name -> name.formula())
                .findFirst()
                .orElse(word.contains("!") ? word : SheetNames.quoted(sheet.name()) + "!" + word);
        return cell.sheet() >= 0
                && SheetRange.parse(reference)
                        .filter(to -> to.sheet()
                                .equalsIgnoreCase(
                                        cell.file().sheets().get(cell.sheet()).name()))
                        .filter(to ->
                                to.range().isOneCell() && to.range().first().equals(cell.address()))
                        .isPresent();
    }
}
