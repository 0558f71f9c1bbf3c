package org.queuebook.model.forecast;

import java.util.Arrays;

/**
 * The range that holds the real count nine times in ten.
 *
 * <p>A count with forecast m is taken to have the variance {@code dispersion·m + (cv·m)²}. Its square root is then close
 * to normal (Anscombe, Biometrika, 1948). Both terms are set so that the band would have held past weeks' counts.
 *
 * @param dispersion 1 for Poisson arrivals, and more where calls come in clusters
 * @param cv the relative error of the forecast rate
 */
public record Band(double dispersion, double cv) {
    /** What is assumed with no past week to measure on. */
    static final Band ASSUMED = new Band(1, 0.2);

    private static final double HELD = 0.9;

    /** The normal quantile that leaves 5% on each side. */
    private static final double Z = 1.6448536269514722;

    /** Fits the band to past forecasts, all above 0, and their counts. */
    static Band holding(double[] forecasts, double[] counts) {
        if (forecasts.length == 0) {
            return ASSUMED;
        }
        double[] needed = new double[forecasts.length];
        Arrays.setAll(needed, i -> Math.pow(2 * (Math.sqrt(counts[i] + 0.375) - centre(forecasts[i])) / Z, 2));
        double quiet = RobustStatistics.quantile(forecasts, 1.0 / 3);
        double[] terms = new double[forecasts.length];
        double dispersion = 1;
        double variance = 0;
        for (int round = 0; round < 2; round++) {
            for (int i = 0; round > 0 && i < terms.length; i++) {
                terms[i] = forecasts[i] <= quiet ? needed[i] - variance * forecasts[i] : Double.NaN;
            }
            dispersion = round == 0 ? 1 : Math.max(1, RobustStatistics.quantile(terms, HELD));
            for (int i = 0; i < terms.length; i++) {
                terms[i] = (needed[i] - dispersion) / forecasts[i];
            }
            variance = Math.max(0, RobustStatistics.quantile(terms, HELD));
        }
        return new Band(dispersion, Math.sqrt(variance));
    }

    /** The band for the intervals of a day, if this is the band of the day's total. Each has the day's relative error. */
    public Band forPartsOf(double total) {
        return new Band(1, Math.sqrt(excessVariance(total)) / total);
    }

    /** The same band with more relative variance, as for a later week. */
    Band widened(double variance) {
        return new Band(dispersion, Math.sqrt(cv * cv + variance));
    }

    public double low(double forecast) {
        double root = Math.max(0, centre(forecast) - reach(forecast));
        return Math.max(0, Math.min(Math.floor(forecast), Math.ceil(root * root - 0.375)));
    }

    public double high(double forecast) {
        double root = centre(forecast) + reach(forecast);
        return forecast == 0 ? 0 : Math.max(Math.ceil(forecast), Math.floor(root * root - 0.375));
    }

    /** The variance of a count beyond that of Poisson arrivals at the forecast rate. */
    public double excessVariance(double forecast) {
        return (dispersion - 1) * forecast + cv * cv * forecast * forecast;
    }

    private static double centre(double forecast) {
        return Math.sqrt(forecast + 0.125);
    }

    private double reach(double forecast) {
        return Z / 2 * Math.sqrt(dispersion + cv * cv * forecast);
    }
}
