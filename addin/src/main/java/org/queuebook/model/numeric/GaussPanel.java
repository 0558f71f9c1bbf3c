package org.queuebook.model.numeric;

import java.util.function.DoubleUnaryOperator;

/** The 16-point Gauss-Legendre rule, for callers that know where their integrand is smooth and lay out the panels. */
public final class GaussPanel {
    private static final GaussRule RULE = GaussRule.of(16);

    private GaussPanel() {}

    /** The integral over one panel, which is given by one end and a signed width, and counts as positive either way. */
    public static double integral(DoubleUnaryOperator function, double end, double width) {
        double mean = 0;
        for (int k = 0; k < RULE.size(); k++) {
            mean += RULE.weight(k) * function.applyAsDouble(end + width * RULE.node(k));
        }
        return Math.abs(width) * mean;
    }
}
