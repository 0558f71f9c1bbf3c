package org.queuebook.catalog.functions;

import java.util.List;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Measure;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.model.data.PoissonFit;
import org.queuebook.model.data.RateComparison;

/** Checks on data, and patterns in space. */
final class DataFunctions {
    static final List<Declaration> ALL = List.of(
            fitPoisson(),
            compareRates(),
            SpatialFunctions.spatialPoisson(),
            SpatialFunctions.coverage(),
            SpatialFunctions.ripley());

    private DataFunctions() {}

    private static Declaration fitPoisson() {
        return Declaration.model("fit_poisson", a -> PoissonFit.of(a.list("counts"), a.number("interval")))
                .purpose("Whether observed counts vary as Poisson arrivals would, and by how much more.")
                .parameters(
                        Parameter.of("counts", Unit.WHOLE, "Arrivals counted in each of several comparable intervals")
                                .list(),
                        Parameter.of("interval", Unit.TIME, "Length of one interval")
                                .positive()
                                .orElse("1"))
                .measure(Measure.of("rate", Unit.RATE, "Mean arrivals in a unit of time", PoissonFit::rate))
                .measure(Measure.of(
                        "dispersion", Unit.NUMBER, "Sample variance / mean; near 1 if Poisson", PoissonFit::dispersion))
                .measure(Measure.of(
                        "p_value",
                        Unit.PROBABILITY,
                        "Chance that Poisson counts vary this much or more",
                        PoissonFit::pValue))
                .measure(Measure.of(
                        "rate_cv",
                        Unit.NUMBER,
                        "Variation of the rate that explains the excess; use it as forecast_cv",
                        PoissonFit::rateCv))
                .assumptions("The counts are independent, and come from intervals that should have the same rate,"
                        + " such as 10:00 to 10:30 on each Monday. A daily pattern or a trend shows as"
                        + " dispersion. The p-value is approximate, and poor for a mean count below about 5.")
                .method("The dispersion test: (n - 1) times the dispersion, against the upper tail of"
                        + " chi-square with n - 1 degrees of freedom. rate_cv is sqrt(variance - mean) / mean.")
                .limits("Up to 2,000,000 counts of up to 1E15 each.")
                .example("counts=98;120;87;134;110;79;141;103 interval=30", "rate,dispersion,p_value,rate_cv");
    }

    private static Declaration compareRates() {
        return Declaration.model(
                        "compare_rates",
                        a -> RateComparison.of(
                                (long) a.number("count_a"),
                                a.number("size_a"),
                                (long) a.number("count_b"),
                                a.number("size_b")))
                .purpose("Whether two counts, over different times or areas, show different rates.")
                .parameters(
                        Parameter.of("count_a", Unit.WHOLE, "Events in the first sample"),
                        Parameter.of("size_a", Unit.NUMBER, "Its time, area or other size")
                                .positive(),
                        Parameter.of("count_b", Unit.WHOLE, "Events in the second sample"),
                        Parameter.of("size_b", Unit.NUMBER, "Its size, in the same unit")
                                .positive())
                .measure(Measure.of(
                        "difference", Unit.NUMBER, "The first rate less the second", RateComparison::difference))
                .measure(Measure.of(
                        "variance",
                        Unit.NUMBER,
                        "Variance of the difference at the pooled rate",
                        RateComparison::variance))
                .measure(Measure.of(
                        "p_value",
                        Unit.PROBABILITY,
                        "Chance of a difference this large, either way, if the rates are equal",
                        RateComparison::pValue))
                .assumptions("Two independent Poisson counts. The p-value is a normal approximation, and poor where"
                        + " fewer than about 10 events are expected in a sample.")
                .method("The difference divided by its standard deviation is compared with both tails of the"
                        + " normal distribution.")
                .limits("Whole counts of any size.")
                .example("count_a=43 size_a=60 count_b=21 size_b=40", "difference,variance,p_value");
    }
}
