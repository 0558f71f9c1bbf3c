package org.queuebook.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.queuebook.failure.QueuebookException;

/**
 * What {@link WorkbookFile#write} is to change. The writer sees to what follows from it: the marks and the format
 * version, tables, filters and print areas, the values that charts keep, and the calculation chain. It computes no
 * formula.
 */
public final class Changes {
    private static final Pattern SHEET_NAME = Pattern.compile("(?!')[^\\[\\]:*?/\\\\\\p{Cntrl}]{1,31}(?<!')");

    private final NavigableMap<Integer, SheetChanges> sheets = new TreeMap<>();
    private final List<NewSheet> newSheets = new ArrayList<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final List<DefinedName> removedNames = new ArrayList<>();
    private boolean recalculate;

    /** A worksheet to add after the others. */
    public record NewSheet(String name, String job, SheetChanges content) {}

    /** The changes to an existing sheet. */
    public SheetChanges sheet(int index) {
        return sheets.computeIfAbsent(index, absent -> new SheetChanges());
    }

    /**
     * Adds a worksheet, marked as ours.
     *
     * @param name a name that no sheet has, of at most 31 characters
     * @param job a lower-case word for the {@link Marks}, such as {@code staff}
     */
    public SheetChanges addSheet(String name, String job) {
        NewSheet sheet = new NewSheet(name, job, new SheetChanges());
        newSheets.add(sheet);
        return sheet.content();
    }

    /** Defines a name, in place of any of that spelling and scope. */
    public void define(DefinedName name) {
        names.removeIf(name::sameAs);
        names.add(name);
    }

    /** Removes one of the workbook's names, which no formula may use. */
    public void remove(DefinedName name) {
        removedNames.add(name);
    }

    /** Marks the workbook so that a spreadsheet program recalculates all of it on opening. */
    public void recalculateOnOpening() {
        recalculate = true;
    }

    /** The existing sheets that have a change, by index. */
    public NavigableMap<Integer, SheetChanges> sheets() {
        NavigableMap<Integer, SheetChanges> changed = new TreeMap<>(sheets);
        changed.values().removeIf(SheetChanges::isEmpty);
        return changed;
    }

    public List<NewSheet> newSheets() {
        return List.copyOf(newSheets);
    }

    public List<DefinedName> names() {
        return List.copyOf(names);
    }

    public List<DefinedName> removedNames() {
        return List.copyOf(removedNames);
    }

    public boolean recalculates() {
        return recalculate;
    }

    public boolean isEmpty() {
        return sheets().isEmpty() && newSheets.isEmpty() && names.isEmpty() && removedNames.isEmpty() && !recalculate;
    }

    /** Hands over the text of each formula that is to be written. */
    public void forEachFormula(Consumer<String> reader) {
        sheets.values().forEach(sheet -> sheet.forEachFormula(reader));
        newSheets.forEach(sheet -> sheet.content.forEachFormula(reader));
    }

    /** Refuses changes that a workbook cannot take. */
    public void checkAgainst(WorkbookFile file) {
        file.marks().laterFormat().ifPresent(reason -> {
            throw QueuebookException.invalid(reason);
        });
        FileFormat format = file.format();
        sheets().forEach((index, content) -> {
            Sheet sheet = file.sheets().get(index);
            if (sheet.kind() != Sheet.Kind.WORKSHEET) {
                throw QueuebookException.invalid("the sheet '" + sheet.name() + "' has no cells; choose a worksheet");
            }
            checkFits(sheet.name(), content, format);
        });
        Set<String> added = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (NewSheet sheet : newSheets) {
            if (!SHEET_NAME.matcher(sheet.name).matches()
                    || file.sheet(sheet.name).isPresent()
                    || !added.add(sheet.name)) {
                throw QueuebookException.invalid("a new sheet cannot be named '" + sheet.name
                        + "'; its name must be unused, of at most 31 characters, and without [ ] : * ? / or \\");
            }
            checkFits(sheet.name, sheet.content, format);
        }
    }

    private static void checkFits(String sheet, SheetChanges content, FileFormat format) {
        CellRange extent = content.extent().orElse(CellRange.of(0, 0));
        if (extent.lastRow() >= format.maxRows() || extent.lastColumn() >= format.maxColumns()) {
            throw QueuebookException.tooLarge(extent.last().on(sheet) + " lies beyond the sheet, which has "
                    + format.maxRows() + " rows and " + format.maxColumns() + " columns; "
                    + (format == FileFormat.XLS ? "save the workbook as xlsx" : "move the table to make room"));
        }
    }
}
