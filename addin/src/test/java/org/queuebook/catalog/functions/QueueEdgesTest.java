package org.queuebook.catalog.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.queuebook.failure.QueuebookException;
import org.queuebook.testing.CatalogCall;

/** Queues, operations, data checks and patterns at the edges of their ranges, and past them. */
class QueueEdgesTest {
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(resources = "queue-edges.csv", numLinesToSkip = 1)
    void edgeHasTheValueThatItsDefinitionGives(String function, String arguments, String measure, double expected) {
        assertThat(CatalogCall.of(function, arguments).number(measure)).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvFileSource(
            resources = {"queue-refusals.csv", "operations-refusals.csv"},
            numLinesToSkip = 1)
    void refusalNamesThePlaceAndTheCause(String function, String arguments, String measure, String kind, String words) {
        QueuebookException refusal = catchThrowableOfType(
                QueuebookException.class,
                () -> CatalogCall.of(function, arguments).number(measure));

        assertThat(refusal).hasMessageContaining(words);
        assertThat(refusal.kind().code()).isEqualTo(kind);
    }
}
