package org.queuebook.job.staff.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.Check;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.Parallel;
import org.queuebook.job.run.Task;
import org.queuebook.job.tables.SkillGroups;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Staffing;
import org.queuebook.model.numeric.Wholes;
import org.queuebook.model.skills.CallTypes;
import org.queuebook.model.skills.SharedPlan;
import org.queuebook.model.skills.SharedService;
import org.queuebook.model.skills.SkillMatrix;
import org.queuebook.table.TableReader;
import org.queuebook.table.times.Timeline;
import org.queuebook.workbook.WorkbookFile;

/**
 * Plans the queues of each interval together, with groups that share them. A queue's row gets its part of the agents,
 * by load, and the interval's first row gets the groups. So every column still adds up to the plan.
 */
final class SkillsPlanner implements Planner {
    /** Each takes from a tenth of a second to a few seconds. This is a month of half-hours. */
    private static final int MOST_INTERVALS = 1500;

    private static final int MOST_QUEUES = 16;
    private static final long SEED = 1;

    private final Staffed staffed;
    private final RowModels models;
    private final RowFailures failures;
    private final Task task;
    private final Timeline timeline;
    private final int[] queues;
    private final List<SkillGroups.Group> groups;

    SkillsPlanner(Staffed staffed, RowModels models, RowFailures failures, Task task, Path file) {
        this.staffed = staffed;
        this.models = models;
        this.failures = failures;
        this.task = task;
        timeline = staffed.forecast().timeline();
        queues = IntStream.of(timeline.queues())
                .distinct()
                .filter(queue -> !timeline.queueNames().get(queue).isEmpty())
                .toArray();
        if (queues.length == 0) {
            throw QueuebookException.invalid(
                    "skills",
                    Message.of(
                            StaffOptions.SKILLS.remedy(),
                            " needs a forecast with a row for each queue and interval, and no column of queues was found; name it with ",
                            Remedy.of("column", "queue", Remedy.LETTER)));
        }
        Check.limit("skills in queues", queues.length, MOST_QUEUES);
        groups = read(file);
    }

    private List<SkillGroups.Group> read(Path file) {
        List<String> names =
                IntStream.of(queues).mapToObj(timeline.queueNames()::get).toList();
        String place = "the table of skills";
        try (WorkbookFile workbook = TableReader.open(
                file, () -> task.options().passwords().apply(file), TableOptions.overrides(OptionValues.NONE))) {
            SkillGroups table = SkillGroups.read(workbook, names);
            task.findings()
                    .source(
                            "skills",
                            FigureText.count(table.groups().size(), "group")
                                    + (table.hasCosts() ? "" : ", all of one cost, as it has no column Cost"));
            if (!table.unusedHeaders().isEmpty()) {
                task.findings()
                        .warn("In " + place + ", these columns name no queue of the forecast and were not used: "
                                + String.join(", ", table.unusedHeaders()) + ".");
            }
            table.totalRows()
                    .forEach(row -> task.findings()
                            .warn("Row " + row + " of " + place + " is a row of totals, so it was left out."
                                    + " If it is a group, give it another name."));
            return table.groups();
        } catch (QueuebookException refusal) {
            throw refusal.at(place);
        }
    }

    @Override
    public void plan() {
        groups.forEach(group -> staffed.group(group.name()));
        List<int[]> intervals = intervals();
        Check.limit("skills in intervals", intervals.size(), MOST_INTERVALS);
        List<Runnable> pieces = new ArrayList<>();
        for (int[] items : intervals) {
            if (planAlone(items)) {
                requireAlike(items);
                pieces.add(() -> plan(items));
            }
        }
        task.progress("planning", 0);
        Parallel.run(
                pieces, task.options().threads(), done -> task.progress("planning", (double) done / pieces.size()));
    }

