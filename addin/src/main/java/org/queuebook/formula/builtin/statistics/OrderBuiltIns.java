package org.queuebook.formula.builtin.statistics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.operand.ValueOrder;

/** The functions of a sample's order: ranks, percentiles and what lies at a rank. */
public final class OrderBuiltIns {
    private static final int QUARTERS = 4;

    /** The decimals that a percent rank keeps unless it is told otherwise. */
    private static final int RANK_DECIMALS = 3;

    private static final BuiltIn PERCENTILE_INC =
            BuiltIn.numeric("PERCENTILE.INC", "range number", call -> inclusive(call, call.number(1)));
    private static final BuiltIn QUARTILE_INC =
            BuiltIn.numeric("QUARTILE.INC", "range number", call -> inclusive(call, quarters(call)));
    private static final BuiltIn PERCENTRANK_INC = BuiltIn.numeric(
                    "PERCENTRANK.INC", "range number [number]", call -> percentRank(call, 0))
            .limited("A range without numbers, and a significance that is left empty, are not computed.");
    private static final BuiltIn RANK_EQ = BuiltIn.numeric("RANK.EQ", "number range [logical]", call -> rank(call, 0));

    public static final List<BuiltIn> ALL = List.of(
            BuiltIn.numeric("MEDIAN", "range...", OrderBuiltIns::median),
            BuiltIn.numeric("LARGE", "range number", OrderBuiltIns::large),
            BuiltIn.numeric("SMALL", "range number", OrderBuiltIns::small)
                    .limited("A rank that exceeds the number of values by less than 1, such as 5.5 among five"
                            + " values, is not computed."),
            PERCENTILE_INC,
            PERCENTILE_INC.named("PERCENTILE"),
            BuiltIn.numeric("PERCENTILE.EXC", "range number", call -> exclusive(call, call.number(1))),
            QUARTILE_INC,
            QUARTILE_INC.named("QUARTILE"),
            BuiltIn.numeric("QUARTILE.EXC", "range number", call -> exclusive(call, quarters(call))),
            PERCENTRANK_INC,
            PERCENTRANK_INC.named("PERCENTRANK"),
            BuiltIn.numeric("PERCENTRANK.EXC", "range number [number]", call -> percentRank(call, 1))
                    .limited("Fewer than two numbers, and a significance that is left empty, are not computed."),
            RANK_EQ,
            RANK_EQ.named("RANK"),
            BuiltIn.numeric("RANK.AVG", "number range [logical]", call -> rank(call, 0.5)),
            BuiltIn.numeric("TRIMMEAN", "range number", OrderBuiltIns::trimmedMean));

    private OrderBuiltIns() {}

    private static double median(Invocation call) {
        SortedNumbers sorted = SortedNumbers.of(call, 0, call.count());
        double middle = (sorted.count() - 1) / 2.0;
        return sorted.at(Math.floor(middle)) / 2 + sorted.at(Math.ceil(middle)) / 2;
    }

    /** A fractional rank is rounded up here, and down in {@code SMALL}. */
    private static double large(Invocation call) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        double rank = settled(call.number(1));
        ErrorValue.NUM.unless(rank >= 1);
        return sorted.at(sorted.count() - Math.ceil(rank));
    }

    private static double small(Invocation call) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        double rank = settled(call.number(1));
        if (rank > sorted.count() && Math.floor(rank) == sorted.count() && rank > 1) {
            throw Uncomputable.unsupported("SMALL with a fractional rank beyond the last");
        }
        return sorted.at(Math.floor(rank) - 1);
    }

    private static double quarters(Invocation call) {
        return Math.floor(call.number(1)) / QUARTERS;
    }

    private static double inclusive(Invocation call, double share) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        ErrorValue.NUM.unless(share >= 0 && share <= 1);
        return sorted.at(settled(share * (sorted.count() - 1)));
    }

    private static double exclusive(Invocation call, double share) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        return sorted.at(settled(share * (sorted.count() + 1)) - 1);
    }

    /**
     * A number's position as a share of all positions, cut off after some decimals.
     *
     * @param margin how many positions are imagined beyond each end
     */
    private static double percentRank(Invocation call, int margin) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        if (sorted.count() <= margin || (call.count() > 2 && !call.has(2))) {
            throw Uncomputable.unsupported("a percent rank among so few numbers, or with an empty significance");
        }
        double x = call.number(1);
        int decimals = call.whole(2, RANK_DECIMALS);
        ErrorValue.NUM.unless(decimals >= 1);
        int below = sorted.below(x);
        ErrorValue.NA.unless(below < sorted.count() && sorted.upTo(x) > 0);
        if (sorted.count() == 1) {
            return 1;
        }
        double next = sorted.at(below);
        double position = next == x ? below : below - (next - x) / (next - sorted.at(below - 1));
        double share = (position + margin) / (sorted.count() - 1 + 2 * margin);
        ErrorValue.NUM.unless(Double.isFinite(share));
        BigDecimal shown = ValueOrder.shown(share);
        return shown.setScale(Math.min(decimals, shown.scale()), RoundingMode.DOWN)
                .doubleValue();
    }

    /** The rank, where each other number that is equal adds {@code forEachTie}. */
    private static double rank(Invocation call, double forEachTie) {
        if (!(call.operand(1) instanceof AreaList)) {
            call.area(1);
        }
        SortedNumbers sorted = SortedNumbers.of(call, 1);
        int below = sorted.below(call.number(0));
        int upTo = sorted.upTo(call.number(0));
        ErrorValue.NA.unless(upTo > below);
        return 1 + (call.logical(2) ? below : sorted.count() - upTo) + forEachTie * (upTo - below - 1);
    }

    private static double trimmedMean(Invocation call) {
        SortedNumbers sorted = SortedNumbers.of(call, 0);
        double share = call.number(1);
        ErrorValue.NUM.unless(share >= 0 && share < 1 && sorted.count() > 0);
        return sorted.meanWithout(Math.min((int) settled(share * sorted.count() / 2), (sorted.count() - 1) / 2));
    }

    /** A position that is whole in its first 15 digits, as 0.1 × 30 is, becomes whole. */
    private static double settled(double position) {
        double whole = Math.rint(position);
        return Double.isFinite(position) && ValueOrder.compare(position, whole) == 0 ? whole : position;
    }
}
