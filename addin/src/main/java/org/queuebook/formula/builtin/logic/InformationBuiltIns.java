package org.queuebook.formula.builtin.logic;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.AreaArray;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Lambda;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Formula;

/** What a value, a reference or a cell is. */
public final class InformationBuiltIns {
    public static final List<BuiltIn> ALL = List.of(
            test("ISBLANK", value -> value.kind() == CellKind.BLANK),
            test("ISNUMBER", value -> value.kind() == CellKind.NUMBER),
            test("ISTEXT", value -> value.kind() == CellKind.TEXT),
            test("ISNONTEXT", value -> value.kind() != CellKind.TEXT),
            test("ISLOGICAL", value -> value.kind() == CellKind.BOOLEAN),
            test("ISERROR", value -> value.kind() == CellKind.ERROR),
            test("ISERR", value -> value.kind() == CellKind.ERROR && !ErrorValue.NA.is(value)),
            test("ISNA", ErrorValue.NA::is),
            BuiltIn.logical("ISEVEN", "strict", call -> Math.abs(call.number(0)) % 2 < 1),
            BuiltIn.logical("ISODD", "strict", call -> Math.abs(call.number(0)) % 2 >= 1),
            BuiltIn.logical(
                    "ISREF", "range", call -> call.operand(0) instanceof Area || call.operand(0) instanceof AreaList),
            BuiltIn.logical("ISOMITTED", "range", call -> !call.has(0)),
            BuiltIn.of(
                            "ISFORMULA",
                            "reference",
                            call -> forEachCell(call, cell -> CellValue.of(formulaIn(cell) != null)))
                    .with(Trait.POSITIONAL),
            BuiltIn.of("FORMULATEXT", "range", InformationBuiltIns::formulaText).with(Trait.POSITIONAL),
            BuiltIn.of("N", "range", InformationBuiltIns::numbers),
            BuiltIn.of("NA", "", call -> Operand.of(ErrorValue.NA.value())),
            BuiltIn.numeric("TYPE", "array", InformationBuiltIns::type),
            BuiltIn.numeric("ERROR.TYPE", "any", InformationBuiltIns::errorType),
            BuiltIn.numeric("SHEET", "[range]", InformationBuiltIns::sheet).with(Trait.POSITIONAL),
            BuiltIn.numeric("SHEETS", "[range]", InformationBuiltIns::sheets),
            BuiltIn.of("CELL", "text reference", InformationBuiltIns::cell)
                    .with(Trait.POSITIONAL)
                    .limited("Only `row`, `col`, `contents`, `type`, and the `address` of a cell on the"
                            + " same sheet are computed."));

    /** Text in quotes, or a prefix that files have and the formula bar does not show. */
    private static final Pattern PREFIX = Pattern.compile("(\"[^\"]*+\")|_xl(?:fn|ws|pm|udf|eta)\\.");

    /** What the formula bar spells quite differently from the file. */
    private static final Pattern RESPELT = Pattern.compile("\\[|_xlop\\.|ANCHORARRAY|SINGLE");

    private InformationBuiltIns() {}

    private static BuiltIn test(String name, Predicate<CellValue> test) {
        return BuiltIn.logical(name, "any", call -> test.test(call.value(0)));
    }

    private static Operand forEachCell(Invocation call, Function<Area, CellValue> function) {
        Area area = call.area(0);
        return call.overArrays() && area.size() > 1
                ? ItemArray.of(
                        area.rows(), area.columns(), (row, column) -> function.apply(area.part(row, column, 1, 1)))
                : Operand.of(function.apply(area));
    }

    /** A cell into which an array spills has no formula of its own. */
    private static @Nullable Formula formulaIn(Area cell) {
        CellAddress at = cell.range().first();
        Formula formula = cell.sheet().formula(at.row(), at.column());
        boolean spilled = formula != null
                && formula.kind() == Formula.Kind.DYNAMIC_ARRAY
                && !formula.range().first().equals(at);
        return spilled ? null : formula;
    }

