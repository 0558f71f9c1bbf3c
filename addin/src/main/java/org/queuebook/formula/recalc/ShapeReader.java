package org.queuebook.formula.recalc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.queuebook.formula.Call;
import org.queuebook.formula.eval.TableRanges;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.macro.StatedMacro;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.FormulaParser;
import org.queuebook.formula.syntax.Node;
import org.queuebook.formula.syntax.Operator;
import org.queuebook.formula.syntax.Qualifier;
import org.queuebook.formula.syntax.RelativeRange;
import org.queuebook.formula.syntax.RelativeRange.Edge;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.ExcelTable;

/** Parses one formula, and finds what it reads and does. */
final class ShapeReader {
    private final BookStructure structure;
    private final SheetCells sheet;
    private final Set<Precedent> precedents = new LinkedHashSet<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Map<MacroName, Macro> macros = new LinkedHashMap<>();
    private final Set<DefinedName> namesSeen = new HashSet<>();

    /** The names that are still to be read. A chain of them may be too long for recursion. */
    private final Deque<DefinedName> names = new ArrayDeque<>();

    ShapeReader(BookStructure structure, SheetCells sheet) {
        this.structure = structure;
        this.sheet = sheet;
    }

    Shape read(String text, CellAddress cell) {
        Node tree;
        try {
            tree = FormulaParser.parse(text, cell);
        } catch (Uncomputable unread) {
            return Shape.unreadable(
                    unread.reason(), text.toUpperCase(Locale.ROOT).contains(Call.PREFIX));
        }
        visit(tree, sheet.index());
        while (!names.isEmpty()) {
            read(names.pop());
        }
        return new Shape(tree, List.copyOf(precedents), List.copyOf(namesSeen), traits, macros, "");
    }

    private void read(DefinedName name) {

        if (name.name().equalsIgnoreCase(Call.URL_NAME)) {
            traits.add(Trait.OUR_ADDRESS);
        }
        try {
            visit(structure.tree(name), name.scope());
        } catch (Uncomputable unread) {
            traits.add(Trait.DYNAMIC);
        }
    }

    /** The scope is the sheet whose own names are seen. */
    private void visit(Node node, int scope) {
        if (node instanceof Node.Cells cells) {
            structure.sheetsOf(cells.on(), sheet).forEach(each -> precedents.add(new Precedent(each, cells.range())));
        } else if (node instanceof Node.Name name) {
            if (!use(name.on(), name.name(), scope)) {
                table(new Node.TablePiece(name.on(), name.name(), List.of(), List.of()));
            }
        } else if (node instanceof Node.TablePiece piece) {
            table(piece);
        } else if (node instanceof Node.FunctionCall call) {
            call(call, scope);
        } else if (node instanceof Node.Chain chain && chain.operators().contains(Operator.SPAN)) {
            traits.add(Trait.DYNAMIC);
        }
        for (Node child : node.children()) {
            visit(child, scope);
        }
    }

    private boolean use(Qualifier on, String written, int scope) {
        List<SheetCells> owners = structure.sheetsOf(on, sheet);
        DefinedName name = owners.isEmpty()
                ? null
                : structure.name(
                        written,
                        on.equals(Qualifier.NONE) ? scope : owners.get(0).index());
        if (name != null && namesSeen.add(name)) {
            names.add(name);
        }
        return name != null;
    }

    private void call(Node.FunctionCall call, int scope) {
        BuiltIn function = structure.function(call);
        if (function != null) {
            traits.addAll(function.traits());
        } else {
            structure
                    .candidate(call, scope)
                    .ifPresentOrElse(macro -> use(call, macro), () -> use(call.on(), call.name(), scope));
        }
        boolean stretches = function != null && function.traits().contains(Trait.STRETCHES) && !fits(call.children());
        if (stretches || call.name().equals("GETPIVOTDATA")) {
            traits.add(Trait.DYNAMIC);
        }
    }

    /** What a user's description of a macro reads, the formula reads. But the workbook holds none of its functions. */
    private void use(Node.FunctionCall call, Macro macro) {
        if (macros.put(MacroName.of(call), macro) == null && macro instanceof StatedMacro stated) {
            Set<Trait> own = EnumSet.copyOf(traits);
            visit(stated.lambda(), sheet.index());
            traits.removeIf(trait -> (trait == Trait.NAMED || trait == Trait.WEB) && !own.contains(trait));
        }
    }

    /** Whether a third argument surely has the shape of the first, wherever the formula is filled. */
    private static boolean fits(List<Node> arguments) {
        return arguments.size() < 3
                || (arguments.get(0) instanceof Node.Cells tested
                        && arguments.get(2) instanceof Node.Cells summed
                        && tested.range().top().equals(summed.range().top())
                        && tested.range().bottom().equals(summed.range().bottom())
                        && tested.range().left().equals(tested.range().right()));
    }

    private void table(Node.TablePiece piece) {
        if (piece.table().isEmpty()) {
            traits.add(Trait.DYNAMIC); // Which table that is depends on the cell.
        }
        TableRanges.find(structure.tables(), piece.table(), -1, new CellAddress(0, 0))
                .ifPresent(table ->
                        precedents.add(new Precedent(structure.sheets().get(table.sheet()), rangeOf(table, piece))));
    }

    private static RelativeRange rangeOf(ExcelTable table, Node.TablePiece piece) {
        CellRange range;
        try {
            range = TableRanges.of(table, piece, table.range().firstRow() + table.headerRows());
        } catch (ErrorResult | Uncomputable noSuchPart) {
            range = table.range();
        }
        boolean thisRow = TableRanges.isThisRow(piece);
        return new RelativeRange(
                new Edge(thisRow ? 0 : range.firstRow(), thisRow),
                new Edge(range.firstColumn(), false),
                new Edge(thisRow ? 0 : range.lastRow(), thisRow),
                new Edge(range.lastColumn(), false));
    }
}
