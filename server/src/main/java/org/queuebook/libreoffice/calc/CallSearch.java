package org.queuebook.libreoffice.calc;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the formulas of a document down to those that could have made a call, until all that are left agree on its
 * meaning. The steps grow dearer: the operands in doubt, then all operands, and last asking Calc which of the cells it
 * is computing.
 */
final class CallSearch {
    private final CalcDocument document;
    private final CallSiteReader reader;
    private final Map<String, List<CallSite>> sites = new HashMap<>();
    private final Map<Doubt, Candidates> candidates = new HashMap<>();
    private long readingNanos;

    /** The cell that is being asked whether it is the caller. */
    private @Nullable SheetPlace asked;

    /** All that the first step depends on. A column of like formulas has one, and is then searched only once. */
    private record Doubt(String function, List<Integer> zeros, List<Integer> arrays, boolean run) {}

    private record Candidates(List<CallSite> sites, Set<PlaceEffects> placings) {}

    CallSearch(CalcDocument document) {
        this.document = document;
        this.reader = new CallSiteReader(document);
    }

    /** How long the document took to read. */
    long readingNanos() {
        return readingNanos;
    }

    /** Whether the calls that come now are set off by this search. */
    boolean isAsking() {
        return asked != null;
    }

    /** The placings of the cells that could have made a call. One from a defined name or a dialog is in no cell. */
    Set<PlaceEffects> placings(PassedCall call) throws com.sun.star.uno.Exception {
        Candidates likely = likely(call);
        if (likely.placings().size() == 1 && call.arraysForOneValue().isEmpty()) {
            return likely.placings();
        }
        List<Integer> everywhere =
                IntStream.rangeClosed(0, call.operands().size()).boxed().toList();
        List<CallSite> matching = likely.sites().stream()
                .filter(site -> site.couldGive(call.operands(), everywhere))
                .toList();
        if (placings(matching, call).size() > 1 && !document.iterates()) {
            matching = beingComputed(matching);
        }
        return placings(matching, call);
    }

    private Candidates likely(PassedCall call) throws com.sun.star.uno.Exception {
        List<Integer> zeros = call.doubtfulZeros();
        Doubt doubt = new Doubt(call.name(), zeros, call.arraysForOneValue(), call.asksForSeveral());
        Candidates known = candidates.get(doubt);
        if (known == null) {
            List<CallSite> likely = sites(call.name()).stream()
                    .filter(site -> site.couldGive(call.operands(), zeros))
                    .toList();
            known = new Candidates(likely, placings(likely, call));
            candidates.put(doubt, known);
        }
        return known;
    }

    private List<CallSite> sites(String function) throws com.sun.star.uno.Exception {
        List<CallSite> known = sites.get(function);
        if (known == null) {
            long start = System.nanoTime();
            known = reader.callsOf(function);
            sites.put(function, known);
            readingNanos += System.nanoTime() - start;
        }
        return known;
    }

    /**
     * Asking a cell that is due computes it, and so calls the add-in again. A cell that reads one of the others is not
     * asked, because it might read the caller and then show a circular reference that is none.
     */
    private List<CallSite> beingComputed(List<CallSite> among) throws com.sun.star.uno.Exception {
        SheetPlace outer = asked;
        List<CallSite> own =
                among.stream().filter(site -> site.cell().equals(outer)).toList();
        if (!own.isEmpty()) {
            return own;
        }
        List<CallSite> running = new ArrayList<>();
        List<CallSite> unasked = new ArrayList<>();
        try {
            for (CallSite site : among) {
                asked = site.cell();
                if (readsAnother(site.cell(), among)) {
                    unasked.add(site);
                } else if (document.isBeingComputed(site.cell())) {
                    running.add(site);
                }
            }
        } finally {
            asked = outer;
        }
        return running.isEmpty() ? unasked : running;
    }

    private boolean readsAnother(SheetPlace cell, List<CallSite> among) throws com.sun.star.uno.Exception {
        for (CellRangeAddress range : document.precedents(cell)) {
            if (among.stream()
                    .anyMatch(
                            other -> !other.cell().equals(cell) && other.cell().isIn(range))) {
                return true;
            }
        }
        return false;
    }

    private static Set<PlaceEffects> placings(List<CallSite> sites, PassedCall call) {
        return sites.isEmpty()
                ? Set.of(PlaceEffects.AS_PASSED)
                : sites.stream().map(site -> site.placing(call)).collect(Collectors.toSet());
    }
}
