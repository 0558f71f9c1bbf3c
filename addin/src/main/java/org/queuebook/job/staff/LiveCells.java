package org.queuebook.job.staff;

import static org.queuebook.job.columns.RowArguments.unlessBlank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.MeasureText;
import org.queuebook.formula.Picker;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.Note;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.workbook.CellAddress;

/**
 * Puts formulas behind the values of a plan. A row that has no result gets none. Service formulas keep the reply to one
 * request in a column of its own, from which the row's other cells pick.
 */
final class LiveCells {
    private final Staffed staffed;
    private final Formulas kind;
    private final RowCalls calls;
    private final BiFunction<String, Integer, CellAddress> places;
    private final List<Figure> asked;

    /** Formulas for cells whose places are given by header and item. */
    LiveCells(Staffed staffed, Formulas kind, RowCalls calls, BiFunction<String, Integer, CellAddress> places) {
        this.staffed = staffed;
        this.kind = kind;
        this.calls = calls;
        this.places = places;
        this.asked = staffed.figures().stream()
                .filter(figure -> figure.compareTo(Figure.SCHEDULED_FRACTIONAL) <= 0)
                .toList();
    }

    /** The columns of {@link ResultCells#of} with their formulas, and any column of replies. */
    List<NewColumn> behind(List<NewColumn> values) {
        refuseWhatTheKindCannotDo();
        List<Figure> figures = staffed.figures();
        List<NewColumn> columns = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            double[] numbers = staffed.values(figure);
            columns.add(withFormula(values.get(i), item -> Double.isNaN(numbers[item]) ? "" : formula(figure, item)));
        }
        NewColumn notes = values.get(figures.size());
        NewColumn.Cells noteOrEmptyText = (item, cell) -> {
            if (staffed.note(item).isPresent() || (isLive(item) && !note(item).isEmpty())) {
                cell.setText(staffed.note(item).orElse(""));
            }
        };
        columns.add(withFormula(
                new NewColumn(notes.header(), notes.numberFormat(), notes.width(), noteOrEmptyText), this::note));
        if (kind == Formulas.SERVICE) {
            NewColumn.Cells replies = (item, cell) -> {
                if (isLive(item)) {
                    cell.setText(calls.reply(item, measures(item)));
                }
            };
            columns.add(withFormula(
                    NewColumn.reply(replies),
                    item -> calls.staffing(item).serviceRequest(MeasureText.all(measures(item)))));
        }
        return columns;
    }

    /** Says which rows will not follow their inputs, since nothing in the sheet would show it. */
    Optional<String> warning() {
        int[] fixed = IntStream.range(0, staffed.size())
                .filter(item -> staffed.isComputed(item) && (!isLive(item) || calls.hasFixedInput(item)))
                .toArray();
        return fixed.length == 0
                ? Optional.empty()
                : Optional.of("In " + FigureText.count(fixed.length, "row") + ", first row "
                        + (staffed.forecast().table().row(fixed[0]) + 1)
                        + ", an input is blank or stored as text, so the"
                        + " formulas do not read it; run staff again after you change one.");
    }

    private void refuseWhatTheKindCannotDo() {
        for (String name : List.of("forecast_cv", "redial")) {
            if (kind == Formulas.LAMBDA && staffed.inputs().get(name).isUsed()) {
                throw kind.cannotGive(name);
            }
        }
        for (String name : List.of("patience", "max_abandon", "concurrency", "forecast_cv", "redial")) {
            if (kind == Formulas.NATIVE && staffed.inputs().get(name).isUsed()) {
                throw QueuebookException.invalid(
                        "formulas",
                        Message.of(
                                "native formulas cover Erlang C only, which has no " + name + "; write ",
                                Remedy.of("formulas").choosing("service", "named", "values")));
            }
        }
    }

    private NewColumn withFormula(NewColumn column, IntFunction<String> formulas) {
        return column.withFormulas(
                item -> isLive(item) ? formulas.apply(item) : "", item -> places.apply(column.header(), item));
    }

    /** A row with no calls may lack its handle time, which a formula cannot do without. */
    private boolean isLive(int item) {
        return staffed.isComputed(item) && staffed.input("aht", item) > 0;
    }

    private String formula(Figure figure, int item) {
        if (figure == Figure.SURPLUS) {
            return unlessBlank(calls.roster(item), calls.roster(item) + "-" + cell(Figure.AGENTS.header(), item));
        }
        MeasureText measure = MeasureText.of(measure(figure));
        if (figure == Figure.ROSTER_SERVICE_LEVEL) {
            String level = switch (kind) {
                case SERVICE -> calls.service(item).service(measure);
                case NATIVE -> calls.service(item).builtIn(measure);
                default -> calls.service(item).named(measure);
            };
            return unlessBlank(calls.roster(item), level);
        }
        return switch (kind) {
            case SERVICE ->
                Picker.from(cell(NewColumn.REPLY, item)).number(measures(item).indexOf(measure.text()));
            case NATIVE -> calls.staffing(item).builtIn(measure, cell(Figure.AGENTS.header(), item));
            default -> calls.staffing(item).named(measure);
        };
    }

    /** A note that follows the inputs as they change, since a fixed one would go stale. */
    private String note(int item) {
        Optional<String> overload = staffed.has(Figure.ROSTER_SERVICE_LEVEL)
                        && !Double.isNaN(staffed.values(Figure.ROSTER_SERVICE_LEVEL)[item])
                        && Double.isNaN(staffed.input("patience", item))
                ? Optional.of("IF(IFERROR(" + cell(Figure.ROSTER_SERVICE_LEVEL.header(), item) + ",1)=0,\""
                        + Note.OVERLOADED_ROSTER.text() + "\",\"\")")
                : Optional.empty();
        if (kind != Formulas.SERVICE) {
            return overload.orElse("");
        }
        String message = Picker.from(cell(NewColumn.REPLY, item)).message();
        return overload.map(formula -> message + "&" + formula).orElse(message);
    }

    /** The measures that exist in a row. Asking for another would put its failure in the row's note. */
    private List<String> measures(int item) {
        return asked.stream()
                .filter(figure -> !Double.isNaN(staffed.values(figure)[item]))
                .map(LiveCells::measure)
                .toList();
    }

    private String cell(String header, int item) {
        return places.apply(header, item).toString();
    }

    private static String measure(Figure figure) {
        return switch (figure) {
            case AGENTS -> "agents";
            case SCHEDULED -> "scheduled";
            case SERVICE_LEVEL, ROSTER_SERVICE_LEVEL -> "service_level";
            case ASA -> "asa";
            case OCCUPANCY -> "occupancy";
            case ABANDON -> "p_abandon";
            case AGENTS_FRACTIONAL -> "agents_fractional";
            case SCHEDULED_FRACTIONAL -> "scheduled_fractional";
            default -> throw new IllegalArgumentException(figure + " has no formula of its own");
        };
    }
}
