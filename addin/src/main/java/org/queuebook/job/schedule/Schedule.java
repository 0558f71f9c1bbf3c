package org.queuebook.job.schedule;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuebook.model.shift.WeeklyLine;

/** The finished plans of all queues, as rows. */
public final class Schedule {
    /**
     * One interval of one queue.
     *
     * @param day the name of its day, which may be empty
     * @param calls NaN where the service is not known, as is then the service level
     */
    public record IntervalCover(
            String queue,
            String day,
            String label,
            LocalDateTime start,
            int need,
            int cover,
            double calls,
            double serviceLevel) {
        int shortBy() {
            return Math.max(0, need - cover);
        }
    }

    /** A line, numbered through all weeks and queues. */
    record NumberedLine(int number, QueuePlan plan, int week, WeeklyLine line) {
        ShiftRule rule() {
            return plan.rules().get(line.kind());
        }

        LocalDateTime start(WeeklyLine.DayWorked day) {
            return plan.queue()
                    .moment(week * plan.queue().slotsAWeek() + day.day() * plan.queue().slotsADay + line.start());
        }

        LocalDateTime breakStart(WeeklyLine.DayWorked day) {
            return start(day).plusMinutes((long) day.breakAfter() * plan.queue().interval);
        }

        LocalDateTime end(WeeklyLine.DayWorked day) {
            return start(day).plusMinutes(rule().length());
        }
    }

    final List<QueuePlan> plans;
    final List<NumberedLine> lines = new ArrayList<>();
    final NeedTable table;

    private final List<IntervalCover> intervals = new ArrayList<>();

    Schedule(NeedTable table, List<QueuePlan> plans) {
        this.table = table;
        this.plans = plans;
        for (QueuePlan plan : plans) {
            for (int week = 0; week < plan.weeks().size(); week++) {
                for (WeeklyLine line : plan.weeks().get(week).lines()) {
                    lines.add(new NumberedLine(lines.size() + 1, plan, week, line));
                }
            }
            plan.slots()
                    .mapToObj(slot -> interval(plan, slot))
                    .sorted(Comparator.comparing(IntervalCover::start))
                    .forEach(intervals::add);
        }
    }

    /** By queue, and then in order of time. */
    public List<IntervalCover> intervals() {
        return intervals;
    }

    public double cost() {
        return sum(QueuePlan::cost);
    }

    /** No roster that meets as much of the need can cost less, given what runs over from week to week. */
    public double bound() {
        return sum(QueuePlan::bound);
    }

    public int people() {
        return (int) sum(QueuePlan::people);
    }

    public double paidHours() {
        return sum(QueuePlan::paidHours);
    }

    public double fte() {
        return sum(QueuePlan::fte);
    }

    public double hoursLost() {
        return sum(QueuePlan::hoursLost);
    }

    public double hoursShort() {
        return sum(QueuePlan::hoursShort);
    }

    /** The share of all calls answered in time, or NaN if that is not known. */
    public double serviceLevel() {
        return serviceLevel(intervals);
    }

    static double serviceLevel(List<IntervalCover> some) {
        return some.stream().mapToDouble(each -> each.calls * each.serviceLevel).sum()
                / some.stream().mapToDouble(IntervalCover::calls).sum();
    }

    List<IntervalCover> intervalsOf(QueuePlan plan) {
        return intervals.stream()
                .filter(each -> each.queue.equals(plan.queue().queue))
                .toList();
    }

    List<IntervalCover> shortIntervals() {
        return intervals.stream().filter(each -> each.shortBy() > 0).toList();
    }

    boolean hasQueues() {
        return plans.size() > 1;
    }

    boolean hasWeeks() {
        return plans.stream().anyMatch(plan -> plan.weeks().size() > 1);
    }

    double sum(ToDoubleFunction<QueuePlan> figure) {
        return plans.stream().mapToDouble(figure).sum();
    }

    private IntervalCover interval(QueuePlan plan, int slot) {
        QueueWeeks queue = plan.queue();
        int item = queue.items[slot];
        int cover = plan.cover()[slot];
        boolean known = table.knowsService();
        return new IntervalCover(
                queue.queue,
                queue.dayNameAt(slot),
                table.forecast.label(item),
                queue.moment(slot),
                queue.need[slot],
                cover,
                known ? table.calls(item) : Double.NaN,
                known ? table.serviceLevel(item, cover) : Double.NaN);
    }
}
