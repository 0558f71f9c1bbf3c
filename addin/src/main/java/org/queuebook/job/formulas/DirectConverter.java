package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.queuebook.catalog.Parameter;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.DirectCalls;
import org.queuebook.formula.FormulaText;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.MeasureText;
import org.queuebook.formula.lambda.LambdaUse;
import org.queuebook.formula.outcome.OwnFormula;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;

/**
 * Proposes native or lambda formulas for one workbook. These kinds have no replies, so the cells that pick from one are
 * rewritten first, and its request is emptied only once nothing picks a measure from it.
 */
final class DirectConverter {
    /** Stands for a call of {@code staffing} for its agents, while those are being looked for. */
    private static final String AGENTS_CALL = "AGENTS()";

    private static final MeasureText AGENTS = MeasureText.of("agents");

    private final WorkbookFile file;
    private final Formulas kind;
    private final List<OwnFormula> others = new ArrayList<>();
    private final Map<Place, OwnFormula> requests = new LinkedHashMap<>();
    private final Set<Place> picked = new HashSet<>();
    private final Set<Place> kept = new HashSet<>();

    /** By sheet and call. The search for agents is most of a native formula, so other measures take them from a cell. */
    private final Map<String, CellAddress> agentsCells = new HashMap<>();

    private record Place(int sheet, CellAddress cell) {
        static Place of(OwnFormula formula) {
            return new Place(formula.sheet(), formula.range().first());
        }
    }

    DirectConverter(WorkbookFile file, Formulas kind, List<OwnFormula> formulas) {
        this.file = file;
        this.kind = kind;
        for (OwnFormula formula : formulas) {
            if (formula.kind() != OwnFormula.Kind.PICKER && DirectCalls.isRequest(formula.text())) {
                requests.put(Place.of(formula), formula);
            } else {
                others.add(formula);
            }
        }
        for (OwnFormula formula : others) {
            picked.addAll(requestsIn(formula.text(), formula.sheet()));
            if (kind == Formulas.NATIVE) {
                noteIfAgents(formula);
            }
        }
    }

    /** The formulas in the order in which to convert them. */
    List<OwnFormula> requestsLast() {
        return Stream.concat(others.stream(), requests.values().stream()).toList();
    }

    /** The new text of a formula; refused where this kind has none. */
    String rewritten(OwnFormula formula) {
        if (kept.contains(Place.of(formula))) {
            throw QueuebookException.invalid("cells that could not be converted still pick from its reply");
        }
        String text = calls(formula, (call, measure) -> written(formula, call, measure));
        if (!requestsIn(DirectCalls.withoutMessages(text), formula.sheet()).isEmpty()) {
            throw kind.cannotGive("what it picks from a reply");
        }
        if (kind == Formulas.NATIVE && text.equals(formula.text()) && formula.kind() != OwnFormula.Kind.PICKER) {
            throw QueuebookException.invalid("it calls Queuebook through a defined name; put the call in a cell");
        }
        return text;
    }

    /** Whether a formula is a request that served other cells, and so may lose its value. */
    boolean isSpentRequest(OwnFormula formula) {
        return picked.contains(Place.of(formula));
    }

    /** Notes that a formula stays as it is. */
    void keepRequestsOf(OwnFormula formula) {
        kept.addAll(requestsIn(formula.text(), formula.sheet()));
    }

    private String calls(OwnFormula formula, BiFunction<Call, MeasureText, String> writer) {
        return new DirectCalls(reference -> requestAt(reference, formula.sheet()), writer).rewrite(formula.text());
    }

