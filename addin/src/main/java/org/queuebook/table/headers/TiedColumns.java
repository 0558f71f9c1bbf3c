package org.queuebook.table.headers;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.table.request.Role;
import org.queuebook.table.words.Phrase;
import org.queuebook.table.words.Vocabulary;
import org.queuebook.table.words.Word;
import org.queuebook.workbook.CellAddress;

/** Several columns whose headers fit one name equally well. */
public record TiedColumns(String name, List<Heading> candidates) {
    /** Staff is planned on the forecast, in its last version, and an average needs no division. */
    private static final Comparator<Heading> LIKELIEST_FIRST = Comparator.comparing(
                    (Heading each) -> each.phrase().has(Word.ACTUAL))
            .thenComparing(each -> each.phrase().has(Word.ANSWERED))
            .thenComparing(each -> !each.phrase().hasListed(Vocabulary.REVISED))
            .thenComparing(each -> !each.phrase().has(Word.COUNT))
            .thenComparing(TimeBasis::of)
            .thenComparing(each -> !each.phrase().hasAny(Word.UNITS));

    private static final Set<Word> VERSIONS = EnumSet.of(Word.FORECAST, Word.ACTUAL, Word.PAST);

    /** More columns would swamp a refusal. */
    private static final int MOST_NAMED = 6;

    /** "Forecast AHT" goes with "Forecast calls". Planned shrinkage does not, where it stands beside unplanned. */
    Optional<Heading> goingWith(Phrase calls) {
        List<Heading> alike = candidates.stream()
                .filter(heading -> heading.phrase().keeping(VERSIONS).equals(calls.keeping(VERSIONS))
                        && heading.phrase().unknown().equals(calls.unknown()))
                .toList();
        return alike.size() == 1 && !areParts() ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Of a figure's count and its sum, as Genesys gives them, the count is the calls. */
    Optional<Heading> count() {
        List<Heading> others = candidates.stream()
                .filter(heading -> !heading.phrase().has(Word.TOTAL))
                .toList();
        return others.size() == 1
                        && others.get(0).phrase().has(Word.COUNT)
                        && candidates.stream()
                                .allMatch(each -> each.phrase()
                                        .without(Word.TOTAL, Word.COUNT)
                                        .equals(others.get(0).phrase().without(Word.COUNT)))
                ? Optional.of(others.get(0))
                : Optional.empty();
    }

    /** Whether they are the two halves of a shrinkage: planned and unplanned, or internal and external. */
    boolean addUp() {
        long parts = candidates.stream()
                .filter(heading -> heading.phrase().hasListed(Vocabulary.PART))
                .count();
        long unplanned = candidates.stream()
                .filter(heading -> heading.phrase().hasListed("unplanned"))
                .count();
        boolean hasPlanned = candidates.stream()
                .anyMatch(heading ->
                        heading.phrase().has(Word.FORECAST) && !heading.phrase().hasListed(Vocabulary.PART));
        return areParts()
                && candidates.size() == 2
                && !candidates
                        .get(0)
                        .phrase()
                        .unknown()
                        .equals(candidates.get(1).phrase().unknown())
                && (unplanned == 0 ? parts == 2 : hasPlanned);
    }

    public QueuebookException question() {
        String[] letters = candidates.stream()
                .sorted(LIKELIEST_FIRST)
                .map(each -> CellAddress.letters(each.column()))
                .toArray(String[]::new);
        String sum = candidates.stream()
                .map(each -> CellAddress.letters(each.column()))
                .collect(joining("+"));
        boolean mayAddUp = areParts() || name.equals(Role.ABANDONED.key());
        return QueuebookException.invalid(
                name,
                Message.of(
                        name + " could be in column "
                                + candidates.stream()
                                        .limit(MOST_NAMED)
                                        .map(Heading::describe)
                                        .collect(joining(" or ")),
                        mayAddUp
                                ? Message.of(
                                        "; if they are parts, add them up with ",
                                        Remedy.of("column", name, sum),
                                        ", or else")
                                : ";",
                        " choose one, as with ",
                        Remedy.of("column", name, letters[0]).choosing(letters)));
    }

    private boolean areParts() {
        return name.equals(Role.SHRINKAGE.key())
                && candidates.stream().anyMatch(heading -> heading.phrase().hasListed(Vocabulary.PART));
    }
}
