package org.queuebook.model.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Days in which one of the times is huge beside the others. */
class LongTimesTest {
    private static final Seconds HALF_HOUR = Seconds.ofMinutes(30);
    private static final Seconds AHT = Seconds.of(240);
    private static final int INTERVALS = 24;
    private static final DayForecast BUSY =
            DayForecast.of(IntStream.range(0, INTERVALS).mapToDouble(i -> 300).toArray(), HALF_HOUR, AHT);

    /** The 7,200 calls are 1.7 million seconds of work, which whoever stays on after the last interval can do. */
    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e300, Double.MAX_VALUE})
    void withAgesToAnswerTheLastStaffDoItAll(double seconds) {
        Day plan = DayPlan.of(BUSY, Goals.of(0.8, Seconds.of(seconds)));

        assertThat(IntStream.range(1, INTERVALS).map(plan::agents)).containsOnly(0);
        assertThat(plan.agents(INTERVALS)).isEqualTo(seconds == 1e6 ? 2 : 1);
        assertThat(plan.serviceLevel()).isCloseTo(1, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e300})
    void callsThatNobodyEverAnswersAreLateHoweverLongTheyMayWait(double seconds) {
        Day day = Day.of(BUSY, new int[] {0}, Seconds.of(seconds));

        assertThat(day.serviceLevel()).isCloseTo(0, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e9, 1e300})
    void withAPatienceAllWhoDoNotHangUpAreInTime(double seconds) {
        DayForecast forecast = BUSY.withPatience(Seconds.of(180));
        Day plan = DayPlan.of(forecast, Goals.of(0.8, Seconds.of(seconds)));
        Day byAbandonment = DayPlan.of(forecast, Goals.of(0, Seconds.of(20)).withMaxAbandon(0.2));

        for (int i = 1; i <= INTERVALS; i++) {
            assertThat(plan.serviceLevel(i)).isGreaterThanOrEqualTo(0.8).isCloseTo(1 - plan.pAbandon(i), within(1e-8));
        }
        assertThat(plan.agentHours()).isCloseTo(byAbandonment.agentHours(), within(1.0));
    }

    /**
     * One agent starts on a queue of Poisson length. The share was computed with SciPy, by integrating a Skellam
     * distribution over the time of arrival.
     */
    @Test
    void aDeadlineLongAfterTheRunCanStillBeMissed() {
        double[] calls = {4000, 0};
        Day day = Day.of(DayForecast.of(calls, HALF_HOUR, AHT), new int[] {0, 1}, Seconds.of(9e5));

        assertThat(day.serviceLevel(1)).isCloseTo(0.9376183071, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e300})
    void aHugePatienceIsNone(double seconds) {
        Goals goals = Goals.of(0.8, Seconds.of(20));
        Day patient = DayPlan.of(BUSY.withPatience(Seconds.of(seconds)), goals);
        Day without = DayPlan.of(BUSY, goals);

        for (int i = 1; i <= INTERVALS; i++) {
            assertThat(patient.agents(i)).isEqualTo(without.agents(i));
            assertThat(patient.asa(i).value()).isCloseTo(without.asa(i).value(), within(1e-6));
        }
    }

    /** One agent at a load of a half: M/M/1 has a mean wait of one handle time, and half the calls wait. */
    @Test
    void aHugeIntervalIsASteadyState() {
        DayForecast forecast = DayForecast.of(new double[] {40_000, 40_000, 40_000}, Seconds.of(8e10), Seconds.of(1e6));
        Day day = Day.of(forecast, new int[] {1}, Seconds.of(0));

        assertThat(day.serviceLevel(2)).isCloseTo(0.5, within(1e-7));
        assertThat(day.asa(2).value()).isCloseTo(1e6, within(1.0));
    }
}
