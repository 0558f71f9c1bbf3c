package org.queuebook.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.queuebook.workbook.number.NumberFormat;

/**
 * An open workbook or text file. It is never changed: {@link #write} gives a changed copy. Use it from one thread at
 * a time. Whatever is wrong with the file is refused with a {@code QueuebookException}, whose message leaves it to the
 * caller to name the file. The defaults are those of a text file.
 */
public interface WorkbookFile extends AutoCloseable {
    FileFormat format();

    /** All sheets, in order. A text file has one. */
    List<Sheet> sheets();

    /** Starts a pass down a sheet. There may be any number of passes, also at the same time. */
    Rows rows(int sheet);

    /**
     * Writes a copy with the changes, in the same format and with the same password, and leaves the stream open.
     *
     * @return warnings for the user, each a sentence
     * @throws IOException only if the stream fails
     */
    List<String> write(Changes changes, OutputStream out) throws IOException;

    /** A sheet's merged ranges. They follow the rows, so this may cost a quick pass, once. */
    default List<CellRange> merged(int sheet) {
        return List.of();
    }

    /** Whether a sheet has any formula. This too may cost a quick pass, unless a whole one has been made. */
    default boolean mayHoldFormulas(int sheet) {
        return false;
    }

    /** The number format that a value set in a cell would have, even if the cell is empty. This may cost a pass. */
    default NumberFormat formatAt(int sheet, int row, int column) {
        return NumberFormat.GENERAL;
    }

    /** All defined names, with our marks and built-in ones such as {@code _xlnm.Print_Area}. */
    default List<DefinedName> names() {
        return List.of();
    }

    /** The Excel tables of all sheets. */
    default List<ExcelTable> tables() {
        return List.of();
    }

    /** Whether day 0 is 1 January 1904, and not 30 December 1899. */
    default boolean date1904() {
        return false;
    }

    /**
     * Whether the workbook is marked to recalculate on opening. Its stored values may then be stale, or the zeros that
     * some libraries write in their place.
     */
    default boolean recalculatesOnOpening() {
        return false;
    }

    default CalculationSettings calculation() {
        return CalculationSettings.UNSTATED;
    }

    /** Whether the file has a digital signature, which any change breaks. */
    default boolean signed() {
        return false;
    }

    /** Whether the file is encrypted. */
    default boolean encrypted() {
        return false;
    }

    /** What Queuebook wrote here before. */
    default Marks marks() {
        return Marks.of(names(), sheets());
    }

    /** The sheets that have rows, in order. */
    default List<Sheet> worksheets() {
        return sheets().stream()
                .filter(sheet -> sheet.kind() == Sheet.Kind.WORKSHEET)
                .toList();
    }

    /** The worksheets that no job of ours added. */
    default List<Sheet> usersWorksheets() {
        List<Integer> ours =
                marks().sheets().stream().map(Marks.OwnSheet::sheet).toList();
        return worksheets().stream()
                .filter(sheet -> !ours.contains(sheet.index()))
                .toList();
    }

    /** The sheet with a name, in any letter case. */
    default Optional<Sheet> sheet(String name) {
        return sheets().stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst();
    }

    @Override
    void close();
}
