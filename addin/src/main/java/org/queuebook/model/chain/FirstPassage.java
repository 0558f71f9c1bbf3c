package org.queuebook.model.chain;

import java.util.function.LongToDoubleFunction;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.solver.SteadyState;

/**
 * The way of a birth-death chain from one state to another, which leads through every state between them. The chance
 * and the mean time of each step follow from those of the step behind it, starting as far from the target as the
 * chain can stray. Nothing is subtracted.
 */
final class FirstPassage {
    private final ListedRates rates;
    private final long start;
    private final long target;
    private final int direction;
    private final LongToDoubleFunction onward;
    private final LongToDoubleFunction back;

    /** Whether the chain can stray upward without end, where every state is like the last listed one. */
    private final boolean endless;

    private final long farthest;

    /** The two states must differ. */
    FirstPassage(ListedRates rates, long start, long target) {
        this.rates = rates;
        this.start = start;
        this.target = target;
        boolean upward = target > start;
        direction = upward ? 1 : -1;
        onward = upward ? rates::birth : rates::death;
        back = upward ? rates::death : rates::birth;
        long edge = upward ? rates.lowestFrom(start) : rates.highestFrom(start);
        endless = edge == SteadyState.UNBOUNDED;
        farthest = endless ? Math.max(start, rates.lastListed()) : edge;
    }

    /** The chance of ever getting there. */
    double chance() {
        double surplus = endless ? rates.lastBirth() - rates.lastDeath() : 0;
        WideNumber neverSteps = WideNumber.of(surplus > 0 ? surplus / rates.lastBirth() : 0);
        double chance = 1;
        for (long n = farthest; n != target; n += direction) {
            WideNumber stepping = WideNumber.of(onward.applyAsDouble(n));
            WideNumber lost = neverSteps.times(back.applyAsDouble(n));
            if (stepping.mantissa() == 0) {
                neverSteps = WideNumber.ONE;
                chance = isOnTheWay(n) ? 0 : chance;
            } else {
                WideNumber either = stepping.plus(lost);
                neverSteps = lost.over(either);
                chance *= isOnTheWay(n) ? stepping.over(either).value() : 1;
            }
        }
        return chance;
    }

    /** The mean time that it takes; {@code no_answer} where that is infinite. */
    double meanTime() {
        double surplus = rates.lastDeath() - rates.lastBirth();
        if (endless && surplus <= 0) {
            throw infinite("the last birth rate is not below the last death rate");
        }
        WideNumber step = endless ? WideNumber.ONE.over(WideNumber.of(surplus)) : WideNumber.ZERO;
        WideNumber total = WideNumber.ZERO;
        for (long n = farthest; n != target; n += direction) {
            double rate = onward.applyAsDouble(n);
            if (rate == 0) {
                throw infinite("the " + (direction > 0 ? "birth" : "death") + " rate in state " + n + " is 0");
            }
            step = WideNumber.ONE.plus(step.times(back.applyAsDouble(n))).over(WideNumber.of(rate));
            if (isOnTheWay(n)) {
                total = total.plus(step);
            }
        }
        return total.value();
    }

    private boolean isOnTheWay(long n) {
        return (n - start) * direction >= 0;
    }

    private QueuebookException infinite(String cause) {
        return QueuebookException.noAnswer("the mean time from state " + start + " to " + target + " is infinite, as "
                + cause + "; p_reach:" + target + " gives the chance of getting there, " + Check.show(chance()));
    }
}
