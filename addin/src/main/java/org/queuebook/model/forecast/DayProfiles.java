package org.queuebook.model.forecast;

import java.util.Arrays;

/**
 * The share of a day's calls that comes in each interval, for each weekday.
 *
 * <p>All weekdays together give the fine shape, such as a peak on the hour. Each weekday's ratio to that shape is
 * smoothed over neighbouring intervals, because it rests on a seventh of the calls.
 */
final class DayProfiles {
    /** A weekday's ratio starts from 1 with the weight of this many calls, so that a quiet interval keeps a share. */
    private static final double PRIOR_CALLS = 1;

    private final double[][] shares = new double[7][];

    /**
     * Averages the days that have a total.
     *
     * @param cells the calls by day and interval, with NaN for those that do not count
     * @param totals each day's calls, with those of its missing intervals estimated; NaN for a day that does not count
     */
    DayProfiles(History history, OpeningHours hours, double[][] cells, double[] totals, ProfileSettings settings) {
        int slots = history.slots();
        double[][] calls = new double[7][slots];
        double[][] exposure = new double[7][slots];
        int latest = totals.length - 1;
        while (latest > 0 && !(totals[latest] > 0)) {
            latest--;
        }
        double usual = RobustStatistics.quantile(totals, 0.9);
        for (int day = 0; day <= latest; day++) {
            if (totals[day] > 0) {
                // However many calls a day has, it weighs no more than a busy one.
                double weight = RobustStatistics.fade(latest - day, settings.halfLife())
                        * (usual > 0 ? Math.min(1, usual / totals[day]) : 1);
                int weekday = history.weekday(day);
                for (int slot = 0; slot < slots; slot++) {
                    if (!Double.isNaN(cells[day][slot])) {
                        calls[weekday][slot] += weight * cells[day][slot];
                        exposure[weekday][slot] += weight * totals[day];
                    }
                }
            }
        }
        double[] common = commonShape(calls, exposure);
        for (int weekday = 0; weekday < 7; weekday++) {
            double[] own = smooth(calls[weekday], exposure[weekday], common, settings.smoothing() * slots / 24);
            for (int slot = 0; slot < slots; slot++) {
                own[slot] = hours.isOpen(weekday, slot) ? own[slot] : 0;
            }
            double sum = RobustStatistics.sum(own);
            shares[weekday] =
                    Arrays.stream(own).map(each -> sum > 0 ? each / sum : 0).toArray();
        }
    }

    double share(int weekday, int slot) {
        return shares[weekday][slot];
    }

    /** Fits calls = shape × a scale for each weekday, so that a weekday with shorter hours leaves no step in it. */
    private static double[] commonShape(double[][] calls, double[][] exposure) {
        double[] shape = new double[calls[0].length];
        double[] scales = {1, 1, 1, 1, 1, 1, 1};
        for (int round = 0; round < 3; round++) {
            for (int slot = 0; slot < shape.length; slot++) {
                double seen = 0;
                double exposed = 0;
                for (int weekday = 0; weekday < 7; weekday++) {
                    seen += calls[weekday][slot];
                    exposed += scales[weekday] * exposure[weekday][slot];
                }
                shape[slot] = exposed > 0 ? seen / exposed : 0;
            }
            Arrays.setAll(scales, weekday -> scale(calls[weekday], exposure[weekday], shape));
        }
        return shape;
    }

    private static double scale(double[] calls, double[] exposure, double[] shape) {
        double expected = 0;
        for (int slot = 0; slot < shape.length; slot++) {
            expected += exposure[slot] * shape[slot];
        }
        return expected > 0 ? RobustStatistics.sum(calls) / expected : 1;
    }

    /** Smooths with a triangle that reaches so many intervals to each side. */
    private static double[] smooth(double[] calls, double[] exposure, double[] common, double reach) {
        double scale = scale(calls, exposure, common);
        double[] shape = new double[common.length];
        for (int slot = 0; slot < shape.length; slot++) {
            double seen = PRIOR_CALLS;
            double expected = PRIOR_CALLS;
            int last = Math.min(shape.length - 1, slot + (int) reach);
            for (int near = Math.max(0, slot - (int) reach); near <= last; near++) {
                double weight = near == slot ? 1 : 1 - Math.abs(near - slot) / reach;
                seen += weight * calls[near];
                expected += weight * scale * exposure[near] * common[near];
            }
            shape[slot] = common[slot] * seen / expected;
        }
        return shape;
    }
}
