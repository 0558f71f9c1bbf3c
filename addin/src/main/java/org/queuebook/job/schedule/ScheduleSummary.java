package org.queuebook.job.schedule;

import static java.util.stream.Collectors.joining;
import static org.queuebook.catalog.FigureText.count;
import static org.queuebook.catalog.FigureText.number;
import static org.queuebook.catalog.FigureText.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuebook.job.run.Findings;
import org.queuebook.job.schedule.Schedule.IntervalCover;
import org.queuebook.model.shift.ShiftKind;
import org.queuebook.model.shift.WeekRoster.Sufficiency;

/** What the report and the workbook say of a schedule, in words. */
record ScheduleSummary(Schedule schedule, Optional<Integer> people) {
    private static final int MOST_STRETCHES_NAMED = 8;

    void report(Findings findings) {
        QueuePlan first = schedule.plans.get(0);
        first.rules()
                .forEach(rule -> findings.source(
                        rule.place().isEmpty() ? "default shift" : "shift", describe(rule, first.queue())));
        findings.source("weeks", weeks());
        findings.computed(schedule.lines.stream()
                .mapToLong(line -> line.line().days().size())
                .sum());
        findings.change("write a roster of " + count(schedule.lines.size(), "line"));
        findings.summary("cost", verdict());
        findings.summary(
                "people", number(schedule.people(), 0) + (schedule.hasWeeks() ? " in the busiest week" : mix()));
        findings.summary(
                "paid hours",
                number(schedule.paidHours(), 2) + ", or " + number(schedule.fte(), 1) + " FTE of " + QueuePlan.FTE_HOURS
                        + " hours" + (schedule.hasWeeks() ? " in the busiest week" : ""));
        findings.summary(
                "lost to fitting",
                number(schedule.hoursLost(), 2) + " hours, beyond the "
                        + number(schedule.sum(QueuePlan::neededHours), 2) + " needed");
        if (!Double.isNaN(schedule.serviceLevel())) {
            findings.summary("service level", share(schedule.serviceLevel(), 1) + " " + schedule.table.serviceModel());
        }
        findings.summary(
                "short",
                schedule.hoursShort() == 0
                        ? "in no interval"
                        : "in " + count(schedule.shortIntervals().size(), "interval") + ", by "
                                + number(schedule.hoursShort(), 2) + " hours in all");
        for (QueuePlan plan : schedule.hasQueues() ? schedule.plans : List.<QueuePlan>of()) {
            findings.summary(
                    "queue",
                    plan.queue().queue + ": " + number(plan.people(), 0) + " people, cost " + number(plan.cost(), 2)
                            + ", bound " + number(floor(plan.bound()), 2));
        }
        shortfall().ifPresent(findings::warn);
    }

    /** The cost and the bound. */
    String verdict() {
        boolean isLeast = schedule.bound() >= schedule.cost() * (1 - 1e-9);
        return "this costs " + number(schedule.cost(), 2) + ", and nothing "
                + (schedule.hoursShort() > 0 ? "that covers as much " : "")
                + "can cost less than " + number(isLeast ? schedule.cost() : floor(schedule.bound()), 2)
                + (schedule.hasWeeks() ? ", given what runs over from each week into the next" : "");
    }

    String weeks() {
        return schedule.hasWeeks()
                ? "planned one by one from the first day; what runs over counts in the next"
                : "one, which is taken to repeat";
    }

    /** Why and where the need is not met. */
    Optional<String> shortfall() {
        List<String> stretches = stretches();
        if (stretches.isEmpty()) {
            return Optional.empty();
        }
        boolean proven = schedule.plans.stream()
                .flatMap(plan -> plan.weeks().stream())
                .anyMatch(week -> week.sufficiency() == Sufficiency.IMPOSSIBLE);
        String staff = people.map(most -> most == 1 ? "1 person" : number(most, 0) + " people")
                .orElse("the people that Most allows");
        int more = stretches.size() - MOST_STRETCHES_NAMED;
        return Optional.of((proven ? "The need cannot be met with " : "No way was found to meet the need with ") + staff
                + ". The shortfall is spread "
                + (schedule.table.knowsService() ? "so as to lose the least service" : "in proportion to the need")
                + ", and the roster is short at "
                + stretches.stream().limit(MOST_STRETCHES_NAMED).collect(joining("; "))
                + (more > 0 ? "; and " + more + " more times, which the workbook's sheet Short lists." : "."));
    }

    /** A bound is rounded down, so that what is shown is still one. */
    static double floor(double bound) {
        return Math.floor(bound * 100 + 1e-6) / 100;
    }

    private List<String> stretches() {
        List<String> stretches = new ArrayList<>();
        List<IntervalCover> all = schedule.shortIntervals();
        int interval = schedule.plans.get(0).queue().interval;
        for (int from = 0, to = 1; to <= all.size(); to++) {
            IntervalCover last = all.get(to - 1);
            if (to == all.size()
                    || !all.get(to).queue().equals(last.queue())
                    || !all.get(to).day().equals(last.day())
                    || !all.get(to).start().equals(last.start().plusMinutes(interval))) {
                int most = all.subList(from, to).stream()
                        .mapToInt(IntervalCover::shortBy)
                        .max()
                        .orElseThrow();
                stretches.add(all.get(from).label() + " to "
                        + last.start().plusMinutes(interval).toLocalTime()
                        + (schedule.hasQueues() ? " in " + last.queue() : "")
                        + (to - from > 1 && most > 1 ? " by up to " : " by ") + most);
                from = to;
            }
        }
        return stretches;
    }

    private String mix() {
        String kinds = schedule.plans.get(0).rules().stream()
                .filter(rule -> linesOf(rule) > 0)
                .map(rule -> number((double) linesOf(rule), 0) + " " + rule.name())
                .collect(joining(", "));
        return kinds.isEmpty() ? "" : " (" + kinds + ")";
    }

    long linesOf(ShiftRule rule) {
        return schedule.lines.stream().filter(line -> line.rule().equals(rule)).count();
    }

    /** A rule as it was understood. */
    static String describe(ShiftRule rule, QueueWeeks queue) {
        ShiftKind kind = rule.inSlots(queue.interval, queue.offset);
        List<String> parts = new ArrayList<>(List.of(ShiftRule.clock(rule.length()) + " long"));
        if (rule.breakLength() > 0) {
            parts.add("a break of " + rule.breakLength() + " min after "
                    + ShiftRule.clock(kind.breakFrom() * queue.interval) + " to "
                    + ShiftRule.clock(kind.breakTo() * queue.interval));
        }
        parts.add((rule.days() == ShiftRule.BLANK ? "up to " : "")
                + count(kind.days(), "day")
                + (kind.together() && kind.days() > 1 ? " together" : ""));
        parts.add(number(rule.costPerHour(), 4) + " an hour");
        if (rule.most() != ShiftRule.BLANK) {
            parts.add("at most " + rule.most());
        }
        String starts = (rule.startEvery() == ShiftRule.BLANK ? "" : " every " + rule.startEvery() + " min")
                + (rule.firstStart() == ShiftRule.BLANK ? "" : " from " + ShiftRule.clock(rule.firstStart()))
                + (rule.lastStart() == ShiftRule.BLANK ? "" : " until " + ShiftRule.clock(rule.lastStart()));
        return rule.name() + ": " + String.join(", ", parts) + (starts.isEmpty() ? "" : ", starting" + starts);
    }
}
