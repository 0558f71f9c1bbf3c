package org.queuebook.table.headers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.queuebook.table.cells.RawColumn;
import org.queuebook.table.request.Role;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;

/**
 * Finds the counts beside the calls: of those handled, abandoned and held.
 *
 * @param among the table's columns
 */
record CountHeadings(HeaderRow header, List<Heading> among, Heading calls) {
    private static final Set<Word> OF_A_SHARE = Word.named("ABANDON CALLS PERCENT RATE ACTUAL");
    private static final Set<Word> VERSIONS = Word.named("FORECAST ACTUAL");

    /** A count beside the offered calls is at most this multiple of them. */
    private static final double MOST_OF_OFFERED = 1.5;

    /** The handled calls are at least this share of the offered. */
    private static final double LEAST_HANDLED = 0.25;

    /** In a quiet interval a count may pass those bounds by so many calls. */
    private static final int SLACK_CALLS = 3;

    /** The columns that fit a count best, of which there are several in a tie. */
    List<Heading> best(Role role) {
        return ColumnPicks.best(among, heading -> rank(role, heading));
    }

    /** Genesys heads a count "Handle" or "Hold", beside the times under "Avg Handle" and "Total Hold". */
    boolean isBareCount(Heading heading) {
        Set<Word> words = heading.phrase().words();
        if (!(words.equals(Set.of(Word.AHT)) || words.equals(Set.of(Word.HOLD)))
                || Vocabulary.tokens(heading.text()).size() > 1
                || TimeBasis.of(heading) != TimeBasis.UNSTATED
                || among.stream()
                        .noneMatch(other -> other.phrase().words().containsAll(words)
                                && TimeBasis.of(other) != TimeBasis.UNSTATED)) {
            return false;
        }
        double[] counts = header.sizes(heading);
        double[] offered = header.sizes(calls);
        // Calls that run over from the interval before are handled in this one, and some of its own hang up.
        return holdsCounts(heading)
                && IntStream.range(0, counts.length)
                        .noneMatch(i -> counts[i] > MOST_OF_OFFERED * offered[i] + SLACK_CALLS
                                || (words.contains(Word.AHT) && counts[i] < LEAST_HANDLED * offered[i] - SLACK_CALLS));
    }

    private int rank(Role role, Heading heading) {
        Phrase phrase = heading.phrase();
        boolean isBare =
                role != Role.ABANDONED && phrase.has(role == Role.HELD ? Word.HOLD : Word.AHT) && isBareCount(heading);

        int rank = role.rank(isBare ? phrase.and(new Phrase(Set.of(Word.COUNT), Set.of())) : asCount(heading));
        List<String> tokens = Vocabulary.tokens(heading.name());
        // A number in the header makes it a band of waits, as in "Abandoned 0-10".
        if (rank == 0
                || !holdsCounts(heading)
                || tokens.stream()
                        .anyMatch(token ->
                                Character.isDigit(token.charAt(0)) || Vocabulary.isListed("abandon_share", token))) {
            return 0;
        }
        return 8 * rank
                + (phrase.keeping(VERSIONS).equals(calls.phrase().keeping(VERSIONS)) ? 32 : 0)
                + (role == Role.HANDLED && tokens.stream().anyMatch(token -> Vocabulary.isListed("handled", token))
                        ? 4
                        : 0)
                + (phrase.has(Word.COUNT) ? 2 : 0)
                + (role == Role.ABANDONED && phrase.has(Word.TOTAL) ? 1 : 0);
    }

    /** "Abandoned in queue" and "Lost calls" are abandons, but perhaps not all of them. */
    private static Phrase asCount(Heading heading) {
        Phrase phrase = heading.phrase();
        List<String> tokens = Vocabulary.tokens(heading.name());
        List<String> rest = tokens.stream()
                .filter(token -> !Vocabulary.isListed("unanswered", token) && Vocabulary.word(token) != Word.QUEUE)
                .toList();
        boolean isKindOfAbandon = tokens.stream().anyMatch(token -> Vocabulary.isListed("unanswered", token))
                || (phrase.has(Word.ABANDON) && rest.size() < tokens.size());
        if (isKindOfAbandon) {
            return Phrase.of(String.join(" ", rest)).and(new Phrase(Set.of(Word.ABANDON), Set.of("some")));
        }
        return phrase.hasListed("held") ? new Phrase(Set.of(Word.HELD), Set.of()) : phrase;
    }

    /** The one column of the measured share that hung up. A share that never varies is a goal. */
    Optional<Heading> abandonShare() {
        List<Heading> shares = among.stream()
                .filter(heading -> heading.phrase().has(Word.ABANDON)
                        && OF_A_SHARE.containsAll(heading.phrase().words()))
                .filter(heading ->
                        heading.phrase().hasAny(Set.of(Word.PERCENT, Word.RATE)) || header.holdsPercentages(heading))
                .filter(heading -> header.figures(heading) > 0 && !header.isConstant(heading, 1))
                .toList();
        return shares.size() == 1 ? Optional.of(shares.get(0)) : Optional.empty();
    }

    /** A share under such a header has a percent sign or is below 1, and a time has a colon. */
    private boolean holdsCounts(Heading heading) {
        RawColumn cells = header.body(heading);
        double[] sizes = header.sizes(heading);
        boolean areFractions = Arrays.stream(sizes).anyMatch(size -> size > 0 && size < 1)
                && Arrays.stream(sizes).noneMatch(size -> size > 1);
        return header.filled(heading) > 0
                && !areFractions
                && !header.holdsPercentages(heading)
                && IntStream.range(0, cells.size())
                        .noneMatch(i -> cells.format(i).isTemporal()
                                || cells.text(i).contains(":")
                                || (header.figures(heading) == 0 && !Vocabulary.isMissing(cells.text(i))));
    }
}
