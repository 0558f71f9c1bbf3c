package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.List;
import org.queuebook.failure.FailureKind;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.outcome.ReadValues;
import org.queuebook.formula.recalc.Recalculation;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;

/** Reads places back from a workbook after its recalculation. */
final class PlaceReader {
    private static final int MOST_CELLS = 1000;

    private final WorkbookFile file;
    private final Places places;
    private final Recalculation recalculation;
    private final Changes changes;
    private final boolean isFrozen;

    /** {@code anySet} says whether an input was set, which in a workbook without formulas no result can follow. */
    PlaceReader(WorkbookFile file, Places places, Recalculation recalculation, Changes changes, boolean anySet) {
        this.file = file;
        this.places = places;
        this.recalculation = recalculation;
        this.changes = changes;
        isFrozen = anySet && !recalculation.holdsFormulas();
    }

    List<Readout> read(String written) {
        Places.NamedPlace place = find(written);
        int sheet = place.sheet().index();
        CellRange range = place.range();
        List<Readout> readouts = new ArrayList<>();
        if (range == null) {
            ReadValues read = recalculation.read(sheet, place.nameText());
            int count = checked(written, read.values().size());
            read.values()
                    .forEach(value -> readouts.add(new Readout(
                            label(written, readouts.size(), count), value, NumberFormat.GENERAL, read.doubt())));
            return readouts;
        }
        int count = checked(written, range.size());
        for (InputCell cell : places.cellsToRead(place, range)) {
            ReadValues read = recalculation.read(sheet, cell.address().absolute());
            boolean lags = isFrozen
                    && changes.sheet(sheet)
                            .valueAt(cell.address().row(), cell.address().column())
                            .isEmpty();
            String doubt = lags ? "cannot follow the change, since the workbook has no formulas" : read.doubt();
            readouts.add(new Readout(
                    label(written, readouts.size(), count),
                    from1900(read.values().get(0), cell.format()),
                    cell.format(),
                    doubt));
        }
        return readouts;
    }

    /** The same option names a model's measures, so one of those may have been meant. */
    private Places.NamedPlace find(String written) {
        try {
            return places.find(written);
        } catch (QueuebookException lacking) {
            throw lacking.kind() == FailureKind.UNKNOWN && written.indexOf('!') < 0
                    ? QueuebookException.unknown(
                            Message.of(lacking.message(), " (a measure goes with ", Remedy.of("model"), ")"))
                    : lacking;
        }
    }

    /** Values from several workbooks meet in one table, so their dates must count from the same day. */
    private CellValue from1900(CellValue value, NumberFormat format) {
        boolean isDate =
                format.meaning() == NumberFormat.Meaning.DATE || format.meaning() == NumberFormat.Meaning.DATE_TIME;
        return isDate && file.date1904() && value.kind() == CellKind.NUMBER
                ? CellValue.of(value.number() + (double) DateSystem.FROM_1900.serial(1904, 1, 1))
                : value;
    }

    private static int checked(String written, long cells) {
        if (cells > MOST_CELLS) {
            throw QueuebookException.tooLarge(
                    "get",
                    written + " has " + cells + " cells, and at most " + MOST_CELLS + " are read back; name fewer");
        }
        return (int) cells;
    }

    private static String label(String written, int index, int count) {
        return count == 1 ? written : written + "[" + (index + 1) + "]";
    }
}
