package org.queuebook.failure;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Names in messages: it quotes and lists them, and finds the one that a misspelt name was meant to be.
 *
 * @hidden
 */
@Internal
public final class Spelling {
    private static final int MOST_SHOWN = 60;
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    /**
     * The failure for a name that does not exist, with the nearest one or else the choices: "no measure 'Wg' in mmc;
     * did you mean 'Wq'?".
     *
     * @param where words that follow the name, such as {@code " in mmc"}; may be empty
     */
    public static QueuebookException unknown(String what, String name, CharSequence where, Collection<String> known) {
        String remedy = nearest(name, known)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse(
                        known.isEmpty() || known.size() > MOST_LISTED
                                ? ""
                                : "; choose from " + String.join(", ", known));
        return QueuebookException.unknown(Message.of("no " + what + " " + quote(name), where, remedy));
    }

    /** Choices as a sentence lists them: "a, b or c". */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** The first few of some names, and how many are left: "a, b and 3 more". */
    public static String firstOf(List<String> names, int most) {
        String named = String.join(", ", names.subList(0, Math.min(names.size(), most)));
        return names.size() <= most ? named : named + " and " + (names.size() - most) + " more";
    }

    /** A user's text in quotes, on one line, and cut short if it would swamp a message. */
    public static String quote(String text) {
        String shown = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}+", " ") + "'";
    }

    /** The known name within the fewest edits, if that is at most half the letters. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        if (name.length() > MOST_SHOWN) {
            return Optional.empty();
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String best = null;
        double bestScore = Double.MAX_VALUE;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int edits = edits(typed, lower);
            // Among equals, a slip of one key is likelier than a letter added or dropped.
            double score = edits + (lower.length() == typed.length() ? 0 : 0.5);
            if (2 * edits <= Math.max(typed.length(), lower.length()) && score < bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int edits(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
