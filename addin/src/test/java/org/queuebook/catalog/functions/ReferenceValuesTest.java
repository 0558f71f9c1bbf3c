package org.queuebook.catalog.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuebook.catalog.Answer;
import org.queuebook.failure.FailureKind;
import org.queuebook.testing.CatalogCall;

/** Values computed apart from this code; see docs/checking-results.md. {@code none} is a measure with no answer. */
class ReferenceValuesTest {
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(
            resources = {
                "/reference/values.csv",
                "/reference/operations.csv",
                "/reference/operations-regimes.csv",
                "/reference/contact-regimes.csv",
                "/reference/queues-saturated.csv",
                "/reference/queues-large.csv",
                "/reference/queues-tails.csv",
                "/reference/queues-mixed.csv",
                "/reference/data-and-space.csv"
            },
            numLinesToSkip = 1)
    void agreesWithinTheStatedTolerance(
            String function, String arguments, String measure, String expected, double relative, double absolute) {
        CatalogCall call = CatalogCall.of(function, arguments);

        if (expected.equals("none")) {
            assertThat(call.answer(measure))
                    .isInstanceOfSatisfying(
                            Answer.Failed.class,
                            failed -> assertThat(failed.failure().kind()).isEqualTo(FailureKind.NO_ANSWER));
        } else {
            double value = Double.parseDouble(expected);
            assertThat(call.number(measure)).isCloseTo(value, within(Math.max(relative * Math.abs(value), absolute)));
        }
    }
}
