package org.queuebook.workbook;

import org.queuebook.failure.JavaMemory;
import org.queuebook.failure.QueuebookException;

/**
 * Counts the memory that one piece of a file takes as it is read, so that a file made to exhaust the heap is refused
 * well before it does.
 */
public final class HeapBudget {
    /** About what an object and the reference to it take, beside its content. */
    private static final int OBJECT_BYTES = 56;

    private static final int SHARE_OF_HEAP = 3;

    private final String what;
    private long left = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;

    /** Starts a budget of a third of the heap for something named in the refusal. */
    public HeapBudget(String what) {
        this.what = what;
    }

    /** Counts one object with so many bytes of content. */
    public void spend(long bytes) {
        left -= OBJECT_BYTES + bytes;
        if (left < 0) {
            throw QueuebookException.tooLarge(what + " needs more than a third of the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java may use; " + JavaMemory.allowMore());
        }
    }

    /** Counts a string, and returns it. */
    public String keep(String text) {
        spend(text.length());
        return text;
    }
}
