package org.queuebook.table.words;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The meaning of a header or a label.
 *
 * @param words the meanings of its known words, without those that only join others
 * @param unknown its other words; numbers are left out
 */
public record Phrase(Set<Word> words, Set<String> unknown) {
    public static final Phrase EMPTY = new Phrase(Set.of(), Set.of());

    /** "Calls/h" and "Calls/hora", but not "Talk/Hold". */
    private static final Pattern PER_HOUR = Pattern.compile("(?i)/h(?!old|eld|andl)");

    private static final int LONGEST_PHRASE = 5;
    private static final int LONGEST_TEXT = 200;
    /** Shorter pieces would find words inside any long word. */
    private static final int SHORTEST_PIECE = 3;

    private static final Set<Word> AFTER_A_STAY = EnumSet.of(
            Word.FILLER,
            Word.AVERAGE,
            Word.FORECAST,
            Word.ACTUAL,
            Word.MINUTES,
            Word.HOURS,
            Word.DAYS,
            Word.HOURS_MINUTES);

    /** A longer word is not cut into pieces, since the ways to cut it multiply with its length. */
    private static final int LONGEST_COMPOUND = 40;

    public static Phrase of(String text) {
        List<String> tokens =
                Vocabulary.tokens(PER_HOUR.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                        .replaceAll(" per h"));
        Set<Word> words = EnumSet.noneOf(Word.class);
        Set<String> unknown = new TreeSet<>();
        int at = 0;
        while (at < tokens.size()) {
            int end = Math.min(tokens.size(), at + LONGEST_PHRASE);
            while (end > at + 1 && Vocabulary.word(String.join("", tokens.subList(at, end))) == null) {
                end--;
            }
            String key = String.join("", tokens.subList(at, end));
            List<Word> pieces = meanings(key, at == 0, tokens.subList(end, tokens.size()));
            words.addAll(pieces);
            // "Within 20 s" counts the calls that were answered in time.
            if (pieces.contains(Word.WITHIN)
                    && end < tokens.size()
                    && Character.isDigit(tokens.get(end).charAt(0))) {
                words.add(Word.OTHER);
            }
            if (pieces.isEmpty() && !Character.isDigit(key.charAt(0))) {
                unknown.add(key);
            }
            at = end;
        }
        words.remove(Word.FILLER);
        return new Phrase(words, unknown);
    }

    public boolean has(Word word) {
        return words.contains(word);
    }

    public boolean hasAny(Set<Word> some) {
        for (Word word : words) {
            if (some.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of its other words is in a list of the vocabulary. */
    public boolean hasListed(String list) {
        return unknown.stream().anyMatch(word -> Vocabulary.isListed(list, word));
    }

    /** Whether it has known words, and none but these. */
    public boolean isOnly(Set<Word> allowed) {
        return !words.isEmpty() && unknown.isEmpty() && allowed.containsAll(words);
    }

    public Phrase and(Phrase other) {
        Set<Word> allWords = EnumSet.noneOf(Word.class);
        allWords.addAll(words);
        allWords.addAll(other.words);
        Set<String> allUnknown = new TreeSet<>(unknown);
        allUnknown.addAll(other.unknown);
        return new Phrase(allWords, allUnknown);
    }

    /** Those of its known words that are among some. */
    public Phrase keeping(Set<Word> some) {
        Set<Word> kept = EnumSet.noneOf(Word.class);
        kept.addAll(words);
        kept.retainAll(some);
        return new Phrase(kept, Set.of());
    }

    public Phrase without(Word... some) {
        Set<Word> kept = EnumSet.noneOf(Word.class);
        kept.addAll(words);
        List.of(some).forEach(kept::remove);
        return new Phrase(kept, unknown);
    }

    /** The same, with each unknown word that is a form of a known one taken for that. */
    public Phrase withOtherForms() {
        Phrase known = keeping(words);
        for (String key : unknown) {
            Word like = Vocabulary.wordLike(key);
            known = known.and(like == null ? new Phrase(Set.of(), Set.of(key)) : new Phrase(Set.of(like), Set.of()));
        }
        return known;
    }

    private static List<Word> meanings(String key, boolean isFirst, List<String> after) {
        // Before other words "min" is the least, and after them minutes.
        if (isFirst && !after.isEmpty() && key.equals("min")) {
            return List.of(Word.MINIMUM);
        }
        if (isFirst && Vocabulary.isListed("prefixes", key)) {
            return List.of();
        }
        boolean isStay = Vocabulary.isListed("stay_or_article", key)
                && (Vocabulary.word(String.join("", after)) == Word.HOURS_MINUTES
                        || after.stream()
                                .map(Vocabulary::word)
                                .allMatch(word -> word != null && AFTER_A_STAY.contains(word)));
        return isStay ? List.of(Word.STAY) : pieces(key);
    }

    /** The words that are run together in a key such as {@code callsoffered}; none unless they make up all of it. */
    private static List<Word> pieces(String key) {
        List<Word> pieces = new ArrayList<>();
        Word whole = Vocabulary.word(key);
        if (whole != null) {
            pieces.add(whole);
            return pieces;
        }
        for (int end = key.length() - SHORTEST_PIECE;
                end >= SHORTEST_PIECE && key.length() <= LONGEST_COMPOUND;
                end--) {
            Word first = Vocabulary.word(key.substring(0, end));
            List<Word> rest = first == null ? List.of() : pieces(key.substring(end));
            if (first != null && !rest.isEmpty()) {
                pieces.add(first);
                pieces.addAll(rest);
                break;
            }
        }
        return pieces;
    }
}
