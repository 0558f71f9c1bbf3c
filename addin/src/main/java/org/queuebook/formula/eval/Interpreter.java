package org.queuebook.formula.eval;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.Check;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Caller;
import org.queuebook.formula.function.Site;
import org.queuebook.formula.operand.Area;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Lambda;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.SheetView;
import org.queuebook.formula.operand.Spread;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.Node;
import org.queuebook.formula.syntax.Operator;
import org.queuebook.formula.syntax.Qualifier;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** Computes one formula in its cell. */
public final class Interpreter implements Site {
    /** Names and lambdas nest this deep on the caller's stack. */
    private static final int SHALLOW = 16;

    /** Excel gives up a recursion at a depth that depends on its parameters, and never below about this. */
    private static final int DEEPEST = 5000;

    private final Surroundings book;
    private final Area cells;
    private final References references;
    private final BuiltInCalls calls;
    private final Scope outermost;
    private int depth;

    /** For a formula that fills some cells. */
    public Interpreter(Surroundings book, Area cells) {
        this.book = book;
        this.cells = cells;
        references = new References(book, cells.sheet(), cells.range().first());
        calls = new BuiltInCalls(this, book);
        outermost = Scope.on(cells.sheet().index());
    }

    /**
     * The one value of an ordinary formula.
     *
     * @throws Uncomputable if it is not known
     */
    public CellValue value(Node formula) {
        Operand result = whole(formula, RangeMode.CELL);
        return result instanceof Area area ? area.crossing(cells.range().first()) : Spread.first(result);
    }

    /**
     * The values of an array formula.
     *
     * @throws Uncomputable if they are not known
     */
    public Rectangle array(Node formula) {
        return whole(formula, RangeMode.ARRAY).rectangle();
    }

    private Operand whole(Node formula, RangeMode mode) {
        Operand result = body(formula, outermost, mode);
        if (result instanceof Lambda || result instanceof AreaList) {
            return Operand.of((result instanceof Lambda ? ErrorValue.CALC : ErrorValue.VALUE).value());
        }
        return result;
    }

    /** What the whole formula of a cell, a name or a lambda comes to. */
    private Operand body(Node formula, Scope scope, RangeMode mode) {
        try {
            return formula instanceof Node.Chain chain
                    ? chain(chain, scope, mode, true)
                    : evaluate(formula, scope, mode);
        } catch (ErrorResult error) {
            return Operand.of(error.value());
        }
    }

    /** What a part comes to. An error value is returned, not thrown. */
    Operand evaluate(Node node, Scope scope, RangeMode mode) {
        try {
            if (node instanceof Node.Literal literal) {
                return renewed(literal.value());
            } else if (node instanceof Node.Cells named) {
                return references.cells(named);
            } else if (node instanceof Node.Chain chain) {
                return chain(chain, scope, mode, false);
            } else if (node instanceof Node.FunctionCall call) {
                return call(call, scope, mode);
            } else if (node instanceof Node.Bracketed brackets) {
                return evaluate(brackets.inner(), scope, mode);
            } else if (node instanceof Node.Name name) {
                return name(name, scope);
            } else if (node instanceof Node.TablePiece piece) {
                return references.table(piece);
            }
            List<Node> parts = node.children();
            return apply(evaluate(parts.get(0), scope, RangeMode.ARRAY), parts.subList(1, parts.size()), scope);
        } catch (ErrorResult error) {
            return Operand.of(error.value());
        }
    }

    /** An operand where one value is wanted: a scalar, or a rectangle that is to be taken item by item. */
    Operand single(Operand operand, RangeMode mode) {
        if (operand instanceof Scalar) {
            return operand;
        }
        if (operand instanceof Lambda || operand instanceof AreaList) {
            return Operand.of(ErrorValue.VALUE.value());
        }
        Rectangle rectangle = operand.rectangle();
        if (rectangle.size() == 1) {
            return Operand.of(rectangle.at(0, 0));
        }
        if (mode == RangeMode.ARRAY || mode == RangeMode.FORCED || !(rectangle instanceof Area area)) {
            return rectangle;
        }
        if (mode == RangeMode.DISPUTED) {
            throw new Uncomputable("it takes a range item by item inside IF or its kin, but is no array formula, and"
                    + " spreadsheet programs differ on that");
        }
        return Operand.of(area.crossing(cells.range().first()));
    }

    /** A literal is shared by the cells that it was filled into, but each is the start of its own error. */
    private static Operand renewed(Operand literal) {
        return literal instanceof Scalar scalar && scalar.value().kind() == CellKind.ERROR
                ? Operand.of(CellValue.error(scalar.value().text()))
                : literal;
    }

    private Operand chain(Node.Chain chain, Scope scope, RangeMode mode, boolean isWhole) {
        List<Operator> operators = chain.operators();
        Operand result = evaluate(chain.children().get(0), scope, mode);
        if (operators.isEmpty()) {
            return single(result, mode) instanceof Scalar value ? value : copy(result.rectangle());
        }
        for (int i = 0; i < operators.size(); i++) {
            Operator operator = operators.get(i);
            Operand next = evaluate(chain.children().get(i + 1), scope, mode);
            result = operator.joinsReferences()
                    ? Operators.apply(operator, result, next)
                    : operate(operator, single(result, mode), single(next, mode), isWhole && i == operators.size() - 1);
        }
        return result;
    }

    private static Operand copy(Rectangle values) {
        return ItemArray.of(values.rows(), values.columns(), values.variedRows(), values::at);
    }

