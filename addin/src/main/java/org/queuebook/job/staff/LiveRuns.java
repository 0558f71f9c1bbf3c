package org.queuebook.job.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Call;
import org.queuebook.formula.CellsReply;
import org.queuebook.formula.Formulas;
import org.queuebook.formula.MeasureText;
import org.queuebook.formula.Picker;
import org.queuebook.job.columns.NewColumn;
import org.queuebook.job.columns.RowArguments;
import org.queuebook.job.staff.plan.CarryOverPlanner;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.ForecastInputs;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.table.times.Runs;
import org.queuebook.workbook.CellAddress;

/**
 * Puts formulas behind the values of a carry-over plan. Each reads all the rows of its run. With service formulas the
 * run's first row holds the one request for the plan, from which all its rows pick.
 */
final class LiveRuns {
    /** What Excel's 2,048 characters of a URL leave for the lists of calls, handle times and agents. */
    private static final int LONGEST_LISTS = 1700;

    /** The characters of a number of agents in such a list, with its semicolon. */
    private static final int AGENTS_WIDTH = 4;

    private static final Map<Figure, String> PLAN_MEASURES = new EnumMap<>(Map.of(
            Figure.AGENTS, "agents",
            Figure.SCHEDULED, "scheduled",
            Figure.SERVICE_LEVEL, "service_level",
            Figure.ASA, "asa",
            Figure.OCCUPANCY, "occupancy",
            Figure.ABANDON, "p_abandon",
            Figure.BACKLOG, "backlog"));

    private final Staffed staffed;
    private final Formulas kind;
    private final RowCalls calls;
    private final BiFunction<String, Integer, CellAddress> places;
    private final List<Figure> asked;
    private final Map<Integer, InRun> planned = new HashMap<>();
    private final Map<Integer, InRun> plain = new HashMap<>();
    private final Map<Integer, InRun> rostered = new HashMap<>();

    /** An item's run with the call for it, and the item's place there, from 0. */
    private record InRun(RunCalls run, Call call, int index) {}

    /** Formulas for cells whose places are given by header and item. */
    LiveRuns(Staffed staffed, Formulas kind, RowCalls calls, BiFunction<String, Integer, CellAddress> places) {
        this.staffed = staffed;
        this.kind = kind;
        this.calls = calls;
        this.places = places;
        this.asked = PLAN_MEASURES.keySet().stream().filter(staffed::has).toList();
        for (Runs.IntervalRun whole : staffed.forecast().runs()) {
            for (int[] items : CarryOverPlanner.stretches(whole.items(), staffed::isComputed)) {
                add(new RunCalls(staffed, calls, items, whole.interval()));
            }
        }
    }

    /** The columns of {@link ResultCells#of} with their formulas, and any column of replies. */
    List<NewColumn> behind(List<NewColumn> values) {
        List<NewColumn> columns = new ArrayList<>();
        for (Figure figure : staffed.figures()) {
            double[] numbers = staffed.values(figure);
            columns.add(withFormula(
                    values.get(columns.size()), item -> Double.isNaN(numbers[item]) ? "" : formula(figure, item)));
        }
        columns.add(values.get(columns.size()));
        if (kind == Formulas.SERVICE) {
            NewColumn.Cells replies = (item, cell) ->
                    startedBy(item).ifPresent(first -> cell.setText(first.run().reply(measures(first.run()))));
            columns.add(withFormula(
                    NewColumn.reply(replies),
                    item -> startedBy(item)
                            .map(first -> first.call().serviceRequest(List.of(MeasureText.of(measures(first.run())))))
                            .orElse("")));
        }
        return columns;
    }

    /** Says which inputs the formulas will not follow, since nothing in the sheet would show it. */
    Optional<String> warning() {
        List<String> fixed = new ArrayList<>(RunCalls.goals());
        fixed.removeIf(name -> staffed.inputs().get(name).column().isEmpty());
        if (planned.keySet().stream().anyMatch(calls::hasFixedInput)) {
            fixed.add("a cell that is blank or stored as text");
        }
        return fixed.isEmpty()
                ? Optional.empty()
                : Optional.of("The carry-over formulas hold these as constants: " + String.join(", ", fixed)
                        + ". Run staff again after you change one.");
    }