    /** The items of each interval. A time that a queue has twice, as at a clock change or with no times, is two. */
    private List<int[]> intervals() {
        Map<List<Long>, Long> seen = new HashMap<>();
        Map<List<Long>, List<Integer>> intervals = new LinkedHashMap<>();
        // Refuses times that are repeated or unreadable, whose calls would be missing from their interval.
        staffed.forecast().runs();
        for (int item = 0; item < staffed.size(); item++) {
            long start = timeline.starts()[item];
            long turn = seen.merge(List.of(start, (long) timeline.queues()[item]), 1L, Long::sum);
            intervals
                    .computeIfAbsent(List.of(start, turn), key -> new ArrayList<>())
                    .add(item);
        }
        return intervals.values().stream()
                .map(items -> items.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    /** Staffs each queue alone, and tells whether all could be. If not, the others would be planned too lightly. */
    private boolean planAlone(int[] items) {
        List<Integer> sound = new ArrayList<>();
        for (int item : items) {
            try {
                if (!failures.unreadable(item)) {
                    if (staffed.forecast().queue(item).isEmpty()) {
                        throw QueuebookException.invalid("queue", "the queue is blank; give its name");
                    }
                    staffed.set(
                            Figure.SEPARATE_AGENTS,
                            item,
                            Staffing.of(models.workload(item), models.goals(item))
                                    .agents());
                    sound.add(item);
                }
            } catch (QueuebookException refusal) {
                failures.refused(item, refusal);
            }
        }
        int bad = IntStream.of(items)
                .filter(item -> !sound.contains(item))
                .findFirst()
                .orElse(-1);
        if (bad >= 0) {
            sound.forEach(item -> failures.refused(
                    item,
                    QueuebookException.invalid("its interval cannot be planned, as " + failures.place(bad)
                            + " has no result; mend that")));
        }
        return bad < 0;
    }

    private void requireAlike(int[] items) {
        for (String name : List.of("interval", "patience", "shrinkage")) {
            for (int item : items) {
                if (Double.compare(staffed.input(name, item), staffed.input(name, items[0])) != 0) {
                    throw QueuebookException.invalid(
                            name,
                            Message.of(
                                    failures.place(item) + ": " + name
                                            + " differs between the queues of one interval, and ",
                                    StaffOptions.SKILLS.remedy(),
                                    " takes one for them all; give ",
                                    Remedy.of(name)));
                }
            }
        }
    }

    private void plan(int[] items) {
        try {
            double patience = staffed.input("patience", items[0]);
            CallTypes types = CallTypes.of(
                    inputs("calls", items),
                    Seconds.of(staffed.input("interval", items[0])),
                    IntStream.of(items)
                            .mapToDouble(item -> models.aht(item).value())
                            .toArray(),
                    inputs("within", items),
                    Double.isNaN(patience) ? Optional.empty() : Optional.of(Seconds.of(patience)));
            double[] costs =
                    groups.stream().mapToDouble(SkillGroups.Group::cost).toArray();
            setPlan(
                    items,
                    SharedPlan.of(types, matrix(items), inputs("target", items), costs, SEED)
                            .service());
        } catch (QueuebookException refusal) {
            IntStream.of(items).forEach(item -> failures.refused(item, refusal));
        }
    }

    private SkillMatrix matrix(int[] items) {
        List<Integer> order = IntStream.of(queues).boxed().toList();
        double[][] rows = groups.stream()
                .map(group -> IntStream.of(items)
                        .mapToDouble(item -> group.choices().get(order.indexOf(timeline.queues()[item])))
                        .toArray())
                .toArray(double[][]::new);
        return SkillMatrix.of(rows, items.length);
    }

    private void setPlan(int[] items, SharedService service) {
        long scheduled = 0;
        double busy = 0;
        for (int g = 0; g < groups.size(); g++) {
            int agents = service.agents(g + 1L);
            staffed.group(groups.get(g).name())[items[0]] = agents;
            scheduled += models.shrinkage(items[0]).scheduled(agents);
            busy += agents * service.occupancy(g + 1L);
        }
        double[] loads = IntStream.of(items)
                .mapToDouble(item -> models.workload(item).load())
                .toArray();
        long[] agents = Wholes.apportion(service.totalAgents(), loads);
        long[] extra = Wholes.apportion(scheduled - service.totalAgents(), loads);
        for (int i = 0; i < items.length; i++) {
            staffed.set(Figure.AGENTS, items[i], (double) agents[i]);
            staffed.set(Figure.SCHEDULED, items[i], (double) (agents[i] + extra[i]));
            staffed.set(Figure.SERVICE_LEVEL, items[i], service.serviceLevel(i + 1L));
            staffed.set(Figure.ASA, items[i], service.asa(i + 1L).value());
            staffed.set(Figure.OCCUPANCY, items[i], busy / Math.max(1, service.totalAgents()));
            staffed.set(Figure.ABANDON, items[i], service.pAbandon(i + 1L));
        }
    }

    private double[] inputs(String name, int[] items) {
        return Arrays.stream(items)
                .mapToDouble(item -> staffed.input(name, item))
                .toArray();
    }

    /** The closing lines of the report: each group's hours, and what sharing saves. */
    @Override
    public void summarize() {
        double shared = hours(staffed.values(Figure.AGENTS));
        double separate = hours(staffed.values(Figure.SEPARATE_AGENTS));
        double cost = 0;
        for (SkillGroups.Group group : groups) {
            double hours = hours(staffed.group(group.name()));
            cost += hours * group.cost();
            task.findings().summary("group", group.name() + ": " + FigureText.number(hours, 1) + " agent-hours");
        }
        task.findings().summary("cost", FigureText.number(cost, 2) + ", with Cost taken as that of an agent-hour");
        intervals().stream()
                .filter(items -> staffed.isComputed(items[0]))
                .max(Comparator.comparingDouble(items -> sum(Figure.AGENTS, items)))
                .ifPresent(items -> task.findings()
                        .summary(
                                "peak of all queues",
                                FigureText.number(sum(Figure.AGENTS, items), 0) + " agents at "
                                        + staffed.forecast().label(items[0])
                                        + ", against " + FigureText.number(sum(Figure.SEPARATE_AGENTS, items), 0)
                                        + " if each queue is staffed alone"));
        task.findings()
                .summary(
                        "agents saved",
                        FigureText.number(separate - shared, 1) + " agent-hours of the "
                                + FigureText.number(separate, 1)
                                + " that staffing each queue alone takes"
                                + (separate > 0 ? " (" + FigureText.share(1 - shared / separate, 1) + ")" : ""));
    }

    private double sum(Figure figure, int[] items) {
        return IntStream.of(items)
                .mapToDouble(item -> staffed.values(figure)[item])
                .sum();
    }

    private double hours(double[] agents) {
        return IntStream.range(0, agents.length)
                .filter(item -> !Double.isNaN(agents[item]))
                .mapToDouble(item -> agents[item] * staffed.input("interval", item) / 3600)
                .sum();
    }
}
