package org.queuebook.table.headers;

import java.util.List;
import java.util.Set;
import org.queuebook.table.request.Role;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/**
 * Ranks the columns that may hold a handle time, or its talk, hold and wrap, so that each part counts once.
 *
 * @param candidates the table's columns that hold nothing else
 */
public record PartHeadings(HeaderRow header, List<Heading> candidates) {
    private static final Set<Word> PARTS = Word.named("TALK HOLD WRAP");
    private static final Set<Word> VERSIONS = Word.named("FORECAST ACTUAL PAST GOAL");

    /** Two averages of one time differ by less than this factor, and a total of two calls or more by more. */
    private static final double APART = 1.5;

    /** How well a column fits a part: 0 not at all. A handle time less its wrap-up, or the length of a call, is the talk time of last resort. */
    int rank(Role part, Heading heading) {
        int rank = part == Role.TALK && (lacksWrap(heading) || isCallLength(heading)) && hasData(Role.WRAP)
                ? 1
                : fit(part, heading);
        if (rank == 0 || isBeaten(part, heading)) {
            return 0;
        }
        // A talk time with the hold in it spares the question of what the hold is an average of.
        int preference = part == Role.TALK && containsHold(heading) && rank > 1 ? 2 : 0;
        return rank + preference + (header.figures(heading) > 0 ? ColumnChoice.HAS_DATA : 0);
    }

    boolean hasData(Role part) {
        return candidates.stream().anyMatch(heading -> rank(part, heading) > ColumnChoice.HAS_DATA);
    }

    /** Whether another column has the same time in a form that is surer to read. */
    boolean isBeaten(Role role, Heading heading) {
        return fit(role, heading) > 0
                && candidates.stream()
                        .anyMatch(other -> !other.equals(heading)
                                && fit(role, other) > 0
                                && header.typical(other) > 0
                                && (!isCallLength(other) || isCallLength(heading))
                                && parts(other).equals(parts(heading))
                                && other.phrase()
                                        .keeping(VERSIONS)
                                        .equals(heading.phrase().keeping(VERSIONS))
                                && (role == Role.HOLD ? holdBeats(other, heading) : beats(other, heading)));
    }

    /** Whether a column that stands for the talk time has the hold in it. One beside "Talk less hold" has. */
    boolean containsHold(Heading talk) {
        Phrase excluded = excluded(talk);
        return !excluded.has(Word.HOLD)
                && (isCallLength(talk)
                        || talk.phrase().has(Word.HOLD)
                        || (talk.phrase().has(Word.AHT) && excluded.has(Word.WRAP))
                        || candidates.stream()
                                .anyMatch(other -> other.phrase().has(Word.TALK)
                                        && excluded(other).has(Word.HOLD)));
    }

    static boolean containsWrap(Heading talk) {
        return parts(talk).contains(Word.WRAP);
    }

    /** Whether the talk time is Five9's, which has the hold in it and does not say so. */
    public static boolean mayContainHold(Heading talk, Heading wrap) {
        return !excluded(talk).has(Word.HOLD)
                && Vocabulary.spellings("five9_wrap").stream()
                        .map(String::strip)
                        .anyMatch(wrap.name()::contains);
    }

    /** Whether the parts are a better handle time than a column that is last week's, a goal, or only the call's length. */
    boolean beat(Heading whole) {
        boolean isWeak = isCallLength(whole) || whole.phrase().hasAny(Set.of(Word.PAST, Word.GOAL));
        return isWeak && hasPresentData(Role.TALK) && hasPresentData(Role.WRAP);
    }

    /** The handle times among columns that fit equally well, or all of them if they are only lengths of calls. */
    static List<Heading> withoutCallLengths(List<Heading> equals) {
        List<Heading> wholes =
                equals.stream().filter(heading -> !isCallLength(heading)).toList();
        return wholes.isEmpty() ? equals : wholes;
    }

