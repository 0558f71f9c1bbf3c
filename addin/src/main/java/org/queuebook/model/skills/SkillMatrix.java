package org.queuebook.model.skills;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;

/** Which call types each group takes: 0 cannot, 1 first choice, 2 second. A set is a bit mask. */
public final class SkillMatrix {
    /** The most groups. */
    static final int MOST_GROUPS = 64;

    private static final int LAST_CHOICE = 1000;

    private final int[][] choices;
    private final int types;

    private SkillMatrix(int[][] choices, int types) {
        this.choices = choices;
        this.types = types;
    }

    /** A row for each group, and a column for each of so many types. */
    public static SkillMatrix of(double[][] rows, int types) {
        Check.limit("skills in rows", rows.length, MOST_GROUPS);
        int[][] choices = new int[rows.length][types];
        for (int g = 0; g < rows.length; g++) {
            if (rows[g].length != types) {
                throw QueuebookException.invalid(
                        "skills",
                        "skills has " + rows[g].length + " columns and calls has " + types
                                + " items; give a row for each group and a column for each call type, as in 1;0|0;1|2;2");
            }
            for (int k = 0; k < types; k++) {
                double choice = rows[g][k];
                choices[g][k] = (int) Check.that(
                        choice >= 0 && choice <= LAST_CHOICE && choice == Math.rint(choice),
                        "skills row " + (g + 1) + ", column " + (k + 1),
                        "a whole number from 0 to " + LAST_CHOICE,
                        choice);
            }
        }
        return new SkillMatrix(choices, types);
    }

    /** The number of groups. */
    int groups() {
        return choices.length;
    }

    /** Whether a group can take a type. */
    boolean takes(int group, int type) {
        return choices[group][type] > 0;
    }

    int choice(int group, int type) {
        return choices[group][type];
    }

    /** The groups that can take a type. */
    IntStream groupsOf(int type) {
        return IntStream.range(0, groups()).filter(g -> takes(g, type));
    }

    /** Whether any of these agents can take a type. */
    boolean isStaffed(int type, int[] agents) {
        return groupsOf(type).anyMatch(g -> agents[g] > 0);
    }

    /** The sets of groups that a call tries, in turn. */
    long[] groupTiers(int type) {
        return tiers(groups(), g -> choices[g][type]);
    }

    /** The sets of types that a free agent looks at, in turn. */
    long[] typeTiers(int group) {
        return tiers(types, k -> choices[group][k]);
    }

    /** Refuses a list that should have an item for each group. */
    void requireOneEach(String name, int items) {
        if (items != groups()) {
            throw QueuebookException.invalid(
                    name,
                    name + " has " + items + " items and skills has " + groups() + " rows; give one for each group");
        }
    }

    static boolean holds(long set, int member) {
        return (set & (1L << member)) != 0;
    }

    static QueuebookException noGroup(int type) {
        return QueuebookException.noAnswer("call type " + (type + 1) + " has no group that takes it; put a 1 in column "
                + (type + 1) + " of skills");
    }

    private static long[] tiers(int count, IntUnaryOperator choiceOf) {
        int[] levels = IntStream.range(0, count)
                .map(choiceOf)
                .filter(choice -> choice > 0)
                .distinct()
                .sorted()
                .toArray();
        long[] tiers = new long[levels.length];
        for (int i = 0; i < count; i++) {
            int tier = Arrays.binarySearch(levels, choiceOf.applyAsInt(i));
            if (tier >= 0) {
                tiers[tier] |= 1L << i;
            }
        }
        return tiers;
    }
}
