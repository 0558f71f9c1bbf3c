package org.queuebook.formula.builtin.lookup;

import java.util.List;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Finding a value in a list. */
public final class LookupBuiltIns {
    private static final String NEAR_MISS =
            "An exact match is not computed if the two numbers differ only after the fifteenth digit,"
                    + " as a typed time and a computed one can.";

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.of("VLOOKUP", "value range number [logical]", call -> inTable(call, true))
                    .with(Trait.NEEDS_ARRAY_FORMULA, Trait.SPREADS_ONE_ARRAY)
                    .limited(NEAR_MISS),
            BuiltIn.of("HLOOKUP", "value range number [logical]", call -> inTable(call, false))
                    .with(Trait.NEEDS_ARRAY_FORMULA, Trait.SPREADS_ONE_ARRAY)
                    .limited(NEAR_MISS),
            BuiltIn.of("LOOKUP", "value array [array]", LookupBuiltIns::lookup)
                    .limited("A lookup is not computed if its range of results is shorter than the list that it"
                            + " searches."),
            BuiltIn.numeric("MATCH", "value range [number]", LookupBuiltIns::match)
                    .limited(NEAR_MISS),
            BuiltIn.numeric("XMATCH", "value array [number] [number]", call -> found(position(call, 2)) + 1)
                    .limited(NEAR_MISS),
            BuiltIn.of("XLOOKUP", "value array array [branch] [number] [number]", LookupBuiltIns::xlookup)
                    .limited(NEAR_MISS));

    private static final int WILDCARDS = 2;
    private static final int PATTERN = 3;

    private LookupBuiltIns() {}

    private static Operand inTable(Invocation call, boolean down) {
        Rectangle table = list(call, 1);
        int other = call.nearlyWhole(2) - 1;
        LookupSearch search =
                search(call, down ? table.part(0, 0, table.rows(), 1) : table.part(0, 0, 1, table.columns()));
        int at = found(call.logical(3, true) ? search.rising() : search.exact(true, false));
        ErrorValue.VALUE.unless(other >= 0);
        ErrorValue.REF.unless(other < (down ? table.columns() : table.rows()));
        return Operand.of(down ? table.at(at, other) : table.at(other, at));
    }

    private static Operand lookup(Invocation call) {
        Rectangle table = call.rectangle(1);
        boolean down = table.rows() >= table.columns();
        int at = found(search(call, down ? table.part(0, 0, table.rows(), 1) : table.part(0, 0, 1, table.columns()))
                .rising());
        if (call.count() == 2) {
            return Operand.of(down ? table.at(at, table.columns() - 1) : table.at(table.rows() - 1, at));
        }
        Rectangle results = call.rectangle(2);
        ErrorValue.NA.unless(isLine(results));
        if (at >= results.size() && results instanceof Area) {
            throw Uncomputable.unsupported("LOOKUP beyond the end of its results");
        }
        ErrorValue.NA.unless(at < results.size());
        return Operand.of(results.item(at));
    }

    private static double match(Invocation call) {
        Rectangle line = list(call, 1);
        ErrorValue.NA.unless(isLine(line));
        LookupSearch search = search(call, line);
        double type = call.number(2, 1);
        return found(type == 0 ? search.exact(true, false) : type > 0 ? search.rising() : search.falling()) + 1;
    }

    /** It gives a reference, if the results are cells. */
    private static Operand xlookup(Invocation call) {
        Rectangle line = call.rectangle(1);
        Rectangle results = call.rectangle(2);
        boolean down = line.columns() == 1 && (line.rows() > 1 || results.rows() == 1);
        ErrorValue.VALUE.unless(down ? results.rows() == line.rows() : results.columns() == line.columns());
        int at = position(call, 4);
        if (at < 0) {
            Operand otherwise = call.operand(3);
            ErrorValue.NA.unless(!otherwise.equals(Scalar.OMITTED));
            return otherwise;
        }
        return down ? results.part(at, 0, 1, results.columns()) : results.part(0, at, results.rows(), 1);
    }

    /** The modes of matching and of searching stand at a position and the next. */
    private static int position(Invocation call, int modes) {
        Rectangle line = call.rectangle(1);
        int match = call.whole(modes);
        int direction = call.has(modes + 1) ? call.whole(modes + 1) : 1;
        ErrorValue.VALUE.unless(
                isLine(line) && match >= -1 && match <= PATTERN && direction != 0 && direction >= -2 && direction <= 2);
        LookupSearch search = new LookupSearch(line, call.value(0), call.dates());
        if (direction % 2 == 0) {
            ErrorValue.VALUE.unless(match < WILDCARDS);
            return search.sorted(direction / 2, match);
        }
        if (match == PATTERN) {
            return search.scan(new RegularExpression(call.text(0))::isFoundIn, direction < 0);
        }
        return match % 2 == 0 ? search.exact(match == WILDCARDS, direction < 0) : search.nearest(match, direction < 0);
    }

    /** The older lookups seek 0 for a blank. */
    private static LookupSearch search(Invocation call, Rectangle line) {
        CellValue sought = call.value(0);
        return new LookupSearch(line, sought.kind() == CellKind.BLANK ? CellValue.of(0) : sought, call.dates());
    }

    private static Rectangle list(Invocation call, int index) {
        Rectangle list = call.rectangle(index);
        if (call.operand(index) instanceof Scalar) {
            call.number(index); // One value is no list. Text that is no number gives another error than the rest.
            throw ErrorValue.NA.raise();
        }
        return list;
    }

    private static boolean isLine(Rectangle values) {
        return values.rows() == 1 || values.columns() == 1;
    }

    private static int found(int position) {
        ErrorValue.NA.unless(position >= 0);
        return position;
    }
}
