package org.queuebook.formula.syntax;

/** The operators between two operands. One of a higher rank binds more tightly. */
public enum Operator {
    AT_MOST("<=", 0),
    AT_LEAST(">=", 0),
    UNEQUAL("<>", 0),
    BELOW("<", 0),
    ABOVE(">", 0),
    EQUAL("=", 0),
    JOIN("&", 1),
    PLUS("+", 2),
    MINUS("-", 2),
    TIMES("*", 3),
    DIVIDE("/", 3),
    POWER("^", 4),
    UNION(",", 5),
    INTERSECTION(" ", 6),
    SPAN(":", 7);

    private final String sign;
    private final int rank;

    Operator(String sign, int rank) {
        this.sign = sign;
        this.rank = rank;
    }

    String sign() {
        return sign;
    }

    int rank() {
        return rank;
    }

    /** Whether it joins references, and not values. */
    public boolean joinsReferences() {
        return rank >= UNION.rank;
    }
}
