package org.queuebook.formula;

import java.util.List;

/**
 * Rewrites the calls in a formula from one kind into the other, and leaves the rest of its text alone. The result is a
 * proposal: not every use of one kind has a counterpart, so the caller checks that it gives the same value.
 */
public final class Conversion {
    private final boolean refreshed;

    /** {@code refreshed} says whether the workbook has a refresh cell for service formulas to send. */
    public Conversion(boolean refreshed) {
        this.refreshed = refreshed;
    }

    /** The formula with service calls in place of named ones, which give text or else numbers. */
    public String toService(String formula, boolean text) {
        return FormulaText.replaceCalls(formula, name -> name.startsWith(Call.PREFIX), (name, operands) -> {
            NamedCall named = named(
                    name, operands.stream().map(each -> toService(each, false)).toList());
            if (name.equals(Call.CELLS)) {
                return named.call().serviceRequest(named.measures());
            }
            String request = ServiceFormula.request(named.call(), named.measures(), false);
            return text ? request : ServiceFormula.number(request);
        });
    }

    /** For a formula that is one named call of several measures, a service formula that gives one of them. */
    public String toServiceItem(String formula, int index, boolean text) {
        Picker picker = Picker.from(
                FormulaText.replaceCalls(formula, name -> name.startsWith(Call.PREFIX), (name, operands) -> {
                    NamedCall named = named(name, operands);
                    return named.call().serviceRequest(named.measures());
                }));
        return JoinedFormula.withinLimit(text ? picker.text(index) : picker.number(index));
    }

    /** The formula with named calls in place of those to our service. */
    public static String toNamed(String formula) {
        return FormulaText.replaceCalls(
                formula, name -> name.equals("WEBSERVICE") || name.equals("NUMBERVALUE"), (name, operands) -> {
                    List<String> inner =
                            operands.stream().map(Conversion::toNamed).toList();
                    if (name.equals("WEBSERVICE")) {
                        return ServiceUrl.toNamed(inner.get(0));
                    }
                    boolean aroundACall = FormulaText.operandsOf(operands.get(0), "WEBSERVICE")
                            .isPresent();
                    return aroundACall ? inner.get(0) : "_xlfn.NUMBERVALUE(" + String.join(",", inner) + ")";
                });
    }

    private NamedCall named(String name, List<String> operands) {
        NamedCall named = NamedCall.read(name, operands);
        return new NamedCall(named.call().refreshedBy(refreshed ? Call.REFRESH_NAME : ""), named.measures());
    }
}
