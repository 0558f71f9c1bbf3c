package org.queuebook.table.headers;

import java.util.List;
import java.util.Set;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/** What a header says of a time: that it is of one call, or of all the calls of its row together. */
public enum TimeBasis {
    /** It says so in a word. */
    AVERAGE,
    /** It is an abbreviation such as AHT, which people also put above totals. */
    USUALLY_AVERAGE,
    UNSTATED,
    TOTAL;

    public static TimeBasis of(Heading heading) {
        // A phrase such as "tiempo medio de atención" hides the meaning of its words.
        List<String> tokens = Vocabulary.tokens(heading.text());
        if (says(heading, Word.AVERAGE) || tokens.stream().anyMatch(token -> Vocabulary.isListed("per", token))) {
            return AVERAGE;
        }
        String name = Vocabulary.key(heading.name().replaceFirst("[(\\[].*", ""));
        if (Vocabulary.isListed("averages", name)
                || tokens.stream().anyMatch(token -> Vocabulary.isListed("averages", token))) {
            return USUALLY_AVERAGE;
        }
        if (says(heading, Word.TOTAL) || Vocabulary.isListed("totals", name)) {
            return TOTAL;
        }
        return heading.phrase().hasAny(Set.of(Word.STAY, Word.CONSULTATION)) ? AVERAGE : UNSTATED;
    }

    boolean isAverage() {
        return this == AVERAGE || this == USUALLY_AVERAGE;
    }

    /** Whether a hold time is spread over every call, and not only over those that were held. */
    public static boolean isOfEveryCall(Heading hold) {
        return hold.phrase().hasListed("every_call");
    }

    private static boolean says(Heading heading, Word word) {
        return heading.phrase().has(word)
                || Vocabulary.tokens(heading.name()).stream().anyMatch(token -> Vocabulary.word(token) == word);
    }
}
