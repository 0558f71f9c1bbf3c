package org.queuebook.catalog.functions;

import org.queuebook.catalog.Arguments;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.spatial.Coverage;
import org.queuebook.model.spatial.Ripley;
import org.queuebook.model.spatial.SpatialPoisson;

/** Points and discs in the plane. */
final class SpatialFunctions {
    private static final Parameter INTENSITY =
            Parameter.of("intensity", Unit.INTENSITY, "Mean number of points in a unit of area");
    private static final Parameter WIDTH =
            Parameter.of("width", Unit.LENGTH, "Width of the window").positive();
    private static final Parameter HEIGHT =
            Parameter.of("height", Unit.LENGTH, "Height of the window").positive();
    private static final Parameter DISTANCE = Parameter.of("r", Unit.LENGTH, "A distance");

    /** The Boolean model, with the window that one of its measures needs. */
    private record Discs(Coverage model, Arguments window) {
        double uncoveredVariance() {
            if (!window.has("width") || !window.has("height")) {
                throw QueuebookException.noAnswer("uncovered_variance is of a window; give its width and height");
            }
            return model.uncoveredVariance(window.number("width"), window.number("height"));
        }
    }

    private SpatialFunctions() {}

    static Declaration spatialPoisson() {
        return Declaration.model("spatial_poisson", a -> SpatialPoisson.of(a.number("intensity"), a.number("area")))
                .purpose("How many randomly scattered points fall in a region, and how near the nearest is.")
                .parameters(INTENSITY, Parameter.of("area", Unit.AREA, "Area of the region, of any shape"))
                .measures(Measure.counts("the number of points in the region", SpatialPoisson::count))
                .measure(Measure.at(
                        "nearest_cdf",
                        DISTANCE,
                        Unit.PROBABILITY,
                        "Chance that the nearest point is within r",
                        SpatialPoisson::nearestCdf))
                .assumptions("Independent points at one intensity over the whole plane, so the nearest may lie outside"
                        + " the region.")
                .method("The count is Poisson, and the nearest point is within r unless that disc is empty.")
                .limits("Probabilities for a mean count of up to 4,000,000,000.")
                .example("intensity=0.64 area=10", "mean,pmf:0,nearest_cdf:0.5");
    }

    static Declaration coverage() {
        return Declaration.model("coverage", a -> new Discs(Coverage.of(a.number("intensity"), a.number("radius")), a))
                .purpose("How much ground randomly placed discs cover (the Boolean model).")
                .parameters(
                        INTENSITY,
                        Parameter.of("radius", Unit.LENGTH, "Radius of the disc around each point"),
                        WIDTH.optional(),
                        HEIGHT.optional())
                .measure(Measure.of(
                        "covered",
                        Unit.PROBABILITY,
                        "Share under at least one disc",
                        discs -> discs.model().covered()))
                .measure(Measure.at(
                        "both_uncovered",
                        Parameter.of("d", Unit.LENGTH, "A distance"),
                        Unit.PROBABILITY,
                        "Chance that two places d apart are both bare",
                        (discs, d) -> discs.model().bothUncovered(d)))
                .measure(Measure.of(
                        "uncovered_variance",
                        Unit.NUMBER,
                        "Variance of the bare area in the window; needs its width and height",
                        Discs::uncoveredVariance))
                .assumptions("Poisson centres over the whole plane, so discs from outside reach into the window.")
                .method("A place is bare when no centre is within the radius. The variance integrates the covariance"
                        + " of two places over the window, by Gauss-Legendre quadrature.")
                .limits("Any sizes.")
                .example("intensity=0.3 radius=1 width=10 height=5", "covered,both_uncovered:1,uncovered_variance");
    }

    static Declaration ripley() {
        return Declaration.model(
                        "ripley",
                        a -> Ripley.of(
                                a.list("x"),
                                a.list("y"),
                                a.number("width"),
                                a.number("height"),
                                a.whole("simulations"),
                                (long) a.number("seed")))
                .purpose("Whether observed points cluster, repel each other or lie at random (Ripley's K and L).")
                .parameters(
                        Parameter.of("x", Unit.LENGTH, "Each point's distance from the left edge")
                                .list(),
                        Parameter.of("y", Unit.LENGTH, "Each point's distance from the bottom edge")
                                .list(),
                        WIDTH,
                        HEIGHT,
                        Parameter.of("simulations", Unit.WHOLE, "Uniform patterns to compare with")
                                .atLeast(1)
                                .orElse("199"),
                        Parameter.of("seed", Unit.WHOLE, "Seed of those patterns")
                                .anySign()
                                .orElse("1"))
                .measure(Measure.at(
                        "K",
                        DISTANCE,
                        Unit.AREA,
                        "Mean number of other points within r of a point, divided by the intensity",
                        Ripley::k))
                .measure(
                        Measure.at("L", DISTANCE, Unit.LENGTH, "Square root of (K / pi); near r if uniform", Ripley::l))
                .measure(Measure.at(
                        "low",
                        DISTANCE,
                        Unit.LENGTH,
                        "Least L of the uniform patterns; below it, points repel",
                        Ripley::low))
                .measure(Measure.at(
                        "high",
                        DISTANCE,
                        Unit.LENGTH,
                        "Greatest L of the uniform patterns; above it, points cluster",
                        Ripley::high))
                .assumptions("You give all the points in a rectangle. At one r chosen beforehand, a uniform pattern"
                        + " falls outside the range from low to high (the envelope) with chance 2 / (simulations"
                        + " + 1). Keep r well below the shorter side.")
                .method("Pairs within r, with translation edge correction, over n(n - 1) pairs. The envelope is from"
                        + " seeded uniform patterns of n points, the same for every r.")
                .limits("Up to 50,000 points and 9,999 simulations, and 2,000,000,000 pairs in one envelope."
                        + " That allows 199 simulations of 4,000 points at any r, and of more points at a small"
                        + " r.")
                .example(
                        "x=1;1.5;4;4.2;7;8.5;8.8;2;6.1;9.4 y=1;1.4;3;3.5;1.2;4;4.4;4.6;2.2;0.5 width=10 height=5",
                        "L:1.5,low:1.5,high:1.5");
    }
}
