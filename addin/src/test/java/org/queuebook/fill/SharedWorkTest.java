package org.queuebook.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.queuebook.fill.Printed.column;
import static org.queuebook.fill.Printed.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuebook.testing.CatalogCall;

/** The staff job with shared skills, with a deadline, and with redials. */
class SharedWorkTest {
    private static final String QUEUES =
            "Time,Queue,Calls,AHT|09:00,Sales,100,180|09:30,Sales,0,180|09:00,Support,60,300|09:30,Support,60,300";
    private static final String GROUPS = "Group,Cost,support,Sales|One,1,,1|Two,1,x,0|Both,1.1,2,2";
    private static final String EMAIL =
            "Time,Calls,AHT,Rostered agents|09:00,40,420,7|10:00,90,420,0|11:00,120,420,7|14:00,60,420,14";

    @TempDir
    Path folder;

    @Test
    void groupsAreThoseOfSkillsPlanAndTheColumnsAddUp() throws IOException {
        Report report = withGroups(GROUPS).with("shrinkage", "50%").run(csv("plan", QUEUES));
        List<String> lines = Files.readAllLines(folder.resolve("plan.staffed.csv"));
        CatalogCall plan = CatalogCall.of(
                "skills_plan", "calls=100;60 interval=1800 aht=180;300 skills=1;0|0;1|2;2 costs=1;1;1.1");

        assertThat(column(lines, "Group agents: Both"))
                .containsExactly(String.valueOf((int) plan.number("agents:3")), "0", "", "");
        assertThat(column(lines, "Group agents: Two").get(1)).isEqualTo("14");
        assertThat(numbers(lines, "Required agents")).containsExactly(13, 0, 12, 14);
        assertThat(numbers(lines, "Staff to schedule")).containsExactly(26, 0, 24, 28);
        assertThat(numbers(lines, "Agents if staffed alone")).containsExactly(14, 0, 14, 14);
        assertThat(numbers(lines, "Expected service level")[2]).isEqualTo(plan.number("service_level:2"));
        assertThat(report.summary())
                .contains(new Report.Line(
                        "agents saved", "1.5 agent-hours of the 21 that staffing each queue alone takes (7.1%)"));
    }

    @Test
    void aRowOfTotalsIsNoGroup() throws IOException {
        Report report = withGroups("Group,Cost,Sales,Support|One,9,1,|Two,9,,1|Total,18,1,1")
                .run(csv("plan", QUEUES));

        assertThat(report.sources()).contains(new Report.Line("skills", "2 groups"));
        assertThat(report.warnings()).anyMatch(text -> text.startsWith("Row 4 of the table of skills is a row of"));
    }

    @Test
    void aPointThatMaySeparateThousandsIsRefusedAmongDecimalCommas() throws IOException {
        StaffJob job = withGroups("Group;Cost;Sales;Support|Dear;1.250;1;1|Cheap;980,5;1;1");
        Path plan = csv("plan", QUEUES);

        assertThatThrownBy(() -> job.run(plan)).hasMessageContaining("B2: a cost must be a plain number");
    }

    @Test
    void eachQueueMeetsItsOwnTarget() throws IOException {
        double[] levels = numbers(
                Printed.table(
                        withGroups(GROUPS),
                        csv("plan", "Time,Queue,Calls,AHT,Target|09:00,Sales,100,180,95%|09:00,Support,60,300,50%")),
                "Expected service level");

        assertThat(levels[0]).isGreaterThanOrEqualTo(0.95);
        assertThat(levels[1]).isBetween(0.5, 0.8);
    }

    @Test
    void laterRunReplacesTheColumnsOfGroups() throws IOException {
        withGroups(GROUPS).run(csv("plan", QUEUES));

        List<String> lines =
                Printed.table(withGroups("Group,Sales,Support|All,1,1"), folder.resolve("plan.staffed.csv"));

        assertThat(lines.get(0)).containsOnlyOnce("Required agents").containsOnlyOnce("Group agents: All");
    }

    @Test
    void badRowLeavesItsIntervalWithoutAResult() throws IOException {
        List<String> lines = Printed.table(withGroups(GROUPS), csv("plan", QUEUES.replace("100", "many")));

        assertThat(column(lines, "Required agents")).containsExactly("", "0", "", "14");
        assertThat(column(lines, "Note").get(2)).contains("as row 2 has no result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            Group,Sales,Suport|All,1,1          # the queue 'Support' has no column; is it 'Suport'?
            Group,Sales,Support|All,1,0         # no group takes the queue 'Support'
            Group,Sales,Support|All,1,often     # C2: write 1 for a first choice
            Group,Cost,Sales,Support|All,,1,1   # B2: a cost must be
            Group,Sales,Support|All,1,1|all,1,0 # A3: each group needs a name of its own
            Group;Cost;Sales;Support|All;1,250;1;1 # B2: a cost must be
            Name,Sales,Support|All,1,1          # no column is headed Group
            """)
    void badTableOfGroupsIsRefusedWithItsPlace(String groups, String words) throws IOException {
        StaffJob job = withGroups(groups);
        Path input = csv("plan", QUEUES);

        assertThatThrownBy(() -> job.run(input)).hasMessageContaining("the table of skills: " + words);
    }

    /** An agent does 60 / 7 items an hour. The first three hours bring 250 items, with five hours to do them. */
    @Test
    void deadlineGivesConstantStaffAndTheBacklogPassesAGap() throws IOException {
        List<String> lines = Printed.table(StaffJob.create().withDeadline("2h").withBacklog(10), csv("plan", EMAIL));

        assertThat(numbers(lines, "Required agents")).containsOnly(10);
        assertThat(numbers(lines, "Expected service level")).containsOnly(1);
        assertThat(numbers(lines, "Expected backlog"))
                .containsExactly(new double[] {0, 30.0 / 7, 270.0 / 7, 90.0 / 7}, within(1e-9));
        assertThat(numbers(lines, "Rostered backlog")).containsExactly(new double[] {0, 90, 150, 90}, within(1e-9));
    }

    @Test
    void redialsAreThoseOfStaffing() throws IOException {
        List<String> lines = Printed.table(
                StaffJob.create().with("patience", "180").with("redial", "40%"),
                csv("plan", "Time,Calls,AHT,Rostered agents|08:00,428,258,60|08:30,0,258,0"));

        assertThat(numbers(lines, "Rostered service level")[0]).isCloseTo(0.61812955280732939, within(1e-10));
    }

    @Test
    void optionsThatCannotGoTogetherAreRefused() throws IOException {
        Path input = csv("plan", EMAIL);
        StaffJob email = StaffJob.create().withDeadline("4h");

        assertThatThrownBy(() -> email.withCarryOver(true).run(input)).hasMessageContaining("cannot go with");
        assertThatThrownBy(() -> email.with("patience", "3m").run(input)).hasMessageContaining("cannot go with");
        assertThatThrownBy(() -> StaffJob.create().withDeadline("4")).hasMessageContaining("4h for hours");
        assertThatThrownBy(() -> StaffJob.create().withBacklog(5).run(input)).hasMessageContaining("needs");
        assertThatThrownBy(() -> StaffJob.create().with("redial", "40%").run(input))
                .hasMessageContaining("nobody hangs up");
        assertThatThrownBy(() ->
                        StaffJob.create().withSkills(csv("groups", GROUPS)).run(input))
                .hasMessageContaining("no column of queues");
    }

    private StaffJob withGroups(String table) throws IOException {
        return StaffJob.create().with("interval", "30m").withSkills(csv("groups", table));
    }

    private Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name + ".csv"), rows.replace('|', '\n') + "\n");
    }
}
