package org.queuebook.catalog.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.testing.CatalogCall;

/** The models of operations where they reduce to simpler ones. */
class OperationsTest {
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = "operations-reductions.csv", numLinesToSkip = 1)
    void specialCaseIsTheSimplerModel(
            String function,
            String arguments,
            String measure,
            String simpler,
            String itsArguments,
            String itsMeasure,
            double absolute) {
        double expected = CatalogCall.of(simpler, itsArguments).number(itsMeasure);

        assertThat(CatalogCall.of(function, arguments).number(measure))
                .isCloseTo(expected, within(Math.max(absolute, 1e-11 * expected)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"patience=90", "lines=22", "patience=400 lines=25", "patience=90 forecast_cv=0.2"})
    void attemptsAreTheFixedPointAndTheOtherMeasuresAreTheirs(String losses) {
        String centre = " interval=1800 aht=180 agents=19 " + losses;
        CatalogCall redialled = CatalogCall.of("service", "calls=200 redial=0.7" + centre);
        double attempts = redialled.number("attempts");
        CatalogCall plain = CatalogCall.of("service", "calls=" + attempts + centre);

        double lost = attempts * (plain.number("p_abandon") + plain.number("p_block"));
        assertThat(attempts).isGreaterThan(210).isCloseTo(200 + 0.7 * lost, withinPercentage(1e-6));
        for (String measure : new String[] {"load", "service_level", "asa", "occupancy", "wait_quantile:0.9"}) {
            assertThat(redialled.number(measure)).isCloseTo(plain.number(measure), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "1"})
    void staffingWithRedialsIsTheFewestAgentsThatMeetTheTarget(String redial) {
        String centre = "calls=1000 interval=1800 aht=180 patience=30 redial=" + redial;
        CatalogCall staffing = CatalogCall.of("staffing", centre);
        double fractional = staffing.number("agents_fractional");

        assertThat(staffing.number("agents"))
                .isEqualTo(Math.ceil(fractional))
                .isGreaterThan(CatalogCall.of("agents", centre.replace("redial=" + redial, "redial=0"))
                        .number("value"));
        assertThat(staffing.number("service_level")).isGreaterThanOrEqualTo(0.8);
        assertThat(staffing.number("service_level_at:" + (Math.ceil(fractional) - 1)))
                .isLessThan(0.8);
    }

    @Test
    void deferredStaffAreJustEnough() {
        String work = "items=40;90;120;60;30;20;10;10 interval=1h aht=7m deadline=2h";

        assertThat(CatalogCall.of("deferred", work + " roster=6.3").number("on_time"))
                .isEqualTo(1);
        assertThat(CatalogCall.of("deferred", work + " roster=6.29").number("on_time"))
                .isBetween(0.9, 0.9999);
        // 7 agents do 60 items an hour, so 30 and then 60 more are left over.
        assertThat(CatalogCall.of("deferred", work).number("backlog:3")).isCloseTo(90, within(1e-10));
    }
}
