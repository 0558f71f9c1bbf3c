package org.queuebook.table.headers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.table.request.Role;

/** The columns that have been given to something so far, those that are still free, and the questions that remain. */
final class ColumnPicks {
    final Map<String, List<Heading>> chosen = new LinkedHashMap<>();
    final List<Heading> free = new ArrayList<>();
    final List<QueuebookException> doubts = new ArrayList<>();

    /** Free columns that only repeat a chosen one in another form, and so are no rivals of it. */
    final Set<Heading> redundant = new HashSet<>();

    List<Heading> of(String name) {
        return chosen.getOrDefault(name, List.of());
    }

    Optional<Heading> first(Role role) {
        return of(role.key()).stream().findFirst();
    }

    boolean isUndecided(String name) {
        return !chosen.containsKey(name);
    }

    /** The free columns of the highest rank above 0. */
    List<Heading> best(ToIntFunction<Heading> rank) {
        return best(free, rank);
    }

    static List<Heading> best(List<Heading> among, ToIntFunction<Heading> rank) {
        int[] ranks = among.stream().mapToInt(rank).toArray();
        int top = IntStream.of(ranks).max().orElse(0);
        return IntStream.range(0, ranks.length)
                .filter(i -> top > 0 && ranks[i] == top)
                .mapToObj(among::get)
                .toList();
    }

    /** One of some columns that fit equally well, with a question if nothing decides among them. */
    List<Heading> one(String name, List<Heading> equals) {
        if (equals.size() <= 1) {
            return equals;
        }
        TiedColumns tie = new TiedColumns(name, equals);
        if (tie.addUp()) {
            return equals;
        }
        tie.count()
                .ifPresent(count ->
                        equals.stream().filter(other -> !other.equals(count)).forEach(redundant::add));
        Optional<Heading> alike = first(Role.CALLS)
                .filter(calls -> !name.equals(Role.ABANDONED.key()))
                .map(Heading::phrase)
                .flatMap(tie::goingWith)
                .or(tie::count);
        if (alike.isEmpty()) {
            doubts.add(tie.question());
        }
        return List.of(alike.orElse(equals.get(0)));
    }

    void take(String name, List<Heading> headings) {
        if (isUndecided(name) && !headings.isEmpty()) {
            chosen.put(name, headings);
            remove(headings);
        }
    }

    void remove(List<Heading> headings) {
        Set<Integer> columns = headings.stream().map(Heading::column).collect(Collectors.toSet());
        free.removeIf(heading -> columns.contains(heading.column()));
    }
}
