package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuebook.catalog.FigureText;
import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Check;
import org.queuebook.formula.outcome.ShareReading;
import org.queuebook.formula.outcome.ShareReading.Sign;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.number.NumberFormat;

/**
 * Warns of shares that our functions read otherwise than they were meant. A number above 1 is a percentage to them, so
 * a target of 160%, which a cell holds as 1.6, is one of 1.6%. The formulas must go on reading so, as they do in a
 * spreadsheet program.
 */
final class ShareWarnings {
    private static final int MOST_LISTED = 20;

    /** The cells that were set to a number which would be misread as a share. */
    private final Set<String> misleadingCells = new HashSet<>();

    /** The same for names that stand for a constant, by their numbers. */
    private final Map<Double, String> misleadingNames = new HashMap<>();

    /** The numbers that were typed as a share is read, whatever their cells held before. */
    private final Set<Double> typed = new HashSet<>();

    /** Notes the new value of an input. */
    void set(CellSetting setting, InputCell cell, CellValue value) {
        double number = value.number();
        double before = cell.value().number();
        boolean misleads;
        if (cell.format().meaning() == NumberFormat.Meaning.PERCENT) {
            misleads = number > 1;
        } else if (setting.isRelative()) {
            misleads = before > 0 && (before > 1) != (number > 1);
        } else {
            String text = setting.value().strip();
            misleads = text.endsWith("%")
                    && value.kind() == CellKind.NUMBER
                    && Math.abs(percentRead(number)
                                    - NumberText.parse(
                                            "the value", text.replace('%', ' ').strip()))
                            > number / 2;
        }
        if (misleads && cell.sheet() < 0) {
            misleadingNames.put(key(number), cell.name());
        } else if (misleads) {
            misleadingCells.add(
                    cell.address().on(cell.file().sheets().get(cell.sheet()).name()));
        } else if (!setting.isRelative()) {
            typed.add(key(number));
        }
    }

    /** A sentence for each number that was misread. */
    List<String> about(List<ShareReading> readings) {
        Map<String, ShareReading> misread = new LinkedHashMap<>();
        for (ShareReading reading : readings) {
            double key = key(reading.number());
            String name = reading.source().isEmpty() ? misleadingNames.get(key) : null;
            if (reading.sign() == Sign.OVER_100_PERCENT
                    || (reading.sign() == Sign.CROSSED_1 && !typed.contains(key))
                    || misleadingCells.contains(reading.source())
                    || name != null) {
                String source = name == null ? reading.source() : name;
                misread.putIfAbsent(source.isEmpty() ? "A number in " + reading.formula() : source, reading);
            }
        }
        List<String> warnings = new ArrayList<>();
        misread.entrySet().stream()
                .limit(MOST_LISTED)
                .forEach(each -> warnings.add(sentence(each.getKey(), each.getValue())));
        if (misread.size() > MOST_LISTED) {
            warnings.add("The same holds for " + FigureText.count(misread.size() - MOST_LISTED, "more share") + ".");
        }
        return warnings;
    }

    private static String sentence(String source, ShareReading reading) {
        double number = reading.number();
        String taken =
                reading.formula() + " took its " + reading.parameter() + " as " + Check.show(percentRead(number)) + "%";
        return number > 1
                ? source + " is " + Check.show(100 * number) + "%, but " + taken
                        + ", because a share above 1 is read as a percentage. Do not use the results; keep the share at or below 100%."
                : source + " is now " + Check.show(number) + ", so " + taken
                        + ", because a share of 1 or less is read as a fraction. If you mean " + Check.show(number)
                        + "%, set it to " + Check.show(number / 100) + ".";
    }

    private static double percentRead(double number) {
        return number > 1 ? number : 100 * number;
    }

    /** Single precision makes a number the same after it has passed through a URL. */
    private static double key(double number) {
        return (float) number;
    }
}
