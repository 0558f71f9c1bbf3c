package org.queuebook.table.headers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.Role;
import org.queuebook.table.request.TableRequest;
import org.queuebook.table.request.WantedColumn;
import org.queuebook.table.words.Word;

/** Which column under a header holds what. It refuses nothing itself, since another row may be the real header. */
public final class ColumnChoice {
    /** Lifts a column with data above every empty one, and a role above a loose spelling. */
    static final int HAS_DATA = 100;

    private final HeaderRow header;
    private final TableRequest wanted;
    private final ColumnPicks picks = new ColumnPicks();
    private final Map<Role, List<Heading>> counts = new EnumMap<>(Role.class);
    private Optional<Heading> abandonShare = Optional.empty();
    private Optional<GridAxis> grid = Optional.empty();
    private Optional<HandleTimeRow> ahtRow = Optional.empty();
    private Optional<DayBlocks> dayBlocks = Optional.empty();

    public ColumnChoice(HeaderRow header, TableRequest wanted) {
        this.header = header;
        this.wanted = wanted;
        wanted.overrides().columns().forEach(this::override);
        if (wanted.seeks(Role.AHT)) {
            HandleTimeChoice.splitNamed(picks);
        }
        Role.COUNTS.forEach(role ->
                Optional.ofNullable(picks.chosen.remove(role.key())).ifPresent(named -> counts.put(role, named)));
        if (wanted.isForecast() && picks.isUndecided(Role.CALLS.key()) && wanted.isOpen(Role.CALLS)) {
            dayBlocks = DayBlocks.in(header);
            grid = dayBlocks.map(DayBlocks::axis).or(() -> GridAxis.in(header));
            grid.ifPresent(axis -> picks.chosen.put(Role.CALLS.key(), axis.headings()));
        }
        List<Heading> taken = all();
        picks.free.addAll(new AdjacentBlocks(header, wanted, this::rank).of(taken));
        picks.remove(taken);
        counts.values().forEach(picks::remove);
        grid.ifPresent(axis -> picks.free.replaceAll(axis::withoutTitle));
        if (wanted.hasTimeline()) {
            chooseTimeline();
        }
        if (lacks(Role.TARGET) && wanted.seeks(Role.TARGET)) {
            Thresholds.share(header, picks.free).ifPresent(share -> picks.take(Role.TARGET.key(), List.of(share)));
        }
        // A column under a parameter's own name goes to that parameter, before another can claim it as a synonym.
        List<WantedColumn> open = new ArrayList<>(wanted.open());
        open.sort(Comparator.comparing(each ->
                each.rule() == null && picks.free.stream().noneMatch(heading -> heading.isCalled(each.name()))));
        for (WantedColumn column : open) {
            if (!wanted.isToldByTimes(column)) {
                choose(column);
            }
            if (column.plays(Role.CALLS) && wanted.seeks(Role.CALLS) && grid.isEmpty()) {
                of(Role.CALLS).ifPresent(this::chooseCounts);
            }
        }
        if (!of(Role.AHT.key()).isEmpty()) {
            // A part that was named beside a whole handle time would count twice.
            Role.PARTS_OF_AHT.forEach(part -> picks.chosen.remove(part.key()));
        }
        if (dayBlocks.isEmpty() && of(Role.QUEUE).isEmpty()) {
            ahtRow = grid.filter(GridAxis::ofDays)
                    .flatMap(axis -> of(Role.TIME).flatMap(time -> HandleTimeRow.under(header, axis, time)));
        }
        if (wanted.isOpen(Role.AHT) && of(Role.TALK).isEmpty()) {
            ahtRow.ifPresent(row -> picks.chosen.putIfAbsent(Role.AHT.key(), row.headings()));
        }
    }

    /** The row of handle times under a grid, whether or not a flag or a column beats it. */
    public Optional<HandleTimeRow> ahtRow() {
        return ahtRow;
    }

    public HeaderRow header() {
        return header;
    }

    public Optional<GridAxis> grid() {
        return grid;
    }

    /** The columns that hold something: none, one, or several for a list, a grid or queues. */
    public List<Heading> of(String name) {
        return picks.of(name);
    }

    public Optional<Heading> of(Role role) {
        return wanted.seeks(role) ? of(role.key()).stream().findFirst() : Optional.empty();
    }

    /** Those that hold a parameter, which for a handle time may be its parts. */
    public List<Heading> valuesOf(WantedColumn column) {
        return column.plays(Role.AHT) && of(column.name()).isEmpty()
                ? Role.PARTS_OF_AHT.stream()
                        .filter(wanted::seeks)
                        .flatMap(role -> of(role.key()).stream())
                        .toList()
                : of(column.name());
    }

    /** The columns of all parameters, with that of the first one first. */
    public List<Heading> values() {
        return wanted.open().stream().flatMap(each -> valuesOf(each).stream()).toList();
    }

    /** The other chosen columns: those of times and queues. */
    public List<Heading> labels() {
        Set<Heading> values = new HashSet<>(values());
        return all().stream().filter(heading -> !values.contains(heading)).toList();
    }

    public List<Heading> all() {
        return picks.chosen.values().stream().flatMap(List::stream).toList();
    }

    /** Whether a role is wanted, and neither a flag nor a column speaks of it. */
    public boolean lacks(Role role) {
        return wanted.isOpen(role) && of(role).isEmpty() && !isNamed(role);
    }

    /** Whether the user has said where something stands, or that it stands nowhere. */
    public boolean isNamed(Role role) {
        return wanted.overrides().columns().containsKey(role.key());
    }

    /** The columns that may hold one of {@link Role#COUNTS}: none, one, or several that add up or that fit equally well. */
    public List<Heading> counts(Role role) {
        return counts.getOrDefault(role, List.of());
    }

