package org.queuebook.job.staff;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuebook.job.staff.plan.Figure;
import org.queuebook.job.staff.plan.Staffed;
import org.queuebook.table.times.MomentText;
import org.queuebook.table.times.Timeline;

/**
 * What a plan comes to by day, by week and in all, for each queue and for all queues together.
 *
 * <p>One FTE works a fifth of the weekly hours in a day. A week that the forecast covers only in part counts for its
 * share of the weekly hours, so that FTE do not fall with the days that are missing.
 */
final class PeriodTotals {
    private static final int WORKING_DAYS = 5;
    private static final long NO_DAY = Long.MIN_VALUE;

    enum Span {
        DAY("Day"),
        WEEK("Week"),
        ALL("Whole plan");

        final String word;

        Span(String word) {
            this.word = word;
        }
    }

    /**
     * One line of totals.
     *
     * @param firstItem an item of its first day
     * @param queue none for all queues together
     * @param peak the most agents at one time
     * @param missing the items that have no result, and so leave the sums too low
     */
    record Line(
            Span span,
            int firstItem,
            Optional<String> queue,
            double agentHours,
            double peak,
            double paidHours,
            double fteHours,
            int missing) {}

    private final Staffed staffed;
    private final Timeline timeline;
    private final double weeklyHours;
    private final Map<Long, Long> weekOfDay = new HashMap<>();
    private final long daysInAWeek;

    PeriodTotals(Staffed staffed, double weeklyHours) {
        this.staffed = staffed;
        this.timeline = staffed.forecast().timeline();
        this.weeklyHours = weeklyHours;
        findWeeks();
        daysInAWeek =
                weekOfDay.values().stream()
                        .collect(Collectors.groupingBy(week -> week, Collectors.counting()))
                        .values()
                        .stream()
                        .reduce((long) WORKING_DAYS, Math::max);
    }

    /** The whole plan, then the weeks, then the days. A forecast of one day has only the first. */
    List<Line> lines() {
        List<Integer> items = IntStream.range(0, staffed.size()).boxed().toList();
        List<Line> lines = new ArrayList<>(byQueue(Span.ALL, items));
        if (weekOfDay.size() > 1) {
            List<Integer> dated =
                    items.stream().filter(item -> day(item) != NO_DAY).toList();
            grouped(dated, item -> weekOfDay.getOrDefault(day(item), NO_DAY))
                    .forEach(week -> lines.addAll(byQueue(Span.WEEK, week)));
            grouped(dated, this::day).forEach(day -> lines.addAll(byQueue(Span.DAY, day)));
        }
        return lines;
    }

    /** Weeks of dates start on Monday. Of days that have only names, a week ends before a name comes again. */
    private void findWeeks() {
        Map<Long, Integer> days = new TreeMap<>();
        IntStream.range(0, staffed.size())
                .filter(item -> day(item) != NO_DAY)
                .forEach(item -> days.putIfAbsent(day(item), item));
        Set<String> names = new HashSet<>();
        long week = 0;
        for (Map.Entry<Long, Integer> day : days.entrySet()) {
            if (staffed.forecast().hasDates()) {
                week = LocalDate.ofEpochDay(day.getKey()).with(DayOfWeek.MONDAY).toEpochDay();
            } else if (names.size() == DayOfWeek.values().length || !names.add(dayName(day.getValue()))) {
                week++;
                names.clear();
                names.add(dayName(day.getValue()));
            }
            weekOfDay.put(day.getKey(), week);
        }
    }

    /** An item's day as people write it. Days that the table does not name are numbered. */
    String dayName(int item) {
        String name = timeline.label(item).orElse("").replaceFirst(" ?\\d\\d:\\d\\d(:\\d\\d)?$", "");
        return name.isEmpty() ? "day " + (day(item) + 1) : name;
    }

    /** The days since 1970, or since the first day where there are no dates. */
    long day(int item) {
        long start = timeline.starts()[item];
        return start == Timeline.UNKNOWN ? NO_DAY : Math.floorDiv(start, MomentText.DAY);
    }

    private List<Line> byQueue(Span span, List<Integer> items) {
        Collection<List<Integer>> queues = grouped(items, item -> (long) timeline.queues()[item]);
        int first = Collections.min(items, Comparator.comparingLong(this::day));
        double hours = fteHours(span, items);
        List<Line> lines = new ArrayList<>();
        for (List<Integer> queue : queues) {
            lines.add(line(span, first, Optional.of(staffed.forecast().queue(queue.get(0))), queue, hours));
        }
        if (queues.size() > 1) {
            lines.add(line(span, first, Optional.empty(), items, hours));
        }
        return lines;
    }

    private double fteHours(Span span, List<Integer> items) {
        long days = items.stream()
                .map(this::day)
                .filter(day -> day != NO_DAY)
                .distinct()
                .count();
        return span == Span.DAY ? weeklyHours / WORKING_DAYS : weeklyHours * Math.max(1, days) / daysInAWeek;
    }

    private Line line(Span span, int first, Optional<String> queue, List<Integer> items, double fteHours) {
        double[] agents = staffed.values(Figure.AGENTS);
        // A start that comes twice in a queue, as when the clocks go back, is not twice the agents at one time.
        Map<Long, Map<Integer, Double>> atOnce = new HashMap<>();
        double hours = 0;
        double paid = 0;
        int missing = 0;
        int[] placeInQueue = new int[timeline.queueNames().size()];
        for (int item : items) {
            int own = timeline.queues()[item];
            long moment = timeline.hasClocks() ? timeline.starts()[item] : placeInQueue[own]++;
            if (!staffed.isComputed(item)) {
                missing++;
                continue;
            }
            double itemHours = agents[item] * staffed.input("interval", item) / 3600;
            double shrinkage = staffed.input("shrinkage", item);
            hours += itemHours;
            paid += itemHours / (1 - (Double.isNaN(shrinkage) ? 0 : shrinkage));
            atOnce.computeIfAbsent(moment, unseen -> new HashMap<>()).merge(own, agents[item], Math::max);
        }
        double peak = atOnce.values().stream()
                .mapToDouble(queues -> queues.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum())
                .max()
                .orElse(0);
        return new Line(span, first, queue, hours, peak, paid, fteHours, missing);
    }

    private static Collection<List<Integer>> grouped(List<Integer> items, Function<Integer, Long> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()))
                .values();
    }
}
