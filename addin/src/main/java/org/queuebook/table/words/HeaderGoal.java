package org.queuebook.table.words;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time that the header of a service level states, as "Target SL (30s)" and "Target (80/20)" do. Its unit is not that
 * of the cells, which hold shares.
 *
 * @param rest the meaning of the header without the time
 */
public record HeaderGoal(double seconds, Phrase rest) {
    /** Only what is surely a percentage and seconds: 20/80 is turned round, 80/2 may be minutes and 90/24 hours. */
    public static final Pattern GOAL = Pattern.compile("([5-9]\\d) ?%? ?/ ?([1-9]\\d?[05]) ?(?:s|secs?)?");

    private static final Pattern TIME = Pattern.compile("(?<![\\d:.,])(\\d{1,4}(?:[.,]\\d{1,2})?)[ _-]?(\\p{L}+|\")");
    private static final Pattern PAIR = Pattern.compile("(?<![\\d/])" + GOAL.pattern() + "(?![\\d/])");
    private static final Set<Word> OF_A_TARGET = EnumSet.of(
            Word.GOAL, Word.SERVICE_LEVEL, Word.REQUIRED, Word.MINIMUM, Word.PERCENT, Word.FRACTION, Word.RATE);
    /** They say what the share is of, as in "Target % of calls answered within 30 s". */
    private static final Set<Word> OF_ITS_SHARE = EnumSet.of(Word.CALLS, Word.ANSWERED, Word.WITHIN);

    /** Beside the word "target" alone, a longer time in seconds is hardly a time to answer in. */
    private static final double LONGEST_BARE_GOAL = 300;

    public static Optional<HeaderGoal> in(String text) {
        Matcher time = TIME.matcher(text);
        while (time.find()) {
            Word unit = time.group(2).equals("\"") ? Word.SECONDS : Vocabulary.word(Vocabulary.key(time.group(2)));
            if (unit == Word.SECONDS || unit == Word.MINUTES || unit == Word.HOURS) {
                return Optional.of(new HeaderGoal(
                        Double.parseDouble(time.group(1).replace(',', '.')) * unit.seconds(), without(text, time)));
            }
        }
        Matcher pair = PAIR.matcher(text);
        return pair.find()
                ? Optional.of(new HeaderGoal(Integer.parseInt(pair.group(2)), without(text, pair)))
                : Optional.empty();
    }

    /** The meaning of a header that is that of a service level with its time; empty for any other. */
    public static Optional<Phrase> meaning(String text) {
        return in(text).filter(HeaderGoal::isOfServiceLevel).map(goal -> goal.rest.keeping(OF_A_TARGET));
    }

    /** "Target (30 min)" may be the calls to make in a half-hour, and "Target calls (30 min)" is. */
    private boolean isOfServiceLevel() {
        boolean saysShare = rest.has(Word.SERVICE_LEVEL) || rest.has(Word.PERCENT) || rest.has(Word.WITHIN);
        Set<Word> allowed = EnumSet.copyOf(OF_A_TARGET);
        if (saysShare) {
            allowed.addAll(OF_ITS_SHARE);
        }
        return rest.isOnly(allowed)
                && (rest.has(Word.SERVICE_LEVEL)
                        || (rest.has(Word.GOAL) && (saysShare || seconds <= LONGEST_BARE_GOAL)));
    }

    /** The two sides are read apart, since "in" and "target" would join to the phrase of a result. */
    private static Phrase without(String text, Matcher time) {
        return Phrase.of(text.substring(0, time.start())).and(Phrase.of(text.substring(time.end())));
    }
}
