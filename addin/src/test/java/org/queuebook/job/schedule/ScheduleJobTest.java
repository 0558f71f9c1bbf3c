package org.queuebook.job.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuebook.fill.JobOptions;
import org.queuebook.fill.ReadingOptions;
import org.queuebook.fill.ScheduleJob;
import org.queuebook.fill.StaffJob;
import org.queuebook.testing.OoxmlSchemas;
import org.queuebook.testing.OpenXmlSdk;
import org.queuebook.testing.SyntheticWeek;

/** Small cases whose answers can be worked out by hand. */
class ScheduleJobTest {
    private static final String RULES =
            "Shift,Length,Break,Break from,Break to,Days,Days together,Start every,First start,Last start";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "n/a"})
    void aShiftWithNoCostBesideOneWithACostIsPointedOut(String cost) throws IOException {
        ScheduleJob job = shifts("Shift,Length,Cost per hour|A,4h,20|B,2h," + cost);
        Path file = mornings("Need", each -> "1");

        assertThat(job.run(file).warnings())
                .anyMatch(warning -> warning.toString().contains("no Cost per hour for 'B', so 1 was taken"));
    }

    /** Half-hours from 08:00 to 12:00 on five days, with these cells after the time. */
    private Path mornings(String headers, IntFunction<String> cells) throws IOException {
        return table(
                "Start," + headers,
                40,
                row -> SyntheticWeek.MONDAY.plusDays(row / 8).plusMinutes(480 + row % 8 * 30L) + ","
                        + cells.apply(row));
    }

    private Path table(String headers, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("need.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", headers + "\n", "\n")));
    }

    private ScheduleJob shifts(String text) throws IOException {
        return ScheduleJob.create()
                .withShifts(Files.writeString(folder.resolve("shifts.csv"), text.replace('|', '\n')));
    }

    @Test
    void summaryCountsPeopleHoursAndWhatFittingLoses() throws IOException {
        Scheduled result = Scheduled.of(
                shifts("Shift,Length,Cost per hour|Morning,4:00,10"), mornings("Need", row -> row == 3 ? "2.2" : "2"));

        assertThat(result.summary("cost")).isEqualTo("this costs 600, and nothing can cost less than 600");
        assertThat(result.summary("people")).isEqualTo("3 (3 Morning)");
        assertThat(result.summary("paid hours")).isEqualTo("60, or 1.5 FTE of 40 hours");
        assertThat(result.summary("lost to fitting")).isEqualTo("19.5 hours, beyond the 40.5 needed");
        assertThat(result.csv()).contains("\n1,Morning,2027-03-01 08:00,2027-03-01 12:00,\n");
    }

    /** 100 calls of three minutes in half an hour need 14 agents, who answer 88.8% within 20 s. */
    @Test
    void forecastAndItsStaffedFileGiveTheSameRosterAndService() throws IOException {
        Path forecast = mornings("Calls,AHT (s)", row -> "100,180");
        Path staffed = StaffJob.create()
                .with("shrinkage", "30%")
                .run(forecast)
                .output()
                .orElseThrow();

        for (Path input : List.of(forecast, staffed)) {
            Scheduled plain = Scheduled.of(ScheduleJob.create(), input);
            Scheduled shrunk = Scheduled.of(ScheduleJob.create().with("shrinkage", "30%"), input);

            assertThat(plain.summary("people")).isEqualTo("14 (14 Part time)");
            assertThat(shrunk.summary("people")).isEqualTo("20 (20 Part time)");
            assertThat(List.of(plain, shrunk))
                    .allMatch(result ->
                            result.summary("service level").equals("88.8% answered within 20 s, by Erlang C"));
        }
    }

    @Test
    void needBeatsRequiredAgentsAndAnotherColumnCanBeNamed() throws IOException {
        Path file = mornings("Required agents,Need,Mine", row -> "1,2,3");

        assertThat(Scheduled.of(ScheduleJob.create(), file).summary("people")).startsWith("2 ");
        assertThat(Scheduled.of(
                                ScheduleJob.create()
                                        .withReading(ReadingOptions.detect().withColumn("need", "Mine")),
                                file)
                        .summary("people"))
                .startsWith("3 ");
    }

    /** The fourteenth agent at 10 erlangs answers 9.3 more calls in time, and a second at 0.1 erlangs under 0.1. */
    @Test
    void shortfallFallsWhereItLosesLeastService() throws IOException {
        Path file = table("Time,Need,Calls,AHT (s)", 2, row -> row == 0 ? "08:00,14,100,180" : "08:30,2,1,180");
        Scheduled result = Scheduled.of(shifts("Length|30m").withPeople(15), file);

        assertThat(result.csv().lines().filter(row -> row.contains(",08:00,08:30,")))
                .hasSize(14);
        assertThat(result.report().warnings())
                .singleElement()
                .asString()
                .startsWith("The need cannot be met with 15 people")
                .endsWith("short at 08:30 to 09:00 by 1.");
    }

    @Test
    void sundayNightCoversMondayOfTheSameWeekOrOfTheNext() throws IOException {
        ScheduleJob job = shifts("Shift,Length,Days,First start,Last start|Night,8h,1,22:00,22:00");
        IntFunction<String> hour = row -> SyntheticWeek.MONDAY.plusHours(row) + ",";

        assertThat(Scheduled.of(job, table("Start,Need", 168, row -> hour.apply(row) + (row == 2 ? 1 : 0)))
                        .csv())
                .endsWith("start\n1,Night,2027-03-07 22:00,2027-03-08 06:00,\n");
        assertThat(Scheduled.of(
                                job,
                                table(
                                        "Start,Need",
                                        336,
                                        row -> hour.apply(row) + (row == 170 || row == 167 ? row - 165 : 0)))
                        .summary("cost"))
                .startsWith("this costs 40,");
    }

    @Test
    void shiftRunsThroughTheHourThatClocksSkip() throws IOException {
        LocalDateTime midnight = LocalDateTime.of(2027, 3, 28, 0, 0);
        Scheduled result = Scheduled.of(
                shifts("Length|6h"), table("Start,Need", 5, row -> midnight.plusHours(row < 2 ? row : row + 1) + ",1"));

        assertThat(result.csv()).endsWith("1,Shift 1,2027-03-28 00:00,2027-03-28 06:00,\n");
        assertThat(result.report().warnings()).singleElement().asString().startsWith("The clocks change on 2027-03-28");
    }

    @Test
    void workbookHasAPlanForEachQueueAndAChartForEachDay() throws IOException {
        Path file = table(
                "Queue,Start,Need",
                32,
                row -> (row < 16 ? "A/B," : "R&D,")
                        + SyntheticWeek.MONDAY.plusDays(row / 8 % 2).plusMinutes(480 + row % 8 * 30L)
                        + (row < 16 ? ",1" : ",3"));
        Path result = shifts("Shift,Length|=Early,4h")
                .withPeople(2)
                .run(file)
                .output()
                .orElseThrow();

        assertThat(result).hasFileName("need.schedule.xlsx");
        try (InputStream in = Files.newInputStream(result);
                XSSFWorkbook book = new XSSFWorkbook(in)) {
            assertThat(book)
                    .extracting("sheetName")
                    .containsExactly(
                            "Summary",
                            "Roster, A B",
                            "Roster, R&D",
                            "Shifts",
                            "Charts, A B",
                            "Charts, R&D",
                            "Cover",
                            "Short");
            assertThat(book.getSheet("Roster, R&D").getRow(3).cellIterator())
                    .toIterable()
                    .map(Object::toString)
                    .containsExactly("3.0", "", "=Early", "08:00–12:00\nno break", "08:00–12:00\nno break", "8.0");
            assertThat(book.getSheet("Charts, R&D").getDrawingPatriarch().getCharts())
                    .hasSize(2)
                    .last()
                    .matches(chart -> chart.getCTChart().xmlText().contains("'Cover'!$E$26:$E$33"));
            assertThat(book.getSheet("Short").getLastRowNum()).isEqualTo(16);
        }
        assertThat(OoxmlSchemas.problems(result)).isEmpty();
        assertThat(OpenXmlSdk.faults(result)).isEmpty();
    }

    @Test
    void searchByTheClockTellsItsProgressAndKeepsTheRules() throws IOException {
        SyntheticWeek week = SyntheticWeek.random(3);
        List<Double> done = new ArrayList<>();
        Scheduled result = Scheduled.of(week, ScheduleJob.create().withTime(Duration.ofMillis(200)), folder);
        ScheduleJob.create()
                .run(
                        folder.resolve("need.csv"),
                        JobOptions.defaults()
                                .withProgress((stage, share) -> done.add(stage.equals("scheduling") ? share : -1)));
        done.removeIf(share -> share < 0);

        assertThat(result.cost()).isCloseTo(new RosterChecker(week, result.csv()).cost, within(0.005));
        assertThat(done).hasSizeGreaterThan(1).isSorted().allMatch(share -> share <= 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "B,8h,,,,,,,,; row 3 ('B'): the shift of 8:00 is longer than the opening hours, which last at most 4:00",
                "B,4h,30m,3h,4h,,,,,; row 3 ('B'): a break of 0:30 that begins 4:00 after the start would end outside",
                "B,4h,30m,2h,1h,,,,,; Break from, 2:00, is later than Break to, 1:00",
                "B,1h,1h,,,,,,,; is not shorter than the shift",
                "B,4h,,1h,2h,,,,,; it has a time for a break, but no Break",
                "B,200m,,,,,,,,; the length of 200 min is no multiple of the interval of 30 min",
                "B,4h,20m,1h,2h,,,,,; the break of 20 min is no multiple",
                "B,4h,30m,65m,80m,,,,,; no interval begins between Break from and Break to",
                "B,4h,,,,,,,09:00,; from every start that is allowed, the shift runs outside",
                "B,4h,,,,,,,09:05,09:20; no interval begins at a time that",
                "B,4h,,,,8,,,,; row 3: F3: days must be",
                "B,4h,,,,,maybe,,,; row 3: G3",
                "B,,,,,5,,,,; row 3: B3",
                "B,25h,,,,,,,,; is more than a day",
                "A,2h,,,,,,,,; an earlier row has the same name"
            })
    void badShiftIsNamedWithItsRow(String row, String words) throws IOException {
        ScheduleJob job = shifts(RULES + "|A,4h,,,,,,,,|" + row);
        Path file = mornings("Need", each -> "1");

        assertThatThrownBy(() -> job.run(file))
                .hasMessageContaining("shifts.csv, row 3")
                .hasMessageContaining(words);
        assertThat(folder.resolve("need.schedule.xlsx")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A,2h,,,,,,,,09:00; 1; no shift can reach row 8 (2027-03-01 11:00), or 9 more",
                "A,4h,30m,1h,1h,,,,,; 1; no shift can reach row 4 (2027-03-01 09:00), or 4 more",
                "A,4h,,,,,,,,; -1; B7",
                "A,4h,,,,,,,,; ''; B7",
                "A,4h,,,,,,,,; 5001; the need in row 7 (2027-03-01 10:30) is 5,001, and the limit is 5,000"
            })
    void needThatCannotBePlannedIsNamedWithItsRow(String rule, String need, String words) throws IOException {
        ScheduleJob job = shifts(RULES + "|" + rule);
        Path file = mornings("Need", row -> row == 5 ? need : "1");

        assertThatThrownBy(() -> job.run(file)).hasMessageContaining(words);
    }

    @Test
    void tablesOfTheWrongShapeOrSizeAreRefused() {
        ScheduleJob job = ScheduleJob.create();

        assertThatThrownBy(() -> job.run(mornings("Colour", row -> "red")))
                .hasMessageContaining("no column is headed Need or Required agents");
        assertThatThrownBy(() -> job.run(table("Time,Need", 9, row -> "08:0" + row + ",1")))
                .hasMessageContaining("at least 5 min");
        assertThatThrownBy(() -> job.run(table(
                        "Start,Need",
                        9,
                        row -> SyntheticWeek.MONDAY.plusHours(8 + row).plusYears(row / 8 * 3L) + ",1")))
                .hasMessageContaining("the limit is 120");
    }
}