    private String written(OwnFormula formula, Call call, MeasureText measure) {
        if (kind == Formulas.NATIVE) {
            if (formula.isArray() && !formula.range().isOneCell()) {
                throw kind.cannotGive("an array");
            }
            CellAddress agents = agentsCells.get(formula.sheet() + call.named(AGENTS));
            return agents == null ? call.builtIn(measure) : call.builtIn(measure, agents.toString());
        }
        boolean acrossOneRow = formula.range().rows() == 1 && formula.range().columns() > 1;
        if (acrossOneRow && (measure.text().contains("..") || measure.text().isEmpty())) {
            throw kind.cannotGive("a run across a row");
        }
        // A plain formula takes one cell of such a range, where a LAMBDA would take them all and show the first.
        boolean takesArrays =
                formula.isArray() || formula.text().toUpperCase(Locale.ROOT).contains("SUMPRODUCT(");
        call.arguments().forEach((name, given) -> {
            boolean single = call.function().parameter(name).shape() == Parameter.Shape.SINGLE;
            if (single && !takesArrays && !given.isConstant() && readsARange(given.source(), formula.sheet())) {
                throw kind.cannotGive("one value of " + name + " from a range");
            }
        });
        return LambdaUse.formula(call, measure);
    }

    private boolean readsARange(String operand, int sheet) {
        List<FormulaText.Token> words = FormulaText.words(operand);
        return words.stream().noneMatch(FormulaText.Token::isFunction)
                && words.stream()
                        .flatMap(word -> cells(word.text(), sheet).stream())
                        .anyMatch(cells -> !cells.range().isOneCell());
    }

    private void noteIfAgents(OwnFormula formula) {
        List<String> found = new ArrayList<>();
        try {
            String text = calls(formula, (call, measure) -> {
                boolean isAgents = call.function().name().equals("staffing") && measure.equals(AGENTS);
                found.add(isAgents ? call.named(AGENTS) : "");
                return AGENTS_CALL;
            });
            if (found.size() == 1 && !found.get(0).isEmpty() && text.contains(AGENTS_CALL) && showsOnlyAgents(text)) {
                agentsCells.putIfAbsent(
                        formula.sheet() + found.get(0), formula.range().first());
            }
        } catch (QueuebookException unread) {
            Check.notInterrupted(); // The formula's own conversion reports it.
        }
    }

    /** Whether a formula gives the agents or no number at all. */
    private static boolean showsOnlyAgents(String formula) {
        return List.of(AGENTS_CALL, "\"\"", "NA()").contains(formula)
                || FormulaText.operandsOf(formula, "IF")
                        .filter(operands -> operands.size() == 3)
                        .map(operands -> operands.subList(1, 3))
                        .or(() -> FormulaText.operandsOf(formula, "IFERROR"))
                        .filter(branches -> branches.stream().allMatch(DirectConverter::showsOnlyAgents))
                        .isPresent();
    }

    /** A request on another sheet serves only if it has no reference that would then mean this one. */
    private Optional<String> requestAt(String reference, int sheet) {
        return placeOf(reference, sheet)
                .map(requests::get)
                .filter(request -> request.sheet() == sheet
                        || FormulaText.words(request.text()).stream()
                                .noneMatch(word -> CellRange.parse(word.text()).isPresent()))
                .map(OwnFormula::text);
    }

    private List<Place> requestsIn(String formula, int sheet) {
        return requests.isEmpty()
                ? List.of()
                : FormulaText.words(formula).stream()
                        .flatMap(word -> placeOf(word.text(), sheet).stream())
                        .filter(requests::containsKey)
                        .toList();
    }

    private Optional<Place> placeOf(String reference, int sheet) {
        return cells(reference, sheet)
                .filter(cells -> cells.range().isOneCell())
                .flatMap(cells -> file.sheet(cells.sheet())
                        .map(found -> new Place(found.index(), cells.range().first())));
    }

    private Optional<SheetRange> cells(String reference, int sheet) {
        return CellRange.parse(reference)
                .map(range -> new SheetRange(file.sheets().get(sheet).name(), range))
                .or(() -> SheetRange.parse(reference))
                .or(() -> file.names().stream()
                        .filter(name -> name.name().equalsIgnoreCase(reference))
                        .filter(name -> name.scope() == sheet || name.scope() == DefinedName.WORKBOOK)
                        .max(Comparator.comparingInt(DefinedName::scope))
                        .flatMap(DefinedName::reference));
    }
}
