package org.queuebook.model.queue;

/** The line of Erlang C: its length is geometric, and the wait is exponential at the rate of spare capacity. */
final class GeometricLine implements WaitingLine {
    private final double arrivalRate;
    private final double capacity;
    private final double spare;

    GeometricLine(Station.Rates rates) {
        arrivalRate = rates.arrival();
        capacity = rates.servers() * rates.service();
        // 3 servers at 0.1 do not keep up with 0.3, although in binary they come to 0.30000000000000004.
        double exact = Math.fma(rates.servers(), rates.service(), -arrivalRate);
        spare = exact > 2 * Math.ulp(arrivalRate) ? exact : 0;
    }

    boolean isStable() {
        return spare > 0;
    }

    @Override
    public double empty() {
        return isStable() ? spare / capacity : 0;
    }

    @Override
    public double full() {
        return 0;
    }

    @Override
    public double admitted() {
        return 1;
    }

    @Override
    public double answered() {
        return 1;
    }

    @Override
    public double abandoning() {
        return 0;
    }

    @Override
    public double meanLength() {
        return arrivalRate / spare;
    }

    @Override
    public double answeredWait() {
        return 1 / spare;
    }

    @Override
    public double answeredWithin(double time) {
        double exponent = spare * time;
        // exp is several times as fast as expm1, and as good once nothing cancels.
        return exponent < 0.01 ? -Math.expm1(-exponent) : 1 - Math.exp(-exponent);
    }

    @Override
    public double virtualWithin(double time) {
        return answeredWithin(time);
    }

    @Override
    public double virtualAfter(double time) {
        return Math.exp(-spare * time);
    }
}
