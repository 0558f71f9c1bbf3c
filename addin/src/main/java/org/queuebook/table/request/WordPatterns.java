package org.queuebook.table.request;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/**
 * The usual rule for a header. It fits if it has all the words of one pattern, and no known word that is not allowed.
 *
 * @param qualifiers the lists of the vocabulary whose words leave a header as good a fit as it is without
 * @param secondBest the words that put a header behind one without them
 */
public record WordPatterns(
        List<Set<Word>> patterns,
        Set<Word> allowed,
        boolean allowsUnknown,
        List<String> qualifiers,
        Set<Word> secondBest)
        implements HeaderRule {
    /**
     * A rule from the names of {@link Word}s, as in {@code of("MAXIMUM OCCUPANCY, GOAL OCCUPANCY", "AGENTS SHARE")}.
     *
     * @param alsoAllowed other words, among which DURATION and SHARE stand for all units of their kind
     */
    public static WordPatterns of(String patterns, String alsoAllowed) {
        String others = alsoAllowed
                .replace("DURATION", "MILLISECONDS SECONDS MINUTES HOURS DAYS MINUTES_SECONDS HOURS_MINUTES")
                .replace("SHARE", "PERCENT FRACTION RATE");
        List<Set<Word>> each = Stream.of(patterns.split(",")).map(Word::named).toList();
        return new WordPatterns(each, Word.named(patterns + " " + others), false, List.of(), Set.of());
    }

    /** The same, but a header with unknown words fits too, if less well. */
    public WordPatterns lenient() {
        return new WordPatterns(patterns, allowed, true, qualifiers, secondBest);
    }

    WordPatterns qualifiedBy(String... lists) {
        return new WordPatterns(patterns, allowed, allowsUnknown, List.of(lists), secondBest);
    }

    WordPatterns behindWith(Word word) {
        return new WordPatterns(patterns, allowed, allowsUnknown, qualifiers, Set.of(word));
    }

    @Override
    public int rank(Phrase header) {
        boolean exact = isExact(header);
        if (!allowed.containsAll(header.words())
                || patterns.stream().noneMatch(header.words()::containsAll)
                || !(exact || allowsUnknown)) {
            return 0;
        }
        // Calls of some unknown kind are no better than those answered, and no worse.
        boolean isFirstChoice = (exact || header.has(Word.OFFERED)) && !header.hasListed(Vocabulary.DRAFT);
        int kind = header.hasAny(secondBest) ? 0 : isFirstChoice ? 2 : 1;
        return 2 + (header.has(Word.PAST) ? 0 : 4) + kind + (exact ? 1 : 0);
    }

    /** Whether a header says no more than the rule asks, as it does if it names a queue or has an unknown word. */
    boolean isExact(Phrase header) {
        return header.unknown().stream()
                        .allMatch(word -> qualifiers.stream().anyMatch(list -> Vocabulary.isListed(list, word)))
                && (!header.has(Word.QUEUE) || patterns.contains(Set.of(Word.QUEUE)));
    }
}
