package org.queuebook.table.headers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.notes.Remedies;
import org.queuebook.table.request.Overrides;
import org.queuebook.table.request.Role;
import org.queuebook.table.words.Word;

/** Chooses between a whole handle time and its parts, and then the parts. */
final class HandleTimeChoice {
    private static final Set<Word> TIMES = Word.named("TIME LENGTH AVERAGE TOTAL SECONDS MINUTES");
    private static final Set<Word> NO_PART =
            Word.named("MAXIMUM MINIMUM PERCENT RATE COUNT PAST GOAL OTHER EXCLUDING ABANDON");

    private final HeaderRow header;
    private final ColumnPicks picks;
    private final PartHeadings parts;

    HandleTimeChoice(HeaderRow header, ColumnPicks picks) {
        this.header = header;
        this.picks = picks;
        List<Heading> candidates = new ArrayList<>(picks.free);
        Role.PARTS_OF_AHT.forEach(part -> candidates.addAll(picks.of(part.key())));
        this.parts = new PartHeadings(header, candidates);
        for (Role role : List.of(Role.AHT, Role.TALK, Role.HOLD, Role.WRAP)) {
            picks.free.stream().filter(heading -> parts.isBeaten(role, heading)).forEach(picks.redundant::add);
        }
    }

    /** A handle time that the user names as a sum, or whose header is that of a talk time, is read in parts. */
    static void splitNamed(ColumnPicks picks) {
        List<Heading> named = picks.of(Role.AHT.key());
        boolean isTalk = named.size() == 1
                && PartHeadings.fit(Role.TALK, named.get(0)) > 0
                && Role.AHT.rank(named.get(0).phrase()) == 0;
        if ((named.size() > 1 || isTalk) && picks.isUndecided(Role.TALK.key())) {
            picks.chosen.remove(Role.AHT.key());
            picks.chosen.put(Role.TALK.key(), named.subList(0, 1));
        }
        if (named.size() > 1) {
            Map<Boolean, List<Heading>> rest = named.stream()
                    .skip(1)
                    .collect(Collectors.partitioningBy(part -> Role.HOLD.rank(part.phrase()) > 0));
            picks.chosen.putIfAbsent(Role.HOLD.key(), rest.getOrDefault(true, List.of()));
            picks.chosen.putIfAbsent(Role.WRAP.key(), rest.getOrDefault(false, List.of()));
        }
    }

    /** Takes the parts, if they are there and better than the best whole handle times, and tells whether it did. */
    boolean takeParts(List<Heading> wholes) {
        boolean areNamed =
                Role.PARTS_OF_AHT.stream().anyMatch(part -> picks.first(part).isPresent());
        if (!areNamed
                && !wholes.stream()
                        .allMatch(whole -> header.figures(whole) == 0 ? parts.hasData(Role.TALK) : parts.beat(whole))) {
            return false;
        }
        boolean holdIsNamed = picks.first(Role.HOLD).isPresent();
        take(
                Role.TALK,
                heading -> holdIsNamed && parts.containsHold(heading) && parts.rank(Role.TALK, heading) > 0
                        ? 1
                        : parts.rank(Role.TALK, heading));
        Heading talk = picks.first(Role.TALK).orElse(null);
        if (talk == null) {
            return false;
        }
        if (!PartHeadings.containsWrap(talk)) {
            take(Role.WRAP, heading -> parts.rank(Role.WRAP, heading));
            askAboutStray(Role.WRAP, Word.WRAP);
        }
        if (!parts.containsHold(talk) && picks.isUndecided(Role.HOLD.key())) {
            take(Role.HOLD, heading -> parts.rank(Role.HOLD, heading));
            picks.first(Role.WRAP).ifPresent(wrap -> {
                take(Role.HOLD, heading -> PartHeadings.isHoldBetween(talk, heading, wrap) ? 1 : 0);
                picks.first(Role.HOLD)
                        .filter(hold -> PartHeadings.mayContainHold(talk, wrap))
                        .ifPresent(hold -> askAboutHold(talk, hold));
            });
            askAboutStray(Role.HOLD, Word.HOLD);
        }
        return true;
    }

    private void take(Role part, ToIntFunction<Heading> rank) {
        if (picks.isUndecided(part.key())) {
            picks.take(part.key(), picks.one(part.key(), picks.best(rank)));
        }
    }

    /** A time that speaks of a missing part, under a header that is not understood, must not be left out in silence. */
    private void askAboutStray(Role part, Word word) {
        picks.free.stream()
                .filter(heading ->
                        picks.isUndecided(part.key()) && heading.phrase().has(word) && header.typical(heading) > 0)
                .filter(heading ->
                        heading.phrase().hasAny(TIMES) && !heading.phrase().hasAny(NO_PART))
                .findFirst()
                .ifPresent(stray -> picks.doubts.add(QueuebookException.invalid(
                        part.key(),
                        Message.of(
                                "column " + stray.describe() + " could be the " + part.key()
                                        + " of the handle time; add it with ",
                                Remedies.column(part.key(), stray.column()),
                                ", or leave it out with ",
                                Remedy.of("column", part.key(), Overrides.NO_COLUMN)))));
    }

    private void askAboutHold(Heading talk, Heading hold) {
        String name = Role.HOLD.key();
        picks.doubts.add(QueuebookException.invalid(
                name,
                Message.of(
                        "the headers are those of Five9, whose talk time (" + talk.describe() + ") has the hold ("
                                + hold.describe() + ") in it already; if that is so, give ",
                        Remedy.of("column", name, Overrides.NO_COLUMN),
                        ", and otherwise ",
                        Remedies.column(name, hold.column()))));
    }
}
