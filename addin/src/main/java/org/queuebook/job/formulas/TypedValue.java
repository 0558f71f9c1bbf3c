package org.queuebook.job.formulas;

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.catalog.DurationText;
import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat.Meaning;
import org.queuebook.workbook.number.WrittenNumber;

/**
 * What a typed value comes to in a cell.
 *
 * @param unit how it was converted, in words that follow the typed text; empty if it stands as typed
 * @param doubt what may have been meant instead, as a sentence; empty if nothing else is likely
 */
record TypedValue(CellValue value, String unit, String doubt) {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:\\d\\d(:\\d\\d)?)?");
    private static final Pattern TWO_PART_CLOCK = Pattern.compile("\\d+:\\d\\d");
    private static final Pattern TWELVE_HOUR_CLOCK = Pattern.compile("(?i)(0?[1-9]|1[0-2])(?::([0-5]\\d))? ?([ap])m");

    /** In a percent cell, a bare number below this could be a ratio as well as a percentage. */
    private static final double LARGEST_RATIO = 10;

    /** A fraction of up to so many times the present one is surely no percentage without its sign. */
    private static final double USUAL_RISE = 3;

    /** An apostrophe first makes the rest text, as it does in a spreadsheet. */
    static TypedValue of(String typed, InputCell cell) {
        String text = typed.strip();
        if (text.isEmpty() || text.startsWith("'")) {
            return asTyped(
                    text.isEmpty()
                            ? CellValue.BLANK
                            : CellValue.of(typed.stripLeading().substring(1)));
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return asTyped(CellValue.of(text.equalsIgnoreCase("true")));
        }
        String digits =
                text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
        if (WrittenNumber.isNumber(digits)) {
            double number = Check.finite("the value", NumberText.parse("the value", digits));
            return text.endsWith("%")
                    ? share(number, !Character.isDigit(digits.charAt(0)) && ".,".indexOf(digits.charAt(0)) < 0, cell)
                    : bare(number, cell);
        }
        if (cell.value().kind() == CellKind.TEXT && !cell.format().isTemporal()) {
            return asTyped(CellValue.of(typed));
        }
        if (DATE.matcher(text).matches()) {
            return date(text, cell);
        }
        return timeOfDay(text, cell).or(() -> duration(text, cell)).orElseGet(() -> words(typed, cell));
    }

    private static TypedValue asTyped(CellValue value) {
        return new TypedValue(value, "", "");
    }

    private static TypedValue converted(double number, String unit) {
        return new TypedValue(CellValue.of(number), unit, "");
    }

    /** With a sign, as in +10%, it is more likely meant as a change, unless the cell plainly holds a percentage. */
    private static TypedValue share(double percent, boolean signed, InputCell cell) {
        double old = Math.abs(cell.value().number());
        if (cell.format().meaning() == Meaning.PERCENT) {
            return converted(NumberText.fromPercent(percent), "as a fraction");
        }
        boolean labelled = cell.holdsAPercentage();
        boolean fraction = old > 0 && old < 1;
        if (!labelled && (old > 100 || (signed && !fraction) || cell.unit().isPresent())) {
            throw QueuebookException.invalid(
                    "it holds " + cell.value().shown() + ", which is no percentage, and a value"
                            + " replaces what a cell holds; give the new value itself, without the percent sign");
        }
        if (fraction || (old <= 1 && !labelled)) {
            return converted(NumberText.fromPercent(percent), "as a fraction");
        }
        if (labelled ? old > 1 : old > 2) {
            return converted(percent, "in percent, as the cell was");
        }
        throw QueuebookException.invalid("it could hold " + Check.show(percent) + "% as " + Check.show(percent)
                + " or as " + Check.show(percent / 100) + "; give that number without the percent sign");
    }

    private static TypedValue bare(double number, InputCell cell) {
        Meaning meaning = cell.format().meaning();
        String shown = Check.show(number);
        if ((meaning == Meaning.TIME || meaning == Meaning.ELAPSED) && number >= 1) {
            throw QueuebookException.invalid("it is formatted as a time, where " + shown
                    + " would be that many days; write its unit, as in " + shown + "s or " + shown + "m");
        }
        if (meaning != Meaning.PERCENT) {
            return asTyped(CellValue.of(number));
        }
        String either = shown + " could mean " + shown + "% or " + Check.show(100 * number) + "%, and was taken as ";
        if (Math.abs(number) <= 1) {
            boolean usual =
                    Math.abs(number) <= USUAL_RISE * Math.abs(cell.value().number());
            return new TypedValue(
                    CellValue.of(number), "", usual ? "" : either + "the second; write the percent sign to be sure.");
        }
        if (cell.value().number() > 1 && number < LARGEST_RATIO) {
            throw QueuebookException.invalid(
                    shown + " is ambiguous here; write " + shown + "% or " + Check.show(100 * number) + "%");
        }
        return new TypedValue(
                CellValue.of(NumberText.fromPercent(number)),
                "as a percentage, by its format",
                Math.abs(number) < LARGEST_RATIO ? either + "the first; write the percent sign to be sure." : "");
    }

    private static TypedValue date(String text, InputCell cell) {
        if (!cell.format().isTemporal() && cell.value().kind() != CellKind.NUMBER) {
            return asTyped(CellValue.of(text));
        }
        try {
            LocalDateTime time = LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00");
            return converted(DayNumbers.of(time, cell.file().date1904()), "as a date");
        } catch (DateTimeParseException impossible) {
            throw QueuebookException.invalid(text + " is no date; write year-month-day")
                    .causedBy(impossible);
        }
    }

    /** As text, a date or a time in another spelling would drop out of every sum and comparison. */
    private static TypedValue words(String typed, InputCell cell) {
        if (cell.format().isTemporal() && typed.chars().anyMatch(Character::isDigit)) {
            throw QueuebookException.invalid("it is formatted as a date or a time, and " + Spelling.quote(typed)
                    + " is neither for sure; write 2027-03-31 or 19:00, or put ' before it to make it text");
        }
        return asTyped(CellValue.of(typed));
    }

    private static Optional<TypedValue> timeOfDay(String text, InputCell cell) {
        Matcher time = TWELVE_HOUR_CLOCK.matcher(text);
        if (!cell.format().isTemporal() || !time.matches()) {
            return Optional.empty();
        }
        int hours = Integer.parseInt(time.group(1)) % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        int minutes = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
        return Optional.of(converted((60.0 * hours + minutes) * 60 / CellUnit.DAYS.seconds(), "as a time of day"));
    }

    /** In a cell that counts hours, or shows hours and minutes alone, 8:30 is that; elsewhere it is minutes and seconds. */
    private static Optional<TypedValue> duration(String text, InputCell cell) {
        String code = cell.format().code().toLowerCase(Locale.ROOT);
        boolean twoParts = TWO_PART_CLOCK.matcher(text).matches();
        boolean showsHours = cell.format().isTemporal() && code.contains("h");
        if (twoParts && showsHours && code.contains("s")) {
            throw QueuebookException.invalid(
                    text + " could be hours:minutes or minutes:seconds; write " + text + ":00 or 0:" + text);
        }
        boolean clock = twoParts
                && (showsHours
                        || cell.unit()
                                .filter(found -> found.unit() == CellUnit.HOURS)
                                .isPresent());
        OptionalDouble seconds = seconds(clock ? text + ":00" : text);
        if (seconds.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(cell.unit()
                .map(found -> converted(
                        seconds.getAsDouble() / found.unit().seconds(),
                        "in " + found.unit().word() + ", by " + found.evidence()))
                .orElseGet(() -> new TypedValue(
                        CellValue.of(seconds.getAsDouble()),
                        "in seconds",
                        "Nothing says in which unit it is, so " + text
                                + " was written in seconds; for another unit give the bare number.")));
    }

    private static OptionalDouble seconds(String text) {
        try {
            return DurationText.seconds("the value", text);
        } catch (QueuebookException justText) {
            return OptionalDouble.empty();
        }
    }
}
