package org.queuebook.table.values;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuebook.catalog.NumberText;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;
import org.queuebook.table.words.WrittenDuration;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.number.Decimals;
import org.queuebook.workbook.number.WrittenNumber;

/** The numbers in a column and the form in which each was written, on their way to seconds and fractions. */
final class ColumnNumbers {
    /** How a cell was written. */
    enum Form {
        BLANK,
        /** An error value, or text that is no number. */
        UNREADABLE,
        /** A number with no unit. */
        BARE,
        /** A number with no unit among durations that have one, and too small to be taken for seconds. */
        STRAY,
        /** A fraction that is shown or written as a percentage. */
        PERCENT,
        /** Seconds, from text with a unit or with three parts of a clock. */
        WITH_UNIT,
        /** Seconds, if text such as 3:05 is minutes and seconds. */
        TWO_PARTS,
        /** Seconds, from a cell formatted as a time. */
        TIME_CELL,
        /** A cell formatted as a date. */
        DATE_CELL
    }

    private static final Form[] FORMS = Form.values();
    /** Below this, the difference between a stored time and a round number of seconds is floating-point noise. */
    private static final double MICROSECONDS = 1e6;

    final RawColumn cells;
    final double[] values;
    private final byte[] forms;
    private final Set<Form> present = EnumSet.noneOf(Form.class);
    /** What turns a cell's stored number into its value, by form. */
    private final double[] factors = new double[FORMS.length];

    private boolean durationsConverted;

    /** The calls that each value is the total of; none where the values are no totals. */
    private double[] calls = new double[0];

    ColumnNumbers(RawColumn cells, char decimalSign) {
        this.cells = cells;
        this.values = new double[cells.size()];
        this.forms = new byte[cells.size()];
        Arrays.fill(factors, 1);
        factors[Form.TIME_CELL.ordinal()] = MomentText.DAY;
        for (int i = 0; i < values.length; i++) {
            if (cells.kind(i) == CellKind.NUMBER) {
                stored(i, cells.number(i));
            } else if (cells.repeats(i)) {
                set(i, form(i - 1), values[i - 1]);
            } else if (cells.isText(i)) {
                written(i, cells.text(i), decimalSign);
            } else {
                set(i, cells.isEmpty(i) ? Form.BLANK : Form.UNREADABLE, Double.NaN);
            }
        }
    }

    Form form(int item) {
        return FORMS[forms[item]];
    }

    boolean has(Form form) {
        return present.contains(form);
    }

    boolean isAllBlank() {
        return present.equals(Set.of(Form.BLANK));
    }

    /** Makes the values totals, so that what is typical of them is judged for one call. */
    void spreadOver(double[] counts) {
        calls = counts;
    }

    /** An item's value, or for a total that of one call. */
    double perCall(int item) {
        return calls.length == 0 ? values[item] : calls[item] > 0 ? values[item] / calls[item] : Double.NaN;
    }

    /** Sets aside the bare numbers below a size, where most cells are written as durations. */
    void setAsideBareBelow(double least) {
        if (!has(Form.BARE) || present.size() == 1) {
            return;
        }
        int[] bare = IntStream.range(0, values.length)
                .filter(i -> form(i) == Form.BARE && values[i] > 0)
                .toArray();
        Set<Form> withUnit = EnumSet.of(Form.WITH_UNIT, Form.TWO_PARTS, Form.TIME_CELL);
        if (IntStream.range(0, values.length)
                        .filter(i -> withUnit.contains(form(i)))
                        .count()
                <= bare.length) {
            return;
        }
        IntStream.of(bare).filter(i -> perCall(i) < least).forEach(i -> set(i, Form.STRAY, values[i]));
        if (IntStream.range(0, values.length).noneMatch(i -> form(i) == Form.BARE)) {
            present.remove(Form.BARE);
        }
    }

    void setZero(int item) {
        set(item, Form.BARE, 0);
    }

    void zeroBlanks() {
        IntStream.range(0, values.length)
                .filter(item -> form(item) == Form.BLANK)
                .forEach(this::setZero);
    }

    /** Whether no value has odd seconds. */
    boolean areWholeMinutes() {
        return Arrays.stream(values).noneMatch(value -> value % 60 > 0);
    }

    /** The median for one call of the values of a form that are above a bound; NaN if there are none. */
    double median(Form form, double above) {
        double[] some = new double[has(form) ? values.length : 0];
        int count = 0;
        for (int i = 0; i < some.length; i++) {
            if (form(i) == form && perCall(i) > above) {
                some[count++] = perCall(i);
            }
        }
        Arrays.sort(some, 0, count);
        return count == 0 ? Double.NaN : some[(count - 1) / 2];
    }

    /** The first item of a form with a value above 0; 0 if there is none. */
    int example(Form form) {
        for (int i = 0; i < values.length; i++) {
            if (form(i) == form && values[i] > 0) {
                return i;
            }
        }
        return 0;
    }