    /** The columns of all those counts, which are read only if they are needed. */
    public List<Heading> counts() {
        return Stream.concat(counts.values().stream().flatMap(List::stream), abandonShare.stream())
                .toList();
    }

    /** The share of the offered calls that hung up, where no column counts them. */
    public Optional<Heading> abandonShare() {
        return abandonShare;
    }

    /** Whether the calls are only those answered, although the user did not ask for that. */
    public boolean hasOnlyAnswered() {
        return of(Role.CALLS).filter(calls -> calls.phrase().has(Word.ANSWERED)).isPresent()
                && !isNamed(Role.CALLS)
                && of(Role.CALLS.key()).size() == 1;
    }

    /** Whether an unused column only repeats another, as a total does beside its average. */
    public boolean isRedundant(Heading heading) {
        return picks.redundant.contains(heading);
    }

    /** What must be settled before the table can be read. */
    public List<QueuebookException> doubts() {
        return picks.doubts;
    }

    private void override(String name, String typed) {
        if (wanted.given().contains(name) || typed.equalsIgnoreCase(Overrides.NO_COLUMN)) {
            picks.chosen.put(name, List.of());
            return;
        }
        try {
            picks.chosen.put(name, NamedColumns.resolve(header, wanted, name, typed));
        } catch (QueuebookException refusal) {
            picks.doubts.add(refusal);
        }
    }

    /** Where only answered calls are counted, those that hung up are added to them. */
    private void chooseCounts(Heading calls) {
        List<Heading> among = new ArrayList<>(picks.free);
        among.addAll(of(Role.CALLS.key()));
        CountHeadings found = new CountHeadings(header, among, calls);
        Role.COUNTS.forEach(role -> counts.computeIfAbsent(role, found::best));
        picks.remove(among.stream().filter(found::isBareCount).toList());
        List<Heading> abandoned = counts(Role.ABANDONED);
        abandonShare = abandoned.isEmpty() && !isNamed(Role.ABANDONED) ? found.abandonShare() : Optional.empty();
        if (calls.phrase().has(Word.ANSWERED) && !abandoned.isEmpty() && !isNamed(Role.CALLS)) {
            List<Heading> added = isNamed(Role.ABANDONED) ? abandoned : picks.one(Role.ABANDONED.key(), abandoned);
            picks.chosen.put(
                    Role.CALLS.key(),
                    Stream.concat(Stream.of(calls), added.stream()).toList());
            picks.remove(added);
        }
    }

    private void chooseTimeline() {
        TimeHeadings times = new TimeHeadings(header, picks.free);
        if (wanted.seeks(Role.INTERVAL) && picks.isUndecided(Role.INTERVAL.key())) {
            // Even when a flag beats it, a column of lengths must not be taken for the times.
            times.length().ifPresent(length -> picks.take(Role.INTERVAL.key(), List.of(length)));
        }
        boolean timesAcross = grid.filter(axis -> !axis.ofDays()).isPresent();
        if (!timesAcross && picks.isUndecided(Role.TIME.key())) {
            times.time().or(times::end).ifPresent(time -> picks.take(Role.TIME.key(), List.of(time)));
        }
        of(Role.TIME).ifPresent(time -> {
            times.end().or(() -> times.unheadedEnd(time)).ifPresent(end -> picks.take(Role.END.key(), List.of(end)));
            times.minute(time).ifPresent(minute -> picks.take(Role.MINUTE.key(), List.of(minute)));
        });
        if (grid.isEmpty() || timesAcross) {
            times.date().ifPresent(date -> picks.take(Role.DATE.key(), List.of(date)));
        }
        picks.take(Role.QUEUE.key(), times.queues());
    }

    private void choose(WantedColumn column) {
        if (!picks.isUndecided(column.name())) {
            return;
        }

        boolean isAht = column.plays(Role.AHT) && wanted.seeks(Role.AHT);
        HandleTimeChoice handleTime = isAht ? new HandleTimeChoice(header, picks) : null;
        List<Heading> equals = picks.best(heading -> {
            int rank = picks.redundant.contains(heading) ? 0 : rank(column, heading);
            boolean hasData = (column.isNumeric() ? header.figures(heading) : header.filled(heading)) > 0;
            boolean onlyWords = !hasData
                    && header.filled(heading) > 0
                    && !column.parameter().isRequired()
                    && !heading.isCalled(column.name());
            return rank == 0 || onlyWords ? 0 : rank + (hasData ? HAS_DATA : 0);
        });
        List<Heading> best = isAht ? PartHeadings.withoutCallLengths(equals) : equals;
        if (handleTime != null && handleTime.takeParts(best)) {
            return;
        }
        if (dayBlocks.isPresent()) {
            DayBlocks days = dayBlocks.get();
            picks.take(column.name(), days.onEveryDay(picks.one(column.name(), days.onFirstDay(best))));
            return;
        }
        boolean takesAll = column.isList()
                || grid.filter(axis -> axis.isRepeatedBy(best, header)).isPresent();
        picks.take(column.name(), takesAll ? best : picks.one(column.name(), best));
    }

    /** How well a header names a parameter: 0 not at all. */
    public int rank(WantedColumn column, Heading heading) {

        // "LOS" is a level of service too.
        if (column.parameter().unit() == Unit.SECONDS
                && heading.phrase().hasAny(Set.of(Word.SERVICE_LEVEL, Word.STAY))
                && header.holdsPercentages(heading)) {
            return 0;
        }
        return column.rule() != null ? column.rule().rank(heading.phrase()) : heading.rank(column.parameter());
    }
}