    /** Several languages have one word for hold and for waiting. Between talk and wrap it is the hold. */
    static boolean isHoldBetween(Heading talk, Heading heading, Heading wrap) {
        return heading.column() == talk.column() + 1
                && wrap.column() == talk.column() + 2
                && heading.phrase().has(Word.WAIT);
    }

    /** A talk time may name the other parts that it has or lacks, as in "Talk and hold" and "Talk less hold". */
    static int fit(Role role, Heading heading) {
        Phrase phrase = heading.phrase();
        boolean namesOthers = role == Role.TALK
                && phrase.has(Word.TALK)
                && phrase.hasAny(Set.of(Word.HOLD, Word.WRAP))
                && !phrase.has(Word.AHT)
                // Avaya's "holdacdtime" is a hold.
                && Vocabulary.keys(Set.of(Word.HOLD)).noneMatch(Vocabulary.key(heading.name())::startsWith);
        return role.rank(
                namesOthers
                        ? phrase.without(Word.HOLD, Word.WRAP, Word.EXCLUDING).keeping(phrase.words())
                        : phrase);
    }

    private boolean beats(Heading other, Heading heading) {
        if (TimeBasis.of(heading) == TimeBasis.TOTAL) {
            return TimeBasis.of(other) != TimeBasis.TOTAL
                    && (TimeBasis.of(other).isAverage() || isSameKind(other, heading));
        }
        return TimeBasis.of(heading) == TimeBasis.UNSTATED
                && TimeBasis.of(other).isAverage()
                && isSameKind(other, heading)
                && Math.abs(Math.log(header.typical(heading) / header.typical(other))) > Math.log(APART);
    }

    /** An average hold may be of the held calls only, so one of every call comes first, and then the total. */
    private boolean holdBeats(Heading other, Heading heading) {
        if (TimeBasis.isOfEveryCall(heading) || TimeBasis.isOfEveryCall(other)) {
            return !TimeBasis.isOfEveryCall(heading);
        }
        return TimeBasis.of(heading) != TimeBasis.TOTAL
                && (TimeBasis.of(other) == TimeBasis.TOTAL || beats(other, heading));
    }

    private static boolean isSameKind(Heading one, Heading other) {
        return one.phrase().unknown().equals(other.phrase().unknown());
    }

    private boolean hasPresentData(Role part) {
        return candidates.stream()
                .anyMatch(heading -> rank(part, heading) > ColumnChoice.HAS_DATA
                        && !heading.phrase().has(Word.PAST));
    }

    /** "Call duration" ends when the caller hangs up, which is before the wrap-up. */
    private static boolean isCallLength(Heading heading) {
        return Role.AHT.rank(heading.phrase()) > 0
                && !heading.phrase().hasAny(Set.of(Word.AHT, Word.STAY, Word.CONSULTATION))
                && !heading.phrase().hasListed("including");
    }

    private static boolean lacksWrap(Heading heading) {
        return excluded(heading).has(Word.WRAP)
                && Role.AHT.rank(heading.phrase()
                                .without(Word.EXCLUDING, Word.WRAP, Word.HOLD, Word.TIME)
                                .keeping(heading.phrase().words()))
                        > 0;
    }

    /** The parts that a header names and does not exclude. */
    private static Set<Word> parts(Heading heading) {
        return heading.phrase()
                .keeping(PARTS)
                .without(excluded(heading).words().toArray(Word[]::new))
                .words();
    }

    /** The words from "excl." up to any "incl.". */
    private static Phrase excluded(Heading heading) {
        if (!heading.phrase().has(Word.EXCLUDING)) {
            return Phrase.EMPTY;
        }
        List<String> tokens = Vocabulary.tokens(heading.text());
        int start = 0;
        while (start < tokens.size() && !phrase(tokens.subList(0, start)).has(Word.EXCLUDING)) {
            start++;
        }
        return phrase(tokens.stream()
                .skip(start)
                .takeWhile(token -> !Vocabulary.isListed("including", token))
                .toList());
    }

    private static Phrase phrase(List<String> tokens) {
        return Phrase.of(String.join(" ", tokens));
    }
}
