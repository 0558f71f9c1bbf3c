package org.queuebook.job.staff.plan;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.queuebook.failure.Remedy;

/** The notes on rows that were computed. They stand together so that a later run can tell them from the user's. */
public enum Note {
    OVERLOADED_ROSTER("The roster is overloaded; give a patience to allow for callers who hang up"),
    NO_ASA("These agents cannot keep up with the load, so there is no ASA; raise the target"),
    AFTER_BAD_ROW("Planned from an empty queue, as the interval before has no result"),
    AFTER_BLANK_ROSTER("The roster starts from an empty queue, as the interval before has none"),
    INCOMPLETE_ROSTER(
            "The roster is not judged, as some intervals of this queue have none; write 0 where nobody works"),
    WHOLE_ROSTER("The rostered service level counts whole agents only"),
    NOBODY_ON_DUTY(
            "No agent is on duty while callers still wait; give " + Remedy.of("min_agents", "1") + " to avoid that");

    /** The note on a row that failed: its cell or row, and then the cause. */
    static final Pattern FAILURE = Pattern.compile("(?s)([A-Z]{1,3}[0-9]+|row [0-9]+): (.*)");

    private final String text;

    Note(String text) {
        this.text = text;
    }

    public String text() {
        return text;
    }

    /** Whether a cell's text is one that the job writes. */
    public static boolean isOurs(String text) {
        return FAILURE.matcher(text).matches() || Stream.of(values()).anyMatch(note -> text.startsWith(note.text));
    }
}
