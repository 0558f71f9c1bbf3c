package org.queuebook.job.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Spelling;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.WorkbookFile;

/** Finds what a user means by a name or an address. It remembers, since many scenarios name the same places. */
public final class Places {
    private static final int NEARBY_COLUMNS = 26;

    private final WorkbookFile file;
    private final Optional<Sheet> chosen;
    private final Map<String, NamedPlace> found = new HashMap<>();
    private final Map<NamedPlace, List<InputCell>> read = new HashMap<>();

    /**
     * Some cells, or a name that stands for a constant or a formula.
     *
     * @param sheet that of the cells, or one on which the name holds
     */
    public record NamedPlace(
            Sheet sheet,
            @Nullable CellRange range,
            @Nullable DefinedName name) {
        String nameText() {
            return name == null ? "" : name.name();
        }

        /** As a message names one of its cells, or all of it. */
        String describe(@Nullable CellRange part) {
            if (part == null) {
                return "the name " + nameText();
            }
            String cells = part.first().on(sheet.name()) + (part.isOneCell() ? "" : ":" + part.last());
            return name == null ? cells : cells + " (" + name.name() + ")";
        }
    }

    /** An address with no sheet lies on {@code sheet}, or else on the first visible worksheet. */
    Places(WorkbookFile file, Optional<String> sheet) {
        this.file = file;
        chosen = sheet.map(this::sheetNamed);
    }

    /** The place, or a refusal. Merged cells count as their first. */
    public NamedPlace find(String written) {
        return found.computeIfAbsent(written, this::search);
    }

    /** The cells of a place as they stand in the file, or a refusal if they cannot be set. */
    List<InputCell> cellsOf(NamedPlace place, CellRange range) {
        List<InputCell> cells = cellsToRead(place, range);
        cells.forEach(InputCell::checkSettable);
        return cells;
    }

    List<InputCell> cellsToRead(NamedPlace place, CellRange range) {
        return read.computeIfAbsent(
                place, absent -> InputCell.read(file, place.sheet.index(), range, place.nameText()));
    }

    private NamedPlace search(String written) {
        int bang = written.lastIndexOf('!');
        String local = written.substring(bang + 1);
        Optional<Sheet> sheet = bang < 0 ? chosen : Optional.of(sheetNamed(written.substring(0, bang)));
        Optional<CellRange> range = CellRange.parse(local);
        if (range.isPresent()) {
            Sheet on = sheet.orElseGet(this::firstSheet);
            if (bang < 0) {
                checkMeantAsAddress(local, on, range.get().firstColumn());
            }
            return cells(on, range.get(), null);
        }
        DefinedName name = name(local, sheet);
        return name.reference()
                .map(cells -> cells(sheetNamed(cells.sheet()), cells.range(), name))
                .orElseGet(() -> new NamedPlace(file.sheets().get(Math.max(0, name.scope())), null, name));
    }

    private NamedPlace cells(Sheet sheet, CellRange range, @Nullable DefinedName name) {
        boolean isMerged = !range.isOneCell() && file.merged(sheet.index()).contains(range);
        return new NamedPlace(sheet, isMerged ? CellRange.of(range.firstRow(), range.firstColumn()) : range, name);
    }

    /** What was meant as a name, like AHT2 or SL80, may read as a cell far from all that the sheet holds. */
    private void checkMeantAsAddress(String written, Sheet sheet, int column) {
        if (column < NEARBY_COLUMNS) {
            return;
        }
        try (Rows rows = file.rows(sheet.index())) {
            while (rows.next()) {
                Row row = rows.row();
                if (row.size() > 0 && row.at(row.size() - 1).column() >= column - NEARBY_COLUMNS) {
                    return;
                }
            }
        }
        throw QueuebookException.unknown("no name " + Spelling.quote(written)
                + " in this workbook, and as an address it lies far beyond the sheet's cells; check the name, or write "
                + SheetNames.shown(sheet.name()) + "!" + written + " for that cell");
    }

    /** A sheet's own name comes before the workbook's; with no sheet, one that only a single sheet has will do. */
    private DefinedName name(String wanted, Optional<Sheet> sheet) {
        List<DefinedName> matches = file.names().stream()
                .filter(name -> name.name().equalsIgnoreCase(wanted))
                .toList();
        Optional<DefinedName> found = sheet.flatMap(one -> inScope(matches, one.index()))
                .or(() -> inScope(matches, DefinedName.WORKBOOK))
                .or(() -> matches.size() == 1 && sheet.isEmpty() ? Optional.of(matches.get(0)) : Optional.empty());
        if (found.isEmpty() && !matches.isEmpty()) {
            String owner = file.sheets().get(matches.get(0).scope()).name();
            throw QueuebookException.invalid("the name " + wanted + " belongs to a sheet; write it with its sheet, as "
                    + SheetNames.shown(owner) + "!" + wanted);
        }
        List<String> known = file.names().stream()
                .filter(name -> !name.hidden() && !name.name().startsWith("_xl"))
                .map(DefinedName::name)
                .toList();
        return found.orElseThrow(() -> known.isEmpty()
                ? QueuebookException.unknown(
                        "no name " + Spelling.quote(wanted) + ": this file defines none; give an address, such as B2")
                : Spelling.unknown("name", wanted, " in this workbook", known));
    }

    private static Optional<DefinedName> inScope(List<DefinedName> names, int scope) {
        return names.stream().filter(name -> name.scope() == scope).findFirst();
    }

    /** A shell takes away the quotes around a sheet's name, so it is found with or without them. */
    private Sheet sheetNamed(String written) {
        boolean quoted = written.length() > 2 && written.startsWith("'") && written.endsWith("'");
        String name = quoted ? written.substring(1, written.length() - 1).replace("''", "'") : written;
        List<Sheet> worksheets = file.worksheets();
        return file.sheet(name)
                .filter(worksheets::contains)
                .orElseThrow(() -> Spelling.unknown(
                        "worksheet",
                        name,
                        " in this workbook",
                        worksheets.stream().map(Sheet::name).toList()));
    }

    private Sheet firstSheet() {
        return file.worksheets().stream()
                .filter(sheet -> !sheet.hidden())
                .findFirst()
                .orElseThrow(() -> QueuebookException.invalid("no worksheet is visible; name one, as in Sheet1!B2"));
    }
}
