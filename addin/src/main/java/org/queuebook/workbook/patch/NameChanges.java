package org.queuebook.workbook.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.Marks;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;

/**
 * The defined names that a set of changes adds, alters or removes: the caller's own, our marks, and the print areas
 * and filter ranges that result columns extend.
 *
 * @param defined names that are new, or that replace one of the same spelling and scope
 */
public record NameChanges(List<DefinedName> defined, List<DefinedName> removed) {
    private static final Set<String> EXTENDED = Set.of("_xlnm.print_area", "_xlnm._filterdatabase");

    private static final Pattern LAST_COLUMN = Pattern.compile(":\\$?[A-Za-z]+$");

    public static NameChanges of(WorkbookFile file, Changes changes) {
        NameChanges names = new NameChanges(new ArrayList<>(changes.names()), new ArrayList<>(changes.removedNames()));
        changes.sheets()
                .forEach((index, sheet) -> names.follow(file, file.sheets().get(index), sheet));
        int index = file.sheets().size();
        for (Changes.NewSheet added : changes.newSheets()) {
            names.defined.add(Marks.nameOf(new Marks.OwnSheet(added.job(), index)));
            names.follow(file, new Sheet(index++, added.name(), Sheet.Kind.WORKSHEET, false), added.content());
        }
        if (!changes.isEmpty() && file.marks().version() != Marks.VERSION) {
            names.defined.add(Marks.versionName());
        }
        names.defined.removeIf(file.names()::contains);
        return names;
    }

    public boolean isEmpty() {
        return defined.isEmpty() && removed.isEmpty();
    }

    private void follow(WorkbookFile file, Sheet sheet, SheetChanges changes) {
        List<Marks.Column> wanted = new ArrayList<>();
        changes.results()
                .ifPresent(block -> block.columns().forEach(column -> wanted.add(block.markOf(column, sheet.index()))));
        List<DefinedName> kept = new ArrayList<>();
        boolean isOlder = file.marks().version() < Marks.VERSION;
        for (DefinedName name : file.names()) {
            if (name.scope() != sheet.index()) {
                continue;
            }
            if (Marks.isColumnName(name)) {
                Optional<Marks.Column> mark = Marks.columnOf(name, file.sheets());
                boolean stands = mark.isPresent() && (wanted.remove(mark.get()) || !isOverwritten(mark.get(), changes));
                (stands ? kept : removed).add(name);
                if (stands && isOlder) {
                    // Format 1 left some sheet names without the quotes that Excel needs.
                    defined.add(new DefinedName(name.name(), SheetNames.quotedIn(name.formula()), name.scope(), true));
                }
            } else if (EXTENDED.contains(name.name().toLowerCase(Locale.ROOT))) {
                changes.results().ifPresent(block -> defined.add(extend(name, block)));
            }
        }
        for (Marks.Column mark : wanted) {
            int number = 1;
            while (kept.stream().anyMatch(Marks.nameOf(mark, sheet.name(), number)::sameAs)) {
                number++;
            }
            DefinedName name = Marks.nameOf(mark, sheet.name(), number);
            kept.add(name);
            defined.add(name);
        }
    }

    private static boolean isOverwritten(Marks.Column mark, SheetChanges changes) {
        return changes.valueAt(mark.headerCell().row(), mark.headerCell().column())
                .isPresent();
    }

    private static DefinedName extend(DefinedName name, ResultColumns block) {
        String areas = SheetRange.AREA
                .matcher(name.formula())
                .replaceAll(area -> Matcher.quoteReplacement(extend(area.group(), block)));
        return new DefinedName(name.name(), areas, name.scope(), name.hidden(), name.comment());
    }

    private static String extend(String area, ResultColumns block) {
        Optional<CellRange> range = SheetRange.parse(area).map(SheetRange::range);
        if (range.isEmpty() || block.extend(range.get()).equals(range.get())) {
            return area;
        }
        CellRange wider = block.extend(range.get());
        Matcher wholeColumns = LAST_COLUMN.matcher(area);
        return wholeColumns.find()
                ? area.substring(0, wholeColumns.start()) + ":$" + CellAddress.letters(wider.lastColumn())
                : area.substring(0, area.lastIndexOf('!') + 1) + wider.absolute();
    }
}