    private Operand operate(Operator operator, Operand left, Operand right, boolean last) {
        if (!(left instanceof Scalar one && right instanceof Scalar other)) {
            return Spread.over(
                    new Operand[] {left, right},
                    any -> true,
                    true,
                    items -> operate(operator, items[0], items[1], last));
        }
        try {
            return Operand.of(Operators.apply(operator, one.value(), other.value(), last, book.dates()));
        } catch (ErrorResult error) {
            return Operand.of(error.value());
        }
    }

    private Operand name(Node.Name name, Scope scope) {
        Operand found = lookUp(name.on(), name.name(), scope);
        if (found != null) {
            return found;
        }
        if (references.isTable(name.name())) {
            return references.table(new Node.TablePiece(name.on(), name.name(), List.of(), List.of()));
        }
        String upper = name.name().toUpperCase(Locale.ROOT);
        if (upper.startsWith("_XLETA.")) { // A function's name in place of a lambda, as in BYROW(A1:C9,SUM).
            return (Lambda) arguments -> call(upper.substring(upper.indexOf('.') + 1), arguments);
        }
        throw ErrorValue.NAME.raise();
    }

    /** A variable, or else a defined name, whose formula always computes over arrays. */
    private @Nullable Operand lookUp(Qualifier on, String name, Scope scope) {
        Operand variable = on.equals(Qualifier.NONE) ? scope.find(name) : null;
        if (variable != null) {
            return variable;
        }
        Surroundings.Definition definition = references.definition(on, name, scope);
        return definition == null ? null : nested(definition.formula(), Scope.on(definition.scope()));
    }

    private Operand call(Node.FunctionCall call, Scope scope, RangeMode mode) {
        Check.notInterrupted();
        List<Node> arguments = call.children();
        BuiltIn function = book.function(call);
        if (function != null) {
            return calls.evaluate(function, arguments, scope, mode);
        }
        if (call.name().equals("LET") && arguments.size() % 2 == 1) {
            Scope inner = scope;
            for (int i = 0; i + 1 < arguments.size(); i += 2) {
                inner = inner.with(arguments.get(i), evaluate(arguments.get(i + 1), inner, RangeMode.ARRAY));
            }
            return evaluate(arguments.get(arguments.size() - 1), inner, RangeMode.ARRAY);
        }
        if (call.name().equals("LAMBDA") && !arguments.isEmpty()) {
            return (Lambda) given -> invoke(arguments, given, scope);
        }
        Operand named = call.on().workbook().isEmpty() ? lookUp(call.on(), call.name(), scope) : null;
        if (named == null) {
            throw Uncomputable.unsupported(call.name());
        }
        return apply(named, arguments, scope);
    }

    private Operand apply(Operand function, List<Node> arguments, Scope scope) {
        if (!(function instanceof Lambda lambda)) {
            ErrorResult.check(Spread.first(function));
            throw Uncomputable.unsupported("a call of something that is no LAMBDA");
        }
        List<Operand> values = new ArrayList<>(arguments.size());
        for (Node argument : arguments) {
            values.add(evaluate(argument, scope, RangeMode.ARRAY));
        }
        return lambda.call(values);
    }

    /** Runs a lambda, whose parts are its parameters and then its body. */
    private Operand invoke(List<Node> parts, List<Operand> arguments, Scope outer) {
        int parameters = parts.size() - 1;
        boolean fits = arguments.size() <= parameters;
        Scope scope = outer;
        for (int i = 0; i < parameters; i++) {
            fits &= i < arguments.size() || Scope.isOptional(parts.get(i));
            scope = scope.with(parts.get(i), i < arguments.size() ? arguments.get(i) : Scalar.OMITTED);
        }
        return fits ? nested(parts.get(parameters), scope) : Operand.of(ErrorValue.VALUE.value());
    }

    private Operand nested(Node formula, Scope scope) {
        Check.notInterrupted();
        if (depth >= DEEPEST) {
            throw new Uncomputable("its names or lambdas call one another more than " + DEEPEST + " deep");
        }
        depth++;
        try {
            return depth == SHALLOW
                    ? DeepStack.run(() -> body(formula, scope, RangeMode.ARRAY))
                    : body(formula, scope, RangeMode.ARRAY);
        } finally {
            depth--;
        }
    }

    @Override
    public Area cells() {
        return cells;
    }

    @Override
    public DateSystem dates() {
        return book.dates();
    }

    @Override
    public List<? extends SheetView> sheets() {
        return book.sheets();
    }

    @Override
    public Caller caller() {
        return book.caller();
    }

    @Override
    public LocalDateTime now() {
        return book.now();
    }

    @Override
    public Operand evaluate(Node formula) {
        return nested(formula, outermost);
    }

    @Override
    public Operand reference(String text) {
        Operand found = evaluate(references.parse(text, outermost), outermost, RangeMode.ARRAY);
        ErrorValue.REF.unless(found instanceof Area);
        return found;
    }

    @Override
    public Operand call(String function, List<Operand> arguments) {
        BuiltIn found = book.function(new Node.FunctionCall(Qualifier.NONE, function, List.of()));
        if (found == null) {
            throw Uncomputable.unsupported(function);
        }
        return call(found, arguments, true);
    }

    /** Calls a function with operands that are already known. */
    public Operand call(BuiltIn function, List<Operand> arguments, boolean overArrays) {
        List<Node> nodes = arguments.stream().<Node>map(Node.Literal::new).toList();
        return calls.evaluate(function, nodes, outermost, overArrays ? RangeMode.ARRAY : RangeMode.CELL);
    }
}
