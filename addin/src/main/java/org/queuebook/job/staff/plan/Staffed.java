package org.queuebook.job.staff.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;
import org.queuebook.table.Forecast;

/** A forecast with its plan: a number for each item and figure, where NaN is none, and the notes. Threads may
 * fill in different items at once. */
public final class Staffed {
    private final Forecast forecast;
    private final ForecastInputs inputs;
    private final Map<Figure, double[]> figures = new EnumMap<>(Figure.class);
    private final Map<String, double[]> groups = new LinkedHashMap<>();
    private final PlanKind kind;
    private final @Nullable String[] notes;
    private final BitSet missed = new BitSet();
    private final BitSet missedByPlain = new BitSet();
    private final DoubleAdder overtime = new DoubleAdder();
    private final DoubleAdder plainOvertime = new DoubleAdder();

    Staffed(Forecast forecast, ForecastInputs inputs, Settings settings) {
        this.kind = settings.kind();
        this.forecast = forecast;
        this.inputs = inputs;
        this.notes = new String[forecast.table().size()];
        boolean hasRoster =
                kind != PlanKind.SKILLS && inputs.get(ForecastInputs.ROSTER).isUsed();
        for (Figure figure : Figure.values()) {
            boolean wanted = switch (figure) {
                case AGENTS, SCHEDULED, SERVICE_LEVEL, ASA, OCCUPANCY -> true;
                case ABANDON ->
                    kind != PlanKind.DEADLINE && inputs.get("patience").isUsed();
                case AGENTS_FRACTIONAL, SCHEDULED_FRACTIONAL ->
                    settings.options().isOn(StaffOptions.FRACTIONAL);
                case BACKLOG -> kind == PlanKind.CARRY_OVER || kind == PlanKind.DEADLINE;
                case PLAIN_AGENTS, PLAIN_SERVICE_LEVEL -> kind == PlanKind.CARRY_OVER;
                case ROSTER_SERVICE_LEVEL, SURPLUS -> hasRoster;
                case ROSTER_BACKLOG -> hasRoster && kind == PlanKind.DEADLINE;
                case SEPARATE_AGENTS -> kind == PlanKind.SKILLS;
            };
            if (wanted) {
                figures.put(figure, blanks());
            }
        }
    }

    private double[] blanks() {
        double[] values = new double[notes.length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    public PlanKind kind() {
        return kind;
    }

    /** The agents of each group that shares queues, by its name. */
    public Map<String, double[]> groups() {
        return groups;
    }

    /** The numbers themselves of a group, which start blank. */
    double[] group(String name) {
        return groups.computeIfAbsent(name, key -> blanks());
    }

    /** The forecast, with each item's time and queue; its table tells what was found where. */
    public Forecast forecast() {
        return forecast;
    }

    /** Counts the hours that the agents of a run's two plans spend finishing calls after they leave. */
    void addOvertime(double planned, double plain) {
        overtime.add(planned);
        plainOvertime.add(plain);
    }

    double overtimeHours() {
        return overtime.sum();
    }

    double plainOvertimeHours() {
        return plainOvertime.sum();
    }

    /** The number of items. */
    public int size() {
        return notes.length;
    }

    /** An item's goal for the service level; NaN where the plan has none, as with a deadline. */
    public double target(int item) {
        return kind == PlanKind.DEADLINE ? Double.NaN : input("target", item);
    }

    /** An item's value of a parameter, wherever it came from, or NaN; {@code agents} is the roster. */
    public double input(String parameter, int item) {
        return inputs.get(parameter).at(item);
    }

    /** The figures that this plan has, in order. */
    public List<Figure> figures() {
        return List.copyOf(figures.keySet());
    }

    public boolean has(Figure figure) {
        return figures.containsKey(figure);
    }

    /** The numbers themselves, not a copy, of a figure that the plan has. */
    public double[] values(Figure figure) {
        return Objects.requireNonNull(figures.get(figure), figure.header());
    }

    /** Why an item has no result, or what to know about it. */
    public Optional<String> note(int item) {
        return Optional.ofNullable(notes[item]);
    }

    /** Whether an item has its agents. */
    public boolean isComputed(int item) {
        return !Double.isNaN(values(Figure.AGENTS)[item]);
    }

    /** The totals of the plan. */
    public Totals totals() {
        return Totals.of(this, Figure.AGENTS, missed, item -> true);
    }

    /** With carry-over, the totals of the plain Erlang plan. */
    public Optional<Totals> plainTotals() {
        return has(Figure.PLAIN_AGENTS)
                ? Optional.of(Totals.of(this, Figure.PLAIN_AGENTS, missedByPlain, item -> true))
                : Optional.empty();
    }

    public ForecastInputs inputs() {
        return inputs;
    }

    /** How many items have a number for a figure. */
    long known(Figure figure) {
        long count = 0;
        for (double value : values(figure)) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Sets a number, if the plan has that figure. */
    void set(Figure figure, int item, double value) {
        double[] values = figures.get(figure);
        if (values != null) {
            values[item] = value;
        }
    }

    void clear(int item) {
        figures.values().forEach(values -> values[item] = Double.NaN);
        groups.values().forEach(values -> values[item] = Double.NaN);
        notes[item] = null;
    }

    void addNote(int item, String note) {
        String earlier = notes[item];
        notes[item] = earlier == null ? note : earlier + ". " + note;
    }

    /** Records that a plan, {@link Figure#AGENTS} or {@link Figure#PLAIN_AGENTS}, misses a goal in an item. */
    synchronized void miss(Figure plan, int item) {
        (plan == Figure.AGENTS ? missed : missedByPlain).set(item);
    }
}
