package org.queuebook.formula.builtin.text;

import java.util.List;
import java.util.stream.Stream;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.Coercion;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.operand.Wildcards;

/**
 * Measuring, cutting, searching and replacing. A character beyond the basic plane, such as an emoji, counts as two,
 * except in LEFT and RIGHT.
 */
public final class SubstringBuiltIns {
    private static final String HALVES =
            "A call that would cut an emoji or a similar character in half is not computed.";

    /** Each has a twin that counts bytes, which outside East Asia are characters. */
    public static final List<BuiltIn> ALL = Stream.of(
                    BuiltIn.numeric("LEN", "text", call -> call.text(0).length()),
                    BuiltIn.textual("LEFT", "text [number]", call -> left(call.text(0), size(call, 1))),
                    BuiltIn.textual("RIGHT", "text [number]", call -> right(call.text(0), size(call, 1))),
                    BuiltIn.textual("MID", "text number number", SubstringBuiltIns::middle)
                            .limited(HALVES),
                    BuiltIn.textual("REPLACE", "text number number text", SubstringBuiltIns::replace)
                            .limited(HALVES),
                    BuiltIn.numeric(
                            "FIND",
                            "text text [number]",
                            call -> found(call.text(1).indexOf(call.text(0), start(call)))),
                    BuiltIn.numeric("SEARCH", "text text [number]", SubstringBuiltIns::search))
            .flatMap(function -> Stream.of(function, function.named(function.name() + "B")))
            .toList();

    private SubstringBuiltIns() {}

    /** A count or a position, which is 1 if it is not written. MID alone does not round it in this way. */
    private static int size(Invocation call, int index) {
        ErrorValue.VALUE.unless(call.number(index, 1) >= 0);
        return index < call.count() ? call.nearlyWhole(index) : 1;
    }

    /** The index from 0 of a position from 1. */
    private static int index(int position) {
        ErrorValue.VALUE.unless(position >= 1);
        return position - 1;
    }

    private static String left(String text, int count) {
        return text.substring(0, text.offsetByCodePoints(0, Math.min(count, text.codePointCount(0, text.length()))));
    }

    private static String right(String text, int count) {
        return text.substring(text.offsetByCodePoints(0, Math.max(0, text.codePointCount(0, text.length()) - count)));
    }

    private static String middle(Invocation call) {
        String text = call.text(0);
        ErrorValue.VALUE.unless(call.number(2) >= 0 && Math.max(call.number(1), call.number(2)) <= Integer.MAX_VALUE);
        int start = cut(text, index(call.whole(1)));
        return text.substring(start, cut(text, (long) start + call.whole(2)));
    }

    private static String replace(Invocation call) {
        String text = call.text(0);
        ErrorValue.VALUE.unless(Math.max(call.whole(1), call.whole(2)) <= Coercion.LONGEST_TEXT);
        int start = cut(text, index(size(call, 1)));
        return text.substring(0, start) + call.text(3) + text.substring(cut(text, (long) start + size(call, 2)));
    }

    /** An index, kept within the text. Half a character could not be written to a file. */
    private static int cut(String text, long index) {
        if (index >= text.length()) {
            return text.length();
        }
        if (Character.isLowSurrogate(text.charAt((int) index))) {
            throw Uncomputable.unsupported("a cut through an emoji or a like character");
        }
        return (int) index;
    }

    /** Unlike FIND, it cannot start just beyond the end. */
    private static double search(Invocation call) {
        ErrorValue.VALUE.unless(start(call) < call.text(1).length());
        return found(new Wildcards(call.text(0)).find(call.text(1), start(call)));
    }

    private static int start(Invocation call) {
        int start = index(size(call, 2));
        ErrorValue.VALUE.unless(start <= call.text(1).length());
        return start;
    }

    private static double found(int index) {
        ErrorValue.VALUE.unless(index >= 0);
        return index + 1;
    }
}
