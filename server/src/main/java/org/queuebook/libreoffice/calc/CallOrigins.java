package org.queuebook.libreoffice.calc;

import static com.sun.star.uno.UnoRuntime.queryInterface;

import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;

/**
 * Finds out where a call comes from. Calc tells an add-in the document but not the cell. It passes a blank cell as 0,
 * passes a whole range where a plain formula means one of its cells, and does not say which way an array formula lies.
 * Each of those would give a wrong number with no warning, so the formula is looked up in the document.
 *
 * <p>A {@link CallSearch} serves all the calls of one recalculation. Calc may compute a cell before it reports the edit
 * that changed it, so a search also ends at a pause between calls.
 */
final class CallOrigins implements XModifyListener {
    /** Longer than the gap between two calls of one recalculation, and far shorter than a person's edit. */
    private static final long PAUSE_NANOS = 1_000_000;

    /** A search outlasts a pause as long as its own reading took, up to this, so it at most doubles the time. */
    private static final long LONGEST_PAUSE_NANOS = 200_000_000;

    private @Nullable Object watched;
    private volatile @Nullable CallSearch search;
    private long lastCall;

    /** What the cells that could have made a call add to it: one placing, or several where they cannot be told apart. */
    Set<PlaceEffects> placings(Object caller, PassedCall call) {
        try {
            CallSearch current = search;
            if (current == null || !UnoRuntime.areSame(caller, watched)) {
                XSpreadsheetDocument document = queryInterface(XSpreadsheetDocument.class, caller);
                if (document == null) {
                    return Set.of(PlaceEffects.AS_PASSED); // A macro's call has no cell.
                }
                watch(caller);
                current = new CallSearch(new CalcDocument(document));
                search = current;
            }
            return current.placings(call);
        } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException unread) {
            throw QueuebookException.wrongType(
                            "formula",
                            "LibreOffice did not let the formula's cells be read; recalculate with Ctrl+Shift+F9")
                    .causedBy(unread);
        }
    }

    /** Notes the end of any call. */
    void callEnded() {
        lastCall = System.nanoTime();
    }

    /** Notes the start of any call. */
    void callBegins() {
        CallSearch current = search;
        if (current != null && hasLapsed(current)) {
            search = null;
        }
    }

    @Override
    public void modified(EventObject event) {
        search = null;
    }

    @Override
    public void disposing(EventObject event) {
        search = null;
        watched = null;
    }

    private boolean hasLapsed(CallSearch current) {
        long pause = Math.max(PAUSE_NANOS, Math.min(current.readingNanos(), LONGEST_PAUSE_NANOS));
        return !current.isAsking() && System.nanoTime() - lastCall > pause;
    }

    private void watch(Object document) {
        if (UnoRuntime.areSame(document, watched)) {
            return;
        }
        if (watched != null) {
            queryInterface(XModifyBroadcaster.class, watched).removeModifyListener(this);
        }
        queryInterface(XModifyBroadcaster.class, document).addModifyListener(this);
        watched = document;
    }
}
