package org.queuebook.formula.operand;

import java.util.Optional;

/** The six comparisons. Those of two characters come first, so that they are found first at the start of a text. */
public enum Relation {
    AT_MOST("<="),
    AT_LEAST(">="),
    UNEQUAL("<>"),
    BELOW("<"),
    ABOVE(">"),
    EQUAL("=");

    private final String sign;

    Relation(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }

    /** Whether it holds, given the result of a comparison. */
    public boolean holds(int order) {
        return switch (this) {
            case AT_MOST -> order <= 0;
            case AT_LEAST -> order >= 0;
            case UNEQUAL -> order != 0;
            case BELOW -> order < 0;
            case ABOVE -> order > 0;
            case EQUAL -> order == 0;
        };
    }

    /** The one whose sign stands at a position in a text. */
    public static Optional<Relation> at(String text, int position) {
        for (Relation each : values()) {
            if (text.startsWith(each.sign, position)) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }
}
