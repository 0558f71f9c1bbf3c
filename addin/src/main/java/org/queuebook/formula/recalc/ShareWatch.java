package org.queuebook.formula.recalc;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.formula.outcome.ShareReading;
import org.queuebook.formula.outcome.ShareReading.Sign;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.DefinedName;

/** Traces each number that our functions take as a share to the cell that it came from, to see how it was meant. */
final class ShareWatch {
    /** A larger number that a formula computes is a percentage: nothing here is meant as 1,000%. */
    private static final double LARGEST_RATIO = 10;

    /** A URL carries 15 digits. */
    private static final double SAME = 1e-13;

    /** More readings of one sign would tell the user nothing new. */
    private static final int MOST_OF_A_SIGN = 10_000;

    /** How a native formula reads a cell as a share. */
    private static final String NATIVE_MARK = "/100,";

    private static final Pattern NATIVE_SHARE = Pattern.compile("IF\\(([^,]+)>1,\\1/100,\\1\\)");
    private static final Pattern LITERAL = Pattern.compile("(?<![\\w.$])([0-9]+(?:\\.[0-9]+)?)(%(?![0-9]))?");

    private final CellStore store;
    private final Map<Sign, Map<Key, ShareReading>> found = new EnumMap<>(Sign.class);

    /** A number that a function took for a parameter. */
    record Given(String parameter, double number) {}

    /** A number that a formula read from a cell. */
    record Read(SheetCells sheet, int row, int column, double number) {
        private boolean crossed() {
            double before = sheet.stored(row, column).number();
            return before > 0 && (before > 1) != (number > 1) && !sheet.showsPercent(row, column);
        }

        private String place() {
            return new CellAddress(row, column).on(sheet.name());
        }
    }

    private record Key(Given given, String source) {}

    ShareWatch(CellStore store) {
        this.store = store;
    }

    /** Whether a formula may take a share, so that the numbers which it reads are worth keeping. */
    static boolean watches(FormulaCell cell) {
        return cell.shape.mayCallUs() || cell.formula.text().contains(NATIVE_MARK);
    }

    /** Looks at a formula that has been computed. */
    void note(FormulaCell cell, Attempt attempt) {
        attempt.shares.forEach(given -> note(cell, given, attempt.numbers));
        if (!cell.shape.mayCallUs() && !attempt.numbers.isEmpty()) {
            noteNative(cell, attempt.numbers);
        }
    }

    List<ShareReading> found() {
        return found.values().stream().flatMap(each -> each.values().stream()).toList();
    }

    private void noteNative(FormulaCell cell, List<Read> numbers) {
        Matcher share = NATIVE_SHARE.matcher(cell.formula.textAt(cell.row(), cell.column()));
        while (share.find()) {
            DefinedName name = store.structure().name(share.group(1), cell.sheet.index());
            String reference = name == null ? share.group(1) : name.formula();
            Optional<CellAddress> source = CellAddress.parse(reference.substring(reference.lastIndexOf('!') + 1));
            numbers.stream()
                    .filter(read -> source.equals(Optional.of(new CellAddress(read.row, read.column))))
                    .findFirst()
                    .ifPresent(read -> note(cell, new Given("share", read.number), List.of(read)));
        }
    }

    private void note(FormulaCell cell, Given given, List<Read> numbers) {
        if (!(given.number > 1 || (given.number > 0 && store.hasChanged()))) {
            return;
        }
        List<Read> sources =
                numbers.stream().filter(read -> same(read.number, given.number)).toList();
        Optional<Read> shown = sources.stream()
                .filter(read -> given.number > 1 && read.sheet.showsPercent(read.row, read.column))
                .findFirst();
        if (shown.isPresent()) {
            keep(cell, given, shown.get().place(), Sign.OVER_100_PERCENT);
        } else if (sources.isEmpty()) {
            keep(cell, given, "", given.number > 1 ? signInFormula(cell, given.number, numbers) : Sign.NONE);
        } else {
            boolean crossed = sources.stream().allMatch(Read::crossed);
            keep(cell, given, sources.get(0).place(), crossed ? Sign.CROSSED_1 : Sign.NONE);
        }
    }

    /** A number that stands in the formula is meant as it is spelled, and {@code B2*100} is a percentage. */
    private static Sign signInFormula(FormulaCell cell, double number, List<Read> numbers) {
        for (Matcher literal = LITERAL.matcher(cell.formula.text()); literal.find(); ) {
            boolean isPercent = literal.group(2) != null;
            if (same(Double.parseDouble(literal.group(1)) / (isPercent ? 100 : 1), number)) {
                return isPercent ? Sign.OVER_100_PERCENT : Sign.NONE;
            }
        }
        boolean fromFractions = number < LARGEST_RATIO
                && numbers.stream().anyMatch(read -> read.number > 0 && read.number < 1)
                && numbers.stream().noneMatch(read -> same(100 * read.number, number));
        return fromFractions ? Sign.CROSSED_1 : Sign.NONE;
    }

    private void keep(FormulaCell cell, Given given, String source, Sign sign) {
        Map<Key, ShareReading> ofSign = found.computeIfAbsent(sign, absent -> new LinkedHashMap<>());
        if (ofSign.size() < MOST_OF_A_SIGN) {
            ofSign.computeIfAbsent(
                    new Key(given, source),
                    absent -> new ShareReading(cell.place(), given.parameter, given.number, source, sign));
        }
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) <= SAME * Math.abs(other);
    }
}
