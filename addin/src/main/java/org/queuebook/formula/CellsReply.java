package org.queuebook.formula;

import java.util.List;
import org.queuebook.catalog.Answer;
import org.queuebook.catalog.NumberText;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/**
 * The {@code format=cells} reply. Saved workbooks pick from it by position, so <b>the layout can never change</b>.
 *
 * <pre>
 *   1 to  10  ok, partial, or the kind of a failure of the whole call
 *  11 to 300  the reason for the first failure; blank when ok
 * 301 to 325  the first measure, aligned right, or the error value of its failure; then 25 characters for each other
 * </pre>
 *
 * A call that fails whole has one field, its error value. The reply is ASCII and neither starts nor ends with a space,
 * so no decoding or trimming on the way can move a field.
 */
public final class CellsReply {
    static final int STATUS_WIDTH = 10;
    static final int MESSAGE_WIDTH = 290;

    /** The longest double has 24 characters. */
    static final int FIELD_WIDTH = 25;

    /** Where the first measure starts, counting from 1 as {@code MID} does. */
    static final int FIRST_FIELD = STATUS_WIDTH + MESSAGE_WIDTH + 1;

    /** The most measures that fit the 32,767 characters of a cell. */
    public static final int MOST_MEASURES = (Short.MAX_VALUE - STATUS_WIDTH - MESSAGE_WIDTH) / FIELD_WIDTH;

    private CellsReply() {}

    /** The reply to a query, which is still encoded. A refusal is a reply too. */
    public static String of(String function, String query) {
        try {
            return of(answers(Query.parse(function, query)));
        } catch (QueuebookException refusal) {
            return failure(refusal);
        }
    }

    /** The reply that holds these answers. */
    public static String of(List<Answer> answers) {
        StringBuilder fields = new StringBuilder(FIELD_WIDTH * answers.size());
        String reason = "";
        for (Answer answer : answers) {
            if (answer instanceof Answer.Failed failed && reason.isEmpty()) {
                String message = failed.failure().getMessage();
                String label = answer.ask().label();
                reason = message.startsWith(label) || label.equals(MeasureText.VALUE.text())
                        ? message
                        : label + ": " + message;
            }
            fields.append(field(text(answer)));
        }
        return head(reason.isEmpty() ? "ok" : "partial", reason) + fields;
    }

    /** The reply to a call that fails as a whole. */
    public static String failure(QueuebookException failure) {
        return head(failure.kind().code(), failure.getMessage()) + field(errorValue(failure));
    }

    /** A query's answers; refused before any is computed if a reply cannot hold them all. */
    static List<Answer> answers(Query query) {
        Check.limit("get in measures, for one cell,", (double) query.size(), MOST_MEASURES);
        return query.answers();
    }

    /** The reason in a reply, as {@link Picker#message()} shows it. */
    public static String message(String reply) {
        return reply.substring(STATUS_WIDTH, STATUS_WIDTH + MESSAGE_WIDTH)
                .strip()
                .replaceAll(" +", " ");
    }

    /** Whether two texts are replies with the same status and as many measures. */
    public static boolean alike(String one, String other) {
        return one.length() == other.length()
                && one.length() > STATUS_WIDTH + MESSAGE_WIDTH
                && one.regionMatches(0, other, 0, STATUS_WIDTH);
    }

    /** The error value that stands for a failure in a cell. */
    public static String errorValue(QueuebookException failure) {
        return switch (failure.kind()) {
            case INVALID -> failure.isWrongType() ? "#VALUE!" : "#NUM!";
            case UNKNOWN -> "#N/A";
            case NO_ANSWER, TOO_LARGE -> "#NUM!";
        };
    }

    /** A number too small for a spreadsheet to hold is sent as 0, which {@code NUMBERVALUE} can read. */
    static String text(Answer answer) {
        if (answer instanceof Answer.Numeric numeric) {
            return Math.abs(numeric.number()) < Double.MIN_NORMAL ? "0" : NumberText.exact(numeric.number());
        }
        return answer instanceof Answer.Text words ? words.text() : errorValue(((Answer.Failed) answer).failure());
    }

    private static String head(String status, String message) {
        String shown = ascii(message, MESSAGE_WIDTH);
        return status + " ".repeat(STATUS_WIDTH - status.length()) + shown + " ".repeat(MESSAGE_WIDTH - shown.length());
    }

    private static String field(String text) {
        String shown = ascii(text, FIELD_WIDTH);
        return " ".repeat(FIELD_WIDTH - shown.length()) + shown;
    }

    private static String ascii(String text, int width) {
        char[] letters = (text.length() > width ? text.substring(0, width - 3) + "..." : text).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] < ' ' || letters[i] > '~') {
                letters[i] = '?';
            }
        }
        return new String(letters);
    }
}