    private static Operand formulaText(Invocation call) {
        ErrorValue.NA.unless(call.operand(0) instanceof Area);
        return forEachCell(call, cell -> {
            Formula formula = formulaIn(cell);
            if (formula == null) {
                return ErrorValue.NA.value();
            }
            String text = formula.textAt(cell.range().firstRow(), cell.range().firstColumn());
            if (formula.kind() == Formula.Kind.DATA_TABLE
                    || RESPELT.matcher(text).find()) {
                throw Uncomputable.unsupported("FORMULATEXT of a formula that Excel shows otherwise than it stores it");
            }
            String shown = "=" + PREFIX.matcher(text).replaceAll("$1");
            return CellValue.of(formula.kind() == Formula.Kind.ARRAY ? "{" + shown + "}" : shown);
        });
    }

    /** Of a reference only the first cell counts. */
    private static Operand numbers(Invocation call) {
        if (call.operand(0) instanceof AreaArray each) {
            return numbers(each.positions(), position -> Spread.first(each.at(position)));
        }
        return call.operand(0) instanceof ItemArray array
                ? numbers(array, item -> item)
                : Operand.of(number(call.value(0)));
    }

    private static Operand numbers(ItemArray array, UnaryOperator<CellValue> value) {
        return ItemArray.of(
                array.rows(),
                array.columns(),
                array.variedRows(),
                (row, column) -> number(value.apply(array.at(row, column))));
    }

    private static CellValue number(CellValue value) {
        return CellValue.of(ErrorResult.check(value).number());
    }

    private static double type(Invocation call) {
        Operand operand = call.operand(0);
        if (operand instanceof ItemArray || (operand instanceof Area area && area.size() > 1)) {
            return 64;
        }
        if (operand instanceof Lambda) {
            return 128;
        }
        return switch (operand instanceof AreaList
                ? CellKind.ERROR
                : call.value(0).kind()) {
            case BLANK, NUMBER -> 1;
            case TEXT -> 2;
            case BOOLEAN -> 4;
            case ERROR -> 16;
        };
    }

    private static double errorType(Invocation call) {
        ErrorValue.NA.unless(call.value(0).kind() == CellKind.ERROR);
        return ErrorValue.of(call.value(0).text())
                .orElseThrow(() -> Uncomputable.unsupported("ERROR.TYPE of " + call.value(0)))
                .type();
    }

    private static double sheet(Invocation call) {
        Operand operand = call.has(0) ? call.operand(0) : call.site().cells();
        if (AreaList.partsOf(operand).get(0) instanceof Area area) {
            return area.sheet().index() + 1;
        }
        String name = call.text(0);
        return 1
                + call.site().sheets().stream()
                        .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(ErrorValue.NA::raise)
                        .index();
    }

    private static double sheets(Invocation call) {
        if (!call.has(0)) {
            return call.site().sheets().size();
        }
        if (call.operand(0) instanceof AreaList several) {
            return (double) several.areas().stream().map(Area::sheet).distinct().count();
        }
        ErrorValue.NA.unless(call.rectangle(0) instanceof Area);
        return 1;
    }

    private static Operand cell(Invocation call) {
        Area area = call.area(1);
        String wanted = call.text(0).toLowerCase(Locale.ROOT);
        if (wanted.equals("address") && area.sheet().equals(call.site().cells().sheet())) {
            return Operand.of(area.range().first().absolute());
        }
        return switch (wanted) {
            case "row" -> Operand.of(area.range().firstRow() + 1);
            case "col" -> Operand.of(area.range().firstColumn() + 1);
            case "contents" -> Operand.of(area.at(0, 0));
            case "type" ->
                Operand.of(
                        area.at(0, 0).kind() == CellKind.BLANK
                                ? "b"
                                : area.at(0, 0).kind() == CellKind.TEXT ? "l" : "v");
            default -> throw Uncomputable.unsupported("CELL with " + Spelling.quote(call.text(0)));
        };
    }
}
