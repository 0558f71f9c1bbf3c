package org.queuebook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.queuebook.workbook.FormulaSpans;

/** Finds its way in the text of a formula without parsing it, so it also serves for syntax that POI refuses. */
public final class FormulaText {
    private FormulaText() {}

    /**
     * A reference, name or number with its sheet and table parts, or the name of a function.
     *
     * @param end the position after it, where a function has its opening bracket
     */
    public record Token(String text, int start, int end, boolean isFunction) {}

    /** The words of a formula, in order. Text in double quotes has none. */
    public static List<Token> words(String formula) {
        List<Token> words = new ArrayList<>();
        int at = 0;
        while (at < formula.length()) {
            int start = at;
            while (at < formula.length() && joinsAWord(formula.charAt(at))) {
                at = FormulaSpans.skip(formula, at);
            }
            if (at == start) {
                at = FormulaSpans.skip(formula, at);
                continue;
            }
            boolean isFunction = formula.startsWith("(", at);
            // In A1:INDEX(…) the colon is an operator between two words.
            int colon = isFunction ? formula.lastIndexOf(':', at) : -1;
            if (colon >= start) {
                words.add(new Token(formula.substring(start, colon), start, colon, false));
                start = colon + 1;
            }
            words.add(new Token(formula.substring(start, at), start, at, isFunction));
        }
        return words;
    }

    /** A function's name in capitals, without the prefixes that files put before newer and unknown functions. */
    public static String bareName(String name) {
        String bare = name.toUpperCase(Locale.ROOT);
        while (bare.startsWith("_XL") && bare.indexOf('.') > 0) {
            bare = bare.substring(bare.indexOf('.') + 1);
        }
        return bare;
    }

    /** Whether a character can stand in a name or a cell's address. */
    public static boolean isInName(char letter) {
        return switch (letter) {
            case '_', '.', '$', '\\', '?' -> true;
            default -> Character.isLetterOrDigit(letter);
        };
    }

    /** The position after the round bracket that closes the one at a position. */
    public static int afterBrackets(String formula, int opening) {
        int depth = 0;
        int at = opening;
        do {
            depth += nesting(formula.charAt(at));
            at = FormulaSpans.skip(formula, at);
        } while (depth > 0 && at < formula.length());
        return at;
    }

    /** The parts between those separators that stand in no brackets or quotes, without surrounding spaces. */
    public static List<String> split(String formula, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int at = 0;
        while (at < formula.length()) {
            if (formula.charAt(at) == separator) {
                parts.add(formula.substring(start, at).strip());
                start = at + 1;
            }
            at = nesting(formula.charAt(at)) > 0 ? afterBrackets(formula, at) : FormulaSpans.skip(formula, at);
        }
        parts.add(formula.substring(start).strip());
        return parts;
    }

    /** The text that a formula stands for, if it is one constant in double quotes. */
    public static Optional<String> literal(String formula) {
        if (formula.length() < 2 || !formula.startsWith("\"") || !formula.endsWith("\"")) {
            return Optional.empty();
        }
        String inside = formula.substring(1, formula.length() - 1);
        return inside.replace("\"\"", "").contains("\"") ? Optional.empty() : Optional.of(inside.replace("\"\"", "\""));
    }

    /** A formula whose value is this text. */
    public static String quoted(String text) {
        return JoinedFormula.literal(text);
    }

    /** The operands of a formula that is one call of a function, given by its bare name. */
    public static Optional<List<String>> operandsOf(String formula, String function) {
        int opening = formula.indexOf('(');
        boolean isTheCall = opening >= 0
                && bareName(formula.substring(0, opening)).equals(function)
                && afterBrackets(formula, opening) == formula.length();
        return isTheCall
                ? Optional.of(split(formula.substring(opening + 1, formula.length() - 1), ','))
                : Optional.empty();
    }

    /** Whether a formula is one call of any function, so that an operator may stand beside it. */
    static boolean isOneCall(String formula) {
        List<Token> words = words(formula);
        return !words.isEmpty()
                && words.get(0).start() == 0
                && words.get(0).isFunction()
                && afterBrackets(formula, words.get(0).end()) == formula.length();
    }

    /** A formula without the brackets around the whole of it. */
    public static String unbracketed(String formula) {
        return operandsOf(formula, "")
                .filter(operands -> operands.size() == 1)
                .map(operands -> unbracketed(operands.get(0)))
                .orElse(formula);
    }

    /** Replaces each outermost call of some functions, given its bare name and its operands. */
    static String replaceCalls(
            String formula, Predicate<String> functions, BiFunction<String, List<String>, String> replacement) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Token word : words(formula)) {
            String name = bareName(word.text());
            if (word.start() >= copied && word.isFunction() && functions.test(name)) {
                int end = afterBrackets(formula, word.end());
                List<String> operands = split(formula.substring(word.end() + 1, end - 1), ',');
                result.append(formula, copied, word.start()).append(replacement.apply(name, operands));
                copied = end;
            }
        }
        return JoinedFormula.withinLimit(
                result.append(formula, copied, formula.length()).toString());
    }

    private static int nesting(char letter) {
        return letter == '(' || letter == '{' ? 1 : letter == ')' || letter == '}' ? -1 : 0;
    }

    private static boolean joinsAWord(char letter) {
        return isInName(letter) || "'[!:".indexOf(letter) >= 0;
    }
}