    private void add(RunCalls run) {
        if (kind == Formulas.SERVICE) {
            requireShort(run);
        }
        place(planned, run, run.plan());
        place(plain, run, run.day(item -> cell(Figure.PLAIN_AGENTS.header(), item)));
        if (!staffed.has(Figure.ROSTER_SERVICE_LEVEL)) {
            return;
        }
        double[] levels = staffed.values(Figure.ROSTER_SERVICE_LEVEL);
        for (int[] items : CarryOverPlanner.stretches(run.items(), item -> !Double.isNaN(levels[item]))) {
            RunCalls part = new RunCalls(staffed, calls, items, run.interval());
            boolean whole = Arrays.stream(part.numbers(ForecastInputs.ROSTER)).allMatch(agents -> agents % 1 == 0);
            place(rostered, part, part.day(item -> whole ? calls.roster(item) : "INT(" + calls.roster(item) + ")"));
        }
    }

    private static void place(Map<Integer, InRun> byItem, RunCalls run, Call call) {
        for (int i = 0; i < run.items().length; i++) {
            byItem.put(run.items()[i], new InRun(run, call, i));
        }
    }

    private void requireShort(RunCalls run) {
        int rows = run.items().length;
        int length = Stream.of("calls", "aht")
                .filter(name -> staffed.inputs().get(name).column().isPresent())
                .flatMapToDouble(name -> Arrays.stream(run.numbers(name)))
                .mapToInt(number -> NumberText.exact(number).length() + 1)
                .sum();
        if (length + AGENTS_WIDTH * rows > LONGEST_LISTS || rows * asked.size() > CellsReply.MOST_MEASURES) {
            throw QueuebookException.tooLarge(
                    "formulas",
                    Message.of(
                            "the run of " + rows + " intervals from row "
                                    + (staffed.forecast().table().row(run.items()[0]) + 1)
                                    + " does not fit one request to the service; write ",
                            Remedy.of("formulas").choosing("named", "values")));
        }
    }

    private String formula(Figure figure, int item) {
        String roster = staffed.has(Figure.SURPLUS) ? calls.roster(item) : "";
        return switch (figure) {
            case PLAIN_AGENTS -> staffed.input("aht", item) > 0 ? single(calls.staffing(item), "agents") : "";
            case PLAIN_SERVICE_LEVEL -> serviceLevel(Objects.requireNonNull(plain.get(item)));
            case ROSTER_SERVICE_LEVEL -> serviceLevel(Objects.requireNonNull(rostered.get(item)));
            case SURPLUS -> RowArguments.unlessBlank(roster, roster + "-" + cell(Figure.AGENTS.header(), item));
            default -> ofPlan(figure, Objects.requireNonNull(planned.get(item)));
        };
    }

    private String ofPlan(Figure figure, InRun place) {
        int[] items = place.run().items();
        return kind == Formulas.SERVICE
                ? Picker.from(places.apply(NewColumn.REPLY, items[0]).absolute())
                        .number(asked.indexOf(figure) * items.length + place.index())
                : place.call().named(MeasureText.of(PLAN_MEASURES.get(figure) + ":" + (place.index() + 1)));
    }

    private String serviceLevel(InRun place) {
        return single(place.call(), "service_level:" + (place.index() + 1));
    }

    private String single(Call call, String measure) {
        return kind == Formulas.SERVICE ? call.service(MeasureText.of(measure)) : call.named(MeasureText.of(measure));
    }

    private String measures(RunCalls run) {
        return asked.stream()
                .map(figure -> PLAN_MEASURES.get(figure) + ":1.." + run.items().length)
                .collect(Collectors.joining(","));
    }

    private Optional<InRun> startedBy(int item) {
        return Optional.ofNullable(planned.get(item)).filter(place -> place.index() == 0);
    }

    private NewColumn withFormula(NewColumn column, IntFunction<String> formulas) {
        return column.withFormulas(
                item -> planned.containsKey(item) ? formulas.apply(item) : "",
                item -> places.apply(column.header(), item));
    }

    private String cell(String header, int item) {
        return places.apply(header, item).toString();
    }
}
