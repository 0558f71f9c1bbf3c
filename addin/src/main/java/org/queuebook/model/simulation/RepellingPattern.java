package org.queuebook.model.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.queuebook.failure.Check;

/**
 * Poisson points, reweighted by the factor {@code interaction} for each pair within twice the radius (Strauss). At 0
 * that is the hard core: Poisson points conditioned on no two discs overlapping. The outcome is the number of points.
 *
 * <p>The pattern is the steady state of a process in which candidates are born at the Poisson intensity, are accepted
 * with the factor for each close neighbour, and live a unit exponential time. It is drawn exactly, by dominated coupling
 * from the past (Kendall and Moller): start ever further back, with the fate of the candidates then alive unknown, until
 * no present candidate's fate depends on them. In a crowded pattern that may never happen. It is then the state of that
 * process long after an empty start, and the trace is told so.
 */
public record RepellingPattern(Window window, double intensity, double radius, double interaction)
        implements RandomProcess<Integer> {
    /** The greatest mean number of points before they repel. */
    static final int MOST_POINTS = 20_000;

    /** The furthest start, in mean lives. */
    private static final int LONGEST = 256;

    /** The most candidates held at once, which shortens that to 100 for the largest pattern. */
    private static final int MOST_CANDIDATES = 2_000_000;

    private static final String CROWDED = "the pattern is too crowded to draw exactly; it comes from a long run of the"
            + " birth-death process that has it as its steady state, so it is approximate";

    private enum Fate {
        ACCEPTED,
        REFUSED,
        UNKNOWN
    }

    /** A candidate, which is accepted if it has at most {@code tolerance} close neighbours at its birth. */
    private record Candidate(double x, double y, double birth, double death, int tolerance) {}

    private record Present(double x, double y, double death, Fate fate) {}

    public RepellingPattern {
        Check.limit("intensity x width x height", intensity * window.area(), MOST_POINTS);
    }

    @Override
    public List<String> columns() {
        return List.of("x", "y", "radius");
    }

    @Override
    public Integer run(Draws draws, Trace trace) {
        double mean = intensity * window.area();
        double longest = Math.min(LONGEST, MOST_CANDIDATES / mean);
        List<Candidate> candidates = new ArrayList<>();
        for (int left = draws.events(mean); left > 0; left--) {
            candidates.add(candidate(draws, -draws.exponential(1), Double.POSITIVE_INFINITY));
        }
        List<Present> now;
        double reached = 0;
        do {
            double horizon = Math.min(longest, Math.max(2 * reached, 2 + Math.log1p(mean)));
            for (int left = draws.events(mean * (horizon - reached)); left > 0; left--) {
                double death = -(reached + draws.uniform() * (horizon - reached));
                candidates.add(candidate(draws, death - draws.exponential(1), death));
            }
            reached = horizon;
            candidates.sort(Comparator.comparingDouble(Candidate::birth));
            now = replay(draws, candidates, -reached, Fate.UNKNOWN);
        } while (isOpen(now) && reached < longest);
        if (isOpen(now)) {

            trace.note(CROWDED);
            now = replay(draws, candidates, -reached, Fate.REFUSED);
        }
        now.forEach(point -> trace.row(point.x(), point.y(), radius));
        return now.size();
    }

    private static boolean isOpen(List<Present> points) {
        return points.stream().anyMatch(point -> point.fate() == Fate.UNKNOWN);
    }

    private Candidate candidate(Draws draws, double birth, double death) {
        int tolerance = (int) draws.exponential(Math.abs(StrictMath.log(interaction)));
        return new Candidate(window.drawX(draws, 0), window.drawY(draws, 0), birth, death, tolerance);
    }

    /** The candidates alive now and not refused, given the fate of those born before the start. */
    private List<Present> replay(Draws draws, List<Candidate> candidates, double start, Fate ofEarlier) {
        Check.notInterrupted();
        CellIndex<Present> near = new CellIndex<>(window, 2 * radius, intensity * window.area());
        List<Present> now = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Fate fate = candidate.birth() < start ? ofEarlier : fate(draws, candidate, near);
            if (fate != Fate.REFUSED) {
                Present point = new Present(candidate.x(), candidate.y(), candidate.death(), fate);
                near.add(candidate.x(), candidate.y(), point);
                if (candidate.death() > 0) {
                    now.add(point);
                }
            }
        }
        return now;
    }

    private Fate fate(Draws draws, Candidate born, CellIndex<Present> near) {
        int sure = 0;
        int possible = 0;
        for (List<Present> cell : near.around(born.x(), born.y())) {
            cell.removeIf(point -> point.death() < born.birth());
            // Some 25 neighbours cost about as much as one event.
            draws.spend(Math.floor(cell.size() / 25.0));
            for (Present point : cell) {
                double dx = point.x() - born.x();
                double dy = point.y() - born.y();
                if (dx * dx + dy * dy < 4 * radius * radius) {
                    possible++;
                    sure += point.fate() == Fate.ACCEPTED ? 1 : 0;
                }
            }
            if (sure > born.tolerance()) {
                return Fate.REFUSED;
            }
        }
        return possible <= born.tolerance() ? Fate.ACCEPTED : Fate.UNKNOWN;
    }
}
