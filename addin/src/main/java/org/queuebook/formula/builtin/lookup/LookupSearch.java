package org.queuebook.formula.builtin.lookup;

import java.util.function.Predicate;
import org.queuebook.failure.Check;
import org.queuebook.formula.builtin.index.Probe;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.operand.ValueOrder;
import org.queuebook.formula.operand.Wildcards;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Finds a value in one row or column. Each method gives a position from 0, or -1. Error values never match. */
final class LookupSearch {
    private final Rectangle line;
    private final CellValue sought;
    private final DateSystem dates;

    /** From here on every item is the same as the one before. */
    private final int varied;

    LookupSearch(Rectangle line, CellValue sought, DateSystem dates) {
        this.line = line;
        this.sought = sought;
        this.dates = dates;
        varied = line.columns() == 1 ? line.variedRows() : line.columns();
    }

    /**
     * The first or last item that is equal. Unlike the operators, Excel's lookups see every bit of a number.
     *
     * @throws Uncomputable if there is none, but a number that shows the same 15 digits
     */
    int exact(boolean wildcards, boolean fromEnd) {
        if (wildcards && sought.kind() == CellKind.TEXT && Wildcards.areIn(sought.text())) {
            Wildcards pattern = new Wildcards(sought.text());
            return scan(item -> item.kind() == CellKind.TEXT && pattern.matches(item.text()), fromEnd);
        }
        int found =
                find(item -> item.number() == sought.number() && item.text().equalsIgnoreCase(sought.text()), fromEnd);
        if (found < 0
                && sought.kind() == CellKind.NUMBER
                && find(item -> ValueOrder.compare(item, sought) == 0, false) >= 0) {
            throw new Uncomputable("it looks up " + sought.shown() + ", which differs from a listed number only after"
                    + " the fifteenth digit, and spreadsheet programs differ on that; round both");
        }
        return found;
    }

    /** The first or last item that passes a test. */
    int scan(Predicate<CellValue> test, boolean fromEnd) {
        if (fromEnd && test.test(line.item(size() - 1))) {
            return size() - 1;
        }
        for (int i = 0; i < varied; i++) {
            Check.notInterrupted();
            int at = fromEnd ? varied - 1 - i : i;
            if (test.test(line.item(at))) {
                return at;
            }
        }
        return -1;
    }

    /** The equal item, or else the nearest above (1) or below (-1), in a list of any order. */
    int nearest(int side, boolean fromEnd) {
        int best = exact(false, fromEnd);
        boolean equal = best >= 0;
        for (int i = 0; !equal && i < varied; i++) {
            Check.notInterrupted();
            int at = fromEnd ? varied - 1 - i : i;
            CellValue item = line.item(at);
            boolean candidate = item.kind() != CellKind.ERROR && side * order(item, sought) > 0;
            if (candidate && (best < 0 || side * order(item, line.item(best)) < 0)) {
                best = at;
            }
        }
        return best;
    }

    /**
     * The last item that is not above the value, in a rising list. It halves the list as Excel does, passing over items
     * of another type, so that it gives the same where the list is not sorted.
     */
    int rising() {
        int low = 0;
        int high = size() - 1;
        int found = -1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int at = nextOfItsType(middle, high);
            int order = at < 0 ? 1 : order(line.item(at), sought);
            if (order == 0) {
                while (at < high
                        && line.item(at + 1).kind() == sought.kind()
                        && order(line.item(at + 1), sought) == 0) {
                    at++;
                }
                return at;
            }
            found = order < 0 ? at : found;
            low = order < 0 ? at + 1 : low;
            high = order < 0 ? high : Math.max(at, middle) - 1;
        }
        return found;
    }

    /** The last item that is not below the value, in a falling list. */
    int falling() {
        int found = -1;
        for (int at = nextOfItsType(0, size() - 1); at >= 0; at = nextOfItsType(at + 1, size() - 1)) {
            int order = order(line.item(at), sought);
            if (order <= 0) {
                return order == 0 ? at : found;
            }
            found = at;
        }
        return found;
    }

    /**
     * The same as {@link #nearest}, by halving a list that rises (1) or falls (-1).
     *
     * @param side 0 if only an equal item will do
     */
    int sorted(int direction, int side) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = order(line.item(middle), sought);
            if (direction > 0 ? order < 0 : order >= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int notBelow = direction > 0 ? low : low - 1;
        boolean equal = notBelow >= 0 && notBelow < size() && order(line.item(notBelow), sought) == 0;
        int found = equal || side > 0 ? notBelow : side < 0 ? notBelow - direction : -1;
        return found < size() ? found : -1;
    }

    private int size() {
        return (int) line.size();
    }

    private int find(Predicate<CellValue> equal, boolean fromEnd) {
        Predicate<CellValue> test = item -> item.kind() == sought.kind() && equal.test(item);
        boolean listed = sought.kind() == CellKind.NUMBER || sought.kind() == CellKind.TEXT;
        if (!listed || !(line instanceof Area column) || column.columns() > 1) {
            return scan(test, fromEnd);
        }
        Probe probe = sought.kind() == CellKind.TEXT
                ? Probe.of(sought.text())
                : Probe.between(sought.number(), sought.number());
        int[] last = {-1};
        probe.first(column, dates, row -> {
            last[0] = test.test(column.at(row, 0)) ? row : last[0];
            return last[0] >= 0 && !fromEnd;
        });
        return last[0];
    }

    private int nextOfItsType(int first, int last) {
        for (int at = first; at <= last && (at == first || at < varied); at++) {
            Check.notInterrupted();
            if (line.item(at).kind() == sought.kind()) {
                return at;
            }
        }
        return -1;
    }

    private static int order(CellValue one, CellValue other) {
        return ValueOrder.SORTED.compare(one, other);
    }
}
