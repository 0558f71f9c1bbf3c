package org.queuebook.job.scenario;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.queuebook.catalog.Answer;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.formula.CellsReply;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellValue;

/** The results of every row: a number, words or an error value for each measure, and a note on what failed. */
final class Measures {
    private static final int MOST_NAMED = 3;

    private final double[][] numbers;
    /** For a measure that has any, the words and error values by item. */
    private final @Nullable CellValue[][] others;

    private final @Nullable String[] notes;
    private final Map<CellValue, CellValue> shared = new HashMap<>();

    Measures(int measures, int items) {
        this.numbers = new double[measures][items];
        this.others = new CellValue[measures][0];
        this.notes = new String[items];
    }

    /** Keeps a row's answers, and gives those that failed. */
    List<Answer.Failed> put(int item, List<Answer> answers) {
        List<Answer.Failed> failed = new ArrayList<>();
        for (int measure = 0; measure < answers.size(); measure++) {
            Answer answer = answers.get(measure);
            if (answer instanceof Answer.Numeric numeric) {
                numbers[measure][item] = numeric.number();
            } else if (answer instanceof Answer.Text words) {
                put(measure, item, CellValue.of(words.text()));
            } else if (answer instanceof Answer.Failed failure) {
                put(measure, item, CellValue.error(CellsReply.errorValue(failure.failure())));
                failed.add(failure);
            }
        }
        return failed;
    }

    /** Fails all of a row. */
    void fail(int item, QueuebookException cause) {
        for (int measure = 0; measure < numbers.length; measure++) {
            put(measure, item, CellValue.error(CellsReply.errorValue(cause)));
        }
    }

    void note(int item, String note) {
        notes[item] = note;
    }

    void fill(int measure, int item, Cell cell) {
        CellValue other = others[measure].length == 0 ? null : others[measure][item];
        if (other == null) {
            cell.setNumber(numbers[measure][item]);
        } else {
            cell.setValue(other);
        }
    }

    void fillNote(int item, Cell cell) {
        String note = notes[item];
        if (note != null) {
            cell.setText(note);
        }
    }

    /** A measure's numbers, in which 0 stands for words and failures. */
    double[] numbers(int measure) {
        return numbers[measure];
    }

    /** Says which measures failed and why, giving a reason once however many share it. */
    static String reasons(List<Answer.Failed> failed) {
        return failed.stream()
                .map(each -> each.failure().getMessage())
                .distinct()
                .limit(MOST_NAMED)
                .map(reason -> {
                    List<String> labels = failed.stream()
                            .filter(each -> each.failure().getMessage().equals(reason))
                            .map(each -> each.ask().label())
                            .toList();
                    String named = Spelling.firstOf(labels, MOST_NAMED);
                    return reason.startsWith(named) ? reason : named + ": " + reason;
                })
                .collect(joining(". "));
    }

    private void put(int measure, int item, CellValue value) {
        if (others[measure].length == 0) {
            others[measure] = new CellValue[notes.length];
        }
        others[measure][item] = shared.computeIfAbsent(value, first -> first);
    }
}
