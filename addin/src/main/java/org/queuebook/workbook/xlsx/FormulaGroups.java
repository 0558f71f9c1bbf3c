package org.queuebook.workbook.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.xml.XmlText;

/**
 * Keeps formulas that span cells whole while a sheet is patched. When the cell that holds a shared formula's text is
 * overwritten, each other cell of the group gets the text for itself. An array cannot be overwritten in part.
 */
final class FormulaGroups {
    private final Map<Integer, Formula> orphaned = new HashMap<>();
    private final List<CellRange> arrays = new ArrayList<>();
    private final String sheet;
    private final SheetChanges changes;

    FormulaGroups(SheetEdit edit) {
        sheet = edit.name();
        changes = edit.changes();
    }

    /** Passes the formula of a cell that is being copied. */
    void copy(XmlScanner xml, XmlBuffer out, int row, int column) {
        if (xml.has("t", "array") || xml.has("t", "dataTable") || (xml.has("t", "shared") && !orphaned.isEmpty())) {
            xml.cut();
            keep(XmlElement.read(xml), row, column).writeTo(out);
            xml.copyTo(out);
        } else {
            xml.skip();
        }
    }

    /** Notes a formula that stays, and returns it as it must now be written. */
    XmlElement keep(XmlElement formula, int row, int column) {
        if (isArray(formula)) {
            CellRange range = FormulaReader.rangeOf(formula.get("ref"), row, column);
            arrays.removeIf(earlier -> earlier.lastRow() < row);
            if (!range.isOneCell()) {
                arrays.add(range);
            }
        } else if (formula.get("t").equals("shared")) {
            int group = formula.whole("si", 0);
            if (isMaster(formula) && !formula.get("ref").isEmpty()) {
                orphaned.remove(group);
            }
            Formula master = orphaned.get(group);
            if (master != null) {
                formula.attributes().keySet().removeAll(Set.of("t", "si"));
                return isMaster(formula) ? formula : formula.setText(XmlText.escape(master.textAt(row, column)));
            }
        }
        return formula;
    }

    /** Notes a formula that is overwritten. */
    void drop(XmlElement formula, int row, int column) {
        if (formula.get("t").equals("shared")
                && isMaster(formula)
                && !formula.get("ref").isEmpty()) {
            String text = SheetNames.quotedIn(XmlText.unescape(formula.text()));
            orphaned.put(formula.whole("si", 0), new Formula(Formula.Kind.SHARED, text, CellRange.of(row, column)));
        } else if (isArray(formula)) {
            CellRange range = FormulaReader.rangeOf(formula.get("ref"), row, column);
            if (!changes.replacesAll(range)) {
                throw Refusals.partOfArray(range.first().on(sheet), range);
            }
        }
    }

    /** Refuses to overwrite a cell of an array that stays. */
    void checkFree(int row, int column) {
        for (int i = 0; i < arrays.size(); i++) {
            if (arrays.get(i).contains(row, column)) {
                throw Refusals.partOfArray(new CellAddress(row, column).on(sheet), arrays.get(i));
            }
        }
    }

    /** Whether a cell lies in an array that stays. */
    boolean isInArray(int row, int column) {
        return arrays.stream().anyMatch(array -> array.contains(row, column));
    }

    private static boolean isMaster(XmlElement formula) {
        return !formula.text().isBlank();
    }

    private static boolean isArray(XmlElement formula) {
        return formula.get("t").equals("array") || formula.get("t").equals("dataTable");
    }
}