    /** Multiplies the values of a form. */
    void scale(Form form, double factor) {
        factors[form.ordinal()] *= factor;
        for (int i = 0; i < values.length && factor != 1; i++) {
            if (form(i) == form) {
                values[i] = factor < 1 ? values[i] / denoised(1 / factor) : denoised(values[i] * factor);
            }
        }
    }

    /** Whether text such as 3:05:00 was read as minutes and seconds. */
    boolean hasClocksShortened() {
        return factors[Form.WITH_UNIT.ordinal()] < 1;
    }

    /** What the numbers with no unit were multiplied by: for durations, the seconds in their unit. */
    double bareUnit() {
        return factors[Form.BARE.ordinal()];
    }

    /** Expresses the durations that carry their own unit in a model's unit of time, which is so many seconds. */
    void convertDurations(double seconds) {
        scale(Form.WITH_UNIT, 1 / seconds);
        scale(Form.TIME_CELL, 1 / seconds);
        durationsConverted = true;
    }

    /** Gives text such as 3:05 its unit: {@link Word#MINUTES_SECONDS} or {@link Word#HOURS_MINUTES}. */
    void settleTwoParts(Word unit) {
        for (int i = 0; i < values.length; i++) {
            if (form(i) == Form.TWO_PARTS) {
                set(i, Form.WITH_UNIT, values[i] * (unit == Word.HOURS_MINUTES ? 60 : 1));
            }
        }
    }

    boolean durationsConverted() {
        return durationsConverted;
    }

    /** The unit that reads another column's durations as this one's were read, where both are written alike. */
    Optional<Word> unitLike(ColumnNumbers other) {
        if (has(Form.BARE) && other.has(Form.BARE)) {
            return StatedUnit.OF_TIME.stream()
                    .filter(word -> word.seconds() == factors[Form.BARE.ordinal()])
                    .findFirst();
        }
        boolean asMinutes = has(Form.TIME_CELL)
                ? factors[Form.TIME_CELL.ordinal()] < MomentText.DAY
                : factors[Form.TWO_PARTS.ordinal()] == 1;
        return has(Form.BARE) ? Optional.empty() : Optional.of(asMinutes ? Word.MINUTES_SECONDS : Word.HOURS_MINUTES);
    }

    /** Takes a bare number for a percentage. */
    void toPercent(int item) {
        factors[Form.BARE.ordinal()] = 0.01;
        values[item] = percent(values[item]);
    }

    /** Formula text that gives an item's value from its cell, or is empty where that holds no number. It keeps no cell. */
    IntFunction<String> references() {
        String[] scalings =
                Arrays.stream(factors).mapToObj(ColumnNumbers::scaling).toArray(String[]::new);
        byte[] scalingOf = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            boolean asStored = values[i] == cells.number(i) && values[i] != 0;
            scalingOf[i] = cells.kind(i) != CellKind.NUMBER ? -1 : asStored ? (byte) Form.BLANK.ordinal() : forms[i];
        }
        IntFunction<CellAddress> places = cells.places();
        return item -> scalingOf[item] < 0 ? "" : places.apply(item) + scalings[scalingOf[item]];
    }

    private static String scaling(double factor) {
        if (factor == 1) {
            return "";
        }
        return factor < 1 ? "/" + Decimals.print(denoised(1 / factor)) : "*" + Decimals.print(denoised(factor));
    }

    private void stored(int item, double number) {
        switch (cells.format(item).meaning()) {
            case PLAIN -> set(item, Form.BARE, number);
            case PERCENT -> set(item, Form.PERCENT, number);
            case TIME, ELAPSED -> set(item, Form.TIME_CELL, denoised(number * MomentText.DAY));
            case DATE, DATE_TIME ->
                set(item, number < 1 ? Form.TIME_CELL : Form.DATE_CELL, denoised(number * MomentText.DAY));
        }
    }

    private void written(int item, String text, char decimalSign) {
        double bare = WrittenNumber.parse(text, decimalSign);
        if (!Double.isNaN(bare)) {
            set(item, Form.BARE, bare);
        } else if (text.length() > 1 && text.endsWith("%")) {
            set(
                    item,
                    Form.PERCENT,
                    percent(WrittenNumber.parse(
                            text.substring(0, text.length() - 1).strip(), decimalSign)));
        } else if (!cells.isFigure(item) && Vocabulary.isMissing(text)) {
            set(item, Form.BLANK, Double.NaN);
        } else {
            set(
                    item,
                    WrittenDuration.hasTwoParts(text) ? Form.TWO_PARTS : Form.WITH_UNIT,
                    WrittenDuration.seconds(text, decimalSign));
        }
    }

    private void set(int item, Form form, double value) {
        Form real = Double.isNaN(value) && form != Form.BLANK ? Form.UNREADABLE : form;
        values[item] = value;
        forms[item] = (byte) real.ordinal();
        present.add(real);
    }

    private static double percent(double number) {
        return number == Math.rint(number) ? number / 100 : NumberText.fromPercent(number);
    }

    private static double denoised(double number) {
        double rounded = Math.rint(number * MICROSECONDS) / MICROSECONDS;
        return Math.abs(rounded - number) <= 1e-12 * Math.abs(number) ? rounded : number;
    }
}
