package org.queuebook.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuebook.templates.Opened.template;
import static org.queuebook.templates.PlanByHand.dayHours;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.queuebook.formula.Formulas;

/** The capacity plan against {@link PlanByHand}, the calendar, and each class followed month by month. */
class CapacityPlanTest {
    private static final String PLAN = "capacity-plan";
    private static final Offset<Double> EXACT = within(1e-7);

    @Test
    void theExamplesDecemberNeeds63Point4() {
        Opened book = template(PLAN);

        assertThat(book.numbers("months_fte")[11])
                .isCloseTo(63.4, within(0.05))
                .isCloseTo(PlanByHand.fte(60_000 * Math.pow(1.015, 11) * 1.15 / 23, 300, 0.3), EXACT);
        assertThat(book.numbers("months_days")).containsExactly(21, 20, 23, 22, 21, 22, 22, 22, 22, 21, 22, 23);
    }

    @ParameterizedTest
    @CsvSource({"20;21;23, 5", "24;27;26, 6", "28;31;30, 7"})
    void theSameDailyLoadNeedsTheSameFteHoweverManyDaysAreOpen(String days, int inAWeek) {
        String volumes = Stream.of(days.split(";")).map(each -> each + "000").collect(Collectors.joining(";"));

        assertThat(template(PLAN, "first_month=2", "volumes=" + volumes, "days=" + days)
                        .numbers("months_fte"))
                .hasSize(3)
                .containsOnly(new double[] {PlanByHand.fte(1000, 300, 0.3) * inAWeek / 5}, EXACT);
    }

    @Test
    void aPlanOfOneMonthWithNoAgreedHiresIsShortOfWhatNobodyCanBeTrainedFor() {
        Opened book = template(PLAN, "volumes=63000", "starting_fte=40", "attrition=0", "training_months=2");

        assertThat(book.numbers("hiring_short"))
                .containsExactly(new double[] {PlanByHand.fte(63_000 / 21.0, 300, 0.3) - 40}, within(1e-6));
    }

    @Test
    void theDaysOpenFollowTheFirstMonthAndTheWeekdays() {
        Opened book = template(PLAN, "months=36").type("first_month", 11).type("Weekdays!B11", 0.4);

        assertThat(book.numbers("months_days"))
                .containsExactly(IntStream.range(0, 36)
                        .mapToObj(i -> LocalDate.of(2027, 11, 1).plusMonths(i))
                        .mapToDouble(first -> (double) first.datesUntil(first.plusMonths(1))
                                .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
                                .count())
                        .toArray());
        assertThat(book.type("Months!C6", 31).status()).contains("more days open than the Weekdays sheet");
    }

    @ParameterizedTest
    @EnumSource(Formulas.class)
    void theWalkAddsUpFromWorkloadToFteWithUnequalWeekdays(Formulas kind) {
        Opened book = Opened.of(Templates.named(PLAN)
                .make(Opened.options(
                        kind, "volumes=310000", "weekdays=3;2;2;2;2;1;0", "shift_loss=8%", "max_occupancy=85%")));
        // January 2027 has four weeks, a Friday and a Saturday, which weigh 4 x 12 + 2 + 1.
        double unit = 310_000 / 51.0;
        double weeks = 51 / 12.0;
        double[] hours = DoubleStream.of(1, 0.85)
                .map(cap -> weeks
                        * DoubleStream.of(3, 2, 2, 2, 2, 1)
                                .map(day -> dayHours(day * unit, 300, cap, 1))
                                .sum())
                .toArray();
        double workload = 310_000 / 12.0;

        assertThat(hours[1]).isGreaterThan(hours[0]);
        assertThat(Stream.of("workload", "margin", "cap", "shrinkage", "shifts")
                        .mapToDouble(step -> book.number("walk_" + step))
                        .toArray())
                .containsExactly(
                        new double[] {
                            workload,
                            hours[0] - workload,
                            hours[1] - hours[0],
                            hours[1] * 3 / 7,
                            hours[1] / 0.7 * 8 / 92
                        },
                        EXACT);
        assertThat(new double[] {book.number("walk_fte"), book.number("peak_fte")})
                .containsOnly(new double[] {hours[1] / 0.7 / 0.92 / weeks / 40}, EXACT);
    }

    @Test
    void chatsShareAnAgent() {
        Opened book = template(PLAN, "volumes=21000", "concurrency=2", "max_occupancy=100%");

        assertThat(book.number("months_hours")).isCloseTo(21 * dayHours(1000, 300, 1, 2), EXACT);
        assertThat(book.number("walk_workload")).isCloseTo(21_000 / 12.0 / 2, EXACT);
    }

    @Test
    void aMonthsCallsHandleTimeAndShrinkageCanBeTypedOver() {
        Opened book =
                template(PLAN).type("Months!D7", 40_000).type("Months!O7", 200).type("Months!P7", 0.1);

        assertThat(book.numbers("months_fte"))
                .startsWith(new double[] {PlanByHand.fte(3000, 300, 0.3), PlanByHand.fte(2000, 200, 0.1)}, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 0", "0, 2", "2, 3", "12, 12"})
    void classesLeaveShortOnlyTheMonthsThatNobodyCanBeTrainedFor(int training, int ramp) {
        Opened book = template(PLAN, "training_months=" + training, "ramp_months=" + ramp, "agreed_hires=0;3;0;0;2");
        double[] need = book.numbers("months_fte");
        double[] hires = book.numbers("months_hires");
        double[] able = able(hires, training, ramp);

        assertThat(book.numbers("hiring_able")).containsExactly(able, EXACT);
        assertThat(hires[1] - book.numbers("hiring_new")[1]).isEqualTo(3);
        assertThat(IntStream.range(0, 12)
                        .filter(month -> able[month] < need[month])
                        .boxed())
                .containsExactlyElementsOf(IntStream.range(0, training).boxed().toList());
        assertThat(book.number("short_months")).isEqualTo(training);
        if (training < 12) {
            assertThat(book.values("hiring_ready").get(0))
                    .isEqualTo(book.values("months_month").get(training));
            hires[0]--;
            Arrays.setAll(hires, month -> month == 0 ? hires[0] : month == 1 ? 3 : month == 4 ? 2 : 0);
            double[] withFewer = able(hires, training, ramp);
            assertThat(IntStream.rangeClosed(training, training + ramp))
                    .anyMatch(month -> withFewer[month] < need[month]);
        }
    }

    private static double[] able(double[] hires, int training, int ramp) {
        double[] able = new double[hires.length];
        Arrays.setAll(able, month -> 52 * Math.pow(0.97, month + 1));
        for (int hired = 0; hired < hires.length; hired++) {
            double left = hires[hired];
            for (int month = hired; month < hires.length; month++, left *= 0.97) {
                able[month] += left * Math.max(0, Math.min(1, (month - hired - training + 1.0) / (ramp + 1)));
            }
        }
        return able;
    }
}
