package org.queuebook.model.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.queuebook.model.forecast.SyntheticSeries.FIRST;
import static org.queuebook.model.forecast.SyntheticSeries.allDay;
import static org.queuebook.model.forecast.SyntheticSeries.office;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.model.forecast.SetAside.Cause;

/**
 * Forecasts of seeded series are compared with their true means. The four-week mean of such a series is off by about 6%,
 * and a forecast that is fooled by the trait under test by 10% or more.
 */
class ForecasterTest {
    private static final int DAYS = 140;
    private static final double CLOSE = 0.04;

    private static SyntheticSeries series(long seed, ToDoubleBiFunction<Integer, Integer> mean) {
        return new SyntheticSeries(seed, DAYS, 0.03, mean);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void steadySeriesGivesItsMeanAndSetsNothingAside(long seed) {
        SyntheticSeries series = series(seed, SyntheticSeries::office);
        Forecaster forecaster = series.forecaster(Holidays.NONE);

        assertThat(series.error(forecaster)).isLessThan(0.03);
        assertThat(forecaster.setAside()).isEmpty();
        assertThat(forecaster.levelChange()).isEmpty();
        assertThat(forecaster.hoursChange()).isEmpty();
        assertThat(forecaster.calls(FIRST.plusDays(DAYS + 6))).containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.05, 0.1", "1, 0", "1, 0.15", "30, 0.05"})
    void bandHoldsAboutNineCountsInTenAndTheFourWeekMeanIsBeaten(double scale, double noise) {
        Forecaster forecaster =
                new SyntheticSeries(7, 280, noise, (day, slot) -> scale * office(day, slot)).forecaster(Holidays.NONE);
        TrialScore score = IntStream.range(14, 40)
                .mapToObj(week -> forecaster.trial(FIRST.plusWeeks(week)).orElseThrow())
                .reduce(TrialScore.NONE, TrialScore::plus);

        assertThat(score.coverage()).isBetween(0.85, 0.96);
        assertThat(score.wape()).isLessThan(score.fourWeekWape());
        assertThat(score.fourWeekWape()).isLessThan(score.lastWeekWape());
    }

    @Test
    void trialOfAWeekIsTheForecastThatTheDaysBeforeItGive() {
        SyntheticSeries series = series(8, (day, slot) -> office(day, slot) * (1 + day / 200.0));
        History history = History.of(FIRST, series.calls, new double[0][]);
        Forecaster earlier = Forecaster.of(history.between(0, 98), Holidays.NONE);
        double error = 0;
        for (int day = 98; day < 104; day++) {
            for (int slot = 16; slot < 36; slot++) {
                error += Math.abs(earlier.calls(FIRST.plusDays(day))[slot] - series.calls[day][slot]);
            }
        }

        assertThat(Forecaster.of(history, Holidays.NONE)
                        .trial(FIRST.plusDays(98))
                        .orElseThrow()
                        .error())
                .isCloseTo(error, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 128, 134, 136})
    void stormIsSetAside(int start) {
        SyntheticSeries series = series(
                start, (day, slot) -> office(day, slot) * (day >= start && day < start + 3 ? 6 - day + start : 1));
        Forecaster forecaster = series.forecaster(Holidays.NONE);

        assertThat(series.error(forecaster)).isLessThan(CLOSE);
        assertThat(forecaster.setAside())
                .extracting(SetAside::cause)
                .containsExactly(Cause.FAR_ABOVE, Cause.FAR_ABOVE, Cause.FAR_ABOVE);
    }

    @Test
    void outageClosedDayGapAndPartialLastDayAreSetAside() {
        SyntheticSeries series = new SyntheticSeries(9, DAYS - 2, 0.03, SyntheticSeries::office);
        Arrays.fill(series.calls[127], 19, 25, 0);
        Arrays.fill(series.calls[133], 16, 36, 0);
        IntStream.range(91, 112).forEach(day -> Arrays.fill(series.calls[day], Double.NaN));
        Arrays.fill(series.calls[137], 22, 48, Double.NaN);
        series.calls[135][20] = Double.NaN;
        Forecaster forecaster = series.forecaster(Holidays.NONE);

        assertThat(series.error(forecaster)).isLessThan(CLOSE);
        assertThat(forecaster.setAside())
                .extracting(SetAside::cause)
                .hasSize(18 + 3)
                .endsWith(Cause.NO_ROWS, Cause.OUTAGE, Cause.NO_CALLS, Cause.PARTLY_THERE);
    }

    @ParameterizedTest
    @CsvSource({"133, 1.4", "126, 1.3", "126, 0.6", "112, 2", "119, 0.3", "70, 1.5"})
    void changeOfLevelIsFollowed(int start, double factor) {
        SyntheticSeries series = series(start, (day, slot) -> office(day, slot) * (day >= start ? factor : 1));
        Forecaster forecaster = series.forecaster(Holidays.NONE);

        assertThat(series.error(forecaster)).isLessThan(0.05);
        assertThat(forecaster.levelChange().orElseThrow().date()).isEqualTo(FIRST.plusDays(start));
        assertThat(forecaster.setAside()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"126, 16, 42", "133, 16, 42", "126, 18, 30", "133, 16, 30", "84, 12, 32"})
    void changeOfOpeningHoursIsFollowed(int start, int opens, int closes) {
        SyntheticSeries series = series(
                start,
                (day, slot) ->
                        day < start ? office(day, slot) : slot >= opens && slot < closes ? allDay(day, slot) : 0);
        Forecaster forecaster = series.forecaster(Holidays.NONE);
        double[] monday = forecaster.calls(FIRST.plusDays(DAYS));

        assertThat(series.error(forecaster)).isLessThan(0.05);
        assertThat(IntStream.range(0, 48).filter(slot -> monday[slot] > 0))
                .containsExactlyElementsOf(
                        IntStream.range(opens, closes).boxed().toList());
        assertThat(forecaster.hoursChange()).contains(FIRST.plusDays(start));
    }

    @Test
    void weekdayThatClosesOrOpensIsFollowed() {
        SyntheticSeries closes = series(3, (day, slot) -> day >= 119 && day % 7 == 5 ? 0 : office(day, slot));
        SyntheticSeries opens = series(4, (day, slot) -> office(day >= 119 && day % 7 == 6 ? 5 : day, slot));

        assertThat(closes.error(closes.forecaster(Holidays.NONE))).isLessThan(CLOSE);
        assertThat(opens.error(opens.forecaster(Holidays.NONE))).isLessThan(CLOSE);
    }

    @Test
    void pastHolidaysTeachOnlyTheFactorOfTheNext() {
        Set<Integer> days = Set.of(63, 119, 126, 133, DAYS);
        SyntheticSeries series =
                series(5, (day, slot) -> office(day, slot) * (days.contains(day) ? 0.4 : day == DAYS + 3 ? 0 : 1));
        Map<LocalDate, Double> factors = new HashMap<>(Map.of(FIRST.plusDays(DAYS + 3), 0.0));
        days.forEach(day -> factors.put(FIRST.plusDays(day), Double.NaN));
        Forecaster forecaster = series.forecaster(new Holidays(factors));

        assertThat(series.error(forecaster)).isLessThan(CLOSE);
        assertThat(forecaster.holidayFactor(FIRST.plusDays(DAYS))).isCloseTo(0.4, within(0.04));
        assertThat(forecaster.setAside()).extracting(SetAside::cause).hasSize(4).containsOnly(Cause.HOLIDAY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.01, 0.04})
    void quietQueueWhoseZerosAreLeftOutKeepsItsMean(double scale) {
        SyntheticSeries series = new SyntheticSeries(6, 364, 0, (day, slot) -> scale * office(day, slot));
        for (double[] day : series.calls) {
            Arrays.setAll(day, slot -> day[slot] == 0 ? Double.NaN : day[slot]);
        }
        Forecaster forecaster = series.forecaster(Holidays.NONE);
        double week = IntStream.range(364, 371)
                .mapToDouble(day -> RobustStatistics.sum(forecaster.calls(FIRST.plusDays(day))))
                .sum();
        double truth = IntStream.range(0, 7 * 48)
                .mapToDouble(at -> scale * office(at / 48, at % 48))
                .sum();

        // Three standard deviations of the mean of four weeks.
        assertThat(week).isCloseTo(truth, within(3 * Math.sqrt(truth / 4)));
    }

    @Test
    void startOfTheMonthIsLearnt() {
        SyntheticSeries series = new SyntheticSeries(
                2,
                238,
                0.02,
                (day, slot) -> office(day, slot) * (FIRST.plusDays(day).getDayOfMonth() <= 5 ? 1.15 : 1));
        Forecaster forecaster = series.forecaster(Holidays.NONE);

        assertThat(forecaster.levelSettings().dayOfMonth()).isTrue();
        assertThat(series.error(forecaster)).isLessThan(0.05);
    }

    @Test
    void threeDaysStandInForTheOtherWorkingDays() {
        Forecaster forecaster = new SyntheticSeries(1, 3, 0, SyntheticSeries::office).forecaster(Holidays.NONE);

        assertThat(forecaster.weeksTried()).isZero();
        assertThat(Stream.of(DayOfWeek.values()).filter(forecaster::lacks)).hasSize(4);
        assertThat(RobustStatistics.sum(forecaster.calls(FIRST.plusDays(3)))).isCloseTo(1290, withinPercentage(10));
        assertThat(forecaster.calls(FIRST.plusDays(5))).containsOnly(Double.NaN);
    }

    @Test
    void handleTimeFollowsTheTimeOfDayAndIgnoresACallLeftOpen() {
        SyntheticSeries series = series(1, SyntheticSeries::office);
        Random random = new Random(1);
        double[][] times = new double[DAYS][48];
        for (int day = 0; day < DAYS; day++) {
            double[] calls = series.calls[day];
            Arrays.setAll(
                    times[day], slot -> (slot < 26 ? 200 : 300) * (1 + random.nextGaussian() / Math.sqrt(calls[slot])));
        }
        times[137][20] = 80_000;
        Forecaster forecaster = Forecaster.of(History.of(FIRST, series.calls, times), Holidays.NONE);

        assertThat(forecaster.handleTime(FIRST.plusDays(DAYS), 30)).isCloseTo(300, withinPercentage(5));
        assertThat(forecaster.handleTime(FIRST.plusDays(DAYS), 20)).isCloseTo(200, withinPercentage(5));
    }
}
