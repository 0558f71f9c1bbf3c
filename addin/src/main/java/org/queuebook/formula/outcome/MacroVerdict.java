package org.queuebook.formula.outcome;

import org.queuebook.formula.macro.Macro;

/**
 * Whether a stand-in is used for a macro.
 *
 * @param cells how many formulas call it
 * @param disagreement one cell whose stored value the stand-in does not give, with both figures; empty if there is none
 */
public record MacroVerdict(Macro macro, Finding finding, int cells, String disagreement) {
    /** What the stored values show. */
    public enum Finding {
        PROVEN,
        /** Nothing, and the user vouches for it. */
        TRUSTED,
        /** Nothing. */
        UNPROVEN,
        REFUTED
    }

    public boolean isUsed() {
        return finding == Finding.PROVEN || finding == Finding.TRUSTED;
    }
}
