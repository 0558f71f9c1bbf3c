package org.queuebook.model.solver;

import java.util.Arrays;
import java.util.Optional;

/**
 * The forward equations of a chain that starts near its balance, solved by inverting their Laplace transform. The cost
 * is about a dozen tridiagonal systems however often the chain jumps, and they serve a whole span of times.
 *
 * <p>The inverse is an integral around the generator's eigenvalues, which are real and at most 0. It is taken by the
 * midpoint rule on a parabola, with the step and width of Weideman and Trefethen (2007). The generator is symmetric
 * once each state is scaled by the root of its balanced weight b, so the rule's error on one eigenvalue bounds the
 * summed error of the probabilities p, after multiplying by the <em>imbalance</em> &radic;(&Sigma;b &Sigma;p&sup2;/b).
 * That is 1 at balance and grows very quickly away from it, where this method gives no solution.
 *
 * <p>Errors are absolute: a probability far below the bound has no right digit.
 */
final class ContourSolution {
    /** Beyond this the terms of the rule grow so large that rounding could show. */
    private static final double MOST_IMBALANCE = 1e7;

    /** The error that rounding adds for each jump of the fastest state, with a wide margin. */
    private static final double ROUNDING_PER_JUMP = 1e-15;

    /** The share of the error bound that goes to the rule, and to rounding. Their real errors are far smaller. */
    private static final double RULE_SHARE = 0.4;

    /** The share for mass that is lost at an edge or cut off a tail. That loss is real, and the longest waits lie there. */
    private static final double TAIL_SHARE = 0.004;

    private static final int MOST_WIDENING = 4;

    private final long first;
    private final int states;
    private final double total;
    private final double latest;
    private final double errorBound;
    private final Parabola parabola;

    /** One for each point of the parabola. */
    private final BoundedChain.Transform[] transforms;

    /** The share of the latest time that is spent in each state. */
    private final StateWindow wholeTime;

    /** The points z(u) = width (1 + iu)&sup2; of the upper half, in a unit of time that makes the latest time 1. */
    private record Parabola(int points, double step, double width) {
        /** The rule's error for the time in a state is about this many times that for a probability. */
        private static final double MARGIN = 500;

        /** @param span the latest time over the earliest */
        static Parabola of(double span, double error) {
            double reach = Math.sqrt(8 * span + 1);
            int points = (int) Math.ceil(Math.log(MARGIN / error) * reach / (2 * Math.PI));
            return new Parabola(points, reach / points, Math.PI * points / (4 * reach));
        }

        double u(int point) {
            return (point + 0.5) * step;
        }

        double real(int point) {
            return width * (1 - u(point) * u(point));
        }

        double imaginary(int point) {
            return 2 * width * u(point);
        }
    }

    private ContourSolution(BoundedChain chain, double total, double latest, double errorBound, Parabola parabola) {
        first = chain.first();
        this.total = total;
        this.latest = latest;
        this.errorBound = errorBound;
        this.parabola = parabola;
        states = chain.size();
        double[] x = new double[parabola.points()];
        double[] y = new double[parabola.points()];
        Arrays.setAll(x, parabola::real);
        Arrays.setAll(y, parabola::imaginary);
        transforms = chain.transforms(x, y);
        wholeTime = invert(latest, true, 0);
    }

    /** The solution for the times from {@code earliest}, above 0, to {@code latest}, if this method can give it. */
    static Optional<ContourSolution> of(
            BirthDeathRates rates, StateWindow from, double earliest, double latest, double errorBound) {
        double error = RULE_SHARE * errorBound;
        StateWindow start = from.withoutTails(TAIL_SHARE * errorBound);
        for (int widening = 1; widening <= MOST_WIDENING; widening *= 2) {
            BoundedChain chain =
                    BoundedChain.around(start, rates, latest, widening).orElse(null);
            if (chain == null || chain.mostJumps() * ROUNDING_PER_JUMP > error) {
                break;
            }
            double imbalance = chain.imbalance();
            if (!(imbalance <= MOST_IMBALANCE)) {
                break;
            }
            Parabola parabola = Parabola.of(latest / earliest, error / imbalance);
            ContourSolution solution = new ContourSolution(chain, from.total(), latest, errorBound, parabola);
            if (chain.lost(solution.wholeTime) <= TAIL_SHARE * errorBound) {
                return Optional.of(solution);
            }
        }
        return Optional.empty();
    }

    /** The distribution at a time of the span. */
    StateWindow at(double time) {
        return invert(time, false, 0).withoutTails(TAIL_SHARE * errorBound).withTotal(total);
    }

    /** The part of that distribution from a state up, or its last state. */
    StateWindow from(long state, double time) {
        int lowest = (int) Math.max(0, Math.min(states - 1, state - first));
        return invert(time, false, lowest).withoutTails(TAIL_SHARE * errorBound);
    }

    /** The mean time in each state, from the start up to a time of the span. */
    StateWindow timeIn(double time) {
        StateWindow shares = time == latest ? wholeTime : invert(time, true, 0);
        return shares.withoutTails(TAIL_SHARE * errorBound * time / latest).withTotal(total * time);
    }

    private StateWindow invert(double time, boolean integrated, int lowest) {
        double t = time / latest;
        double[] sum = new double[states];
        // The points are evenly spaced in their imaginary parts, so each phase is the one before, turned.
        double cos = Math.cos(parabola.imaginary(0) * t);
        double sin = Math.sin(parabola.imaginary(0) * t);
        double turnCos = cos * cos - sin * sin;
        double turnSin = 2 * sin * cos;
        for (int k = 0; k < transforms.length; k++) {
            // The weight is exp(zt) dz/(2 pi i), doubled for the lower half. Integrating over time divides it by z.
            double u = parabola.u(k);
            double size = 2 * parabola.width() * parabola.step() / Math.PI * Math.exp(parabola.real(k) * t);
            double scale = integrated ? size / (parabola.width() * (1 + u * u)) : size;
            double slope = integrated ? -u : u;
            add(sum, lowest, scale * (cos - slope * sin), -scale * (sin + slope * cos), transforms[k]);
            double nextCos = cos * turnCos - sin * turnSin;
            sin = sin * turnCos + cos * turnSin;
            cos = nextCos;
        }
        for (int n = lowest; n < sum.length; n++) {
            sum[n] = Math.max(0, sum[n]);
        }
        return new StateWindow(first + lowest, lowest == 0 ? sum : Arrays.copyOfRange(sum, lowest, sum.length));
    }

    private static void add(double[] sum, int from, double a, double b, BoundedChain.Transform transform) {
        double[] real = transform.real();
        double[] imaginary = transform.imaginary();
        for (int n = from; n < sum.length; n++) {
            sum[n] += a * real[n] + b * imaginary[n];
        }
    }
}
