package org.queuebook.model.numeric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A Gauss-Legendre rule for the mean of a function between 0 and 1. Its nodes are found by Newton's method. Commons
 * Math bisects them from those of every smaller rule, which takes many seconds for a thousand.
 */
public final class GaussRule {
    private static final Map<Integer, GaussRule> MADE = new ConcurrentHashMap<>();

    /** The first guess has two right digits or more, and each step doubles them. */
    private static final int NEWTON_STEPS = 6;

    private final double[] nodes;
    private final double[] weights;

    private GaussRule(int size) {
        nodes = new double[size];
        weights = new double[size];
        for (int k = 0; k < size; k++) {
            double x = -Math.cos(Math.PI * (k + 0.75) / (size + 0.5));
            double slope = 1;
            for (int step = 0; step < NEWTON_STEPS; step++) {
                double lower = 1;
                double legendre = x;
                for (int degree = 2; degree <= size; degree++) {
                    double next = ((2 * degree - 1) * x * legendre - (degree - 1) * lower) / degree;
                    lower = legendre;
                    legendre = next;
                }
                slope = size * (lower - x * legendre) / (1 - x * x);
                x -= legendre / slope;
            }
            nodes[k] = (1 + x) / 2;
            weights[k] = 1 / ((1 - x * x) * slope * slope);
        }
    }

    /** The rule with this many nodes, from 1 up. It is kept for the next caller. */
    public static GaussRule of(int size) {
        return MADE.computeIfAbsent(size, GaussRule::new);
    }

    public int size() {
        return nodes.length;
    }

    /** The nodes rise. */
    public double node(int k) {
        return nodes[k];
    }

    /** The weights add up to 1. */
    public double weight(int k) {
        return weights[k];
    }
}
