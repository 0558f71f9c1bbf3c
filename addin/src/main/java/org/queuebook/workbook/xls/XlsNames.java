package org.queuebook.workbook.xls;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.AutoFilterInfoRecord;
import org.apache.poi.hssf.record.NameRecord;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.patch.NameChanges;

/** The defined names of an xls workbook, with built-in ones spelled as in xlsx. */
final class XlsNames {
    private static final String FILTER = "_xlnm._FilterDatabase";

    private static final String BROKEN = "#REF!";

    private final HSSFWorkbook book;

    XlsNames(HSSFWorkbook book) {
        this.book = book;
    }

    /** The names, less those that only stand for a macro or an add-in's function. */
    List<DefinedName> all() {
        return IntStream.range(0, book.getNumberOfNames())
                .filter(index -> !book.getNameRecord(index).isFunctionName()
                        && book.getNameRecord(index).getNameDefinition().length > 0)
                .mapToObj(this::at)
                .filter(name -> name.scope() >= DefinedName.WORKBOOK && name.scope() < book.getNumberOfSheets())
                .toList();
    }

    void apply(NameChanges changes) {
        // Formulas refer to names by position, so one that is taken out would shift the rest.
        changes.removed().forEach(name -> define(new DefinedName(name.name(), BROKEN, name.scope(), true)));
        changes.defined().forEach(this::define);
    }

    private void define(DefinedName name) {
        int index = IntStream.range(0, book.getNumberOfNames())
                .filter(each -> at(each).sameAs(name))
                .findFirst()
                .orElseGet(() -> create(name));
        book.getAllNames().get(index).setRefersToFormula(name.formula());
        book.getNameRecord(index).setHidden(name.hidden());
        if (name.name().equals(FILTER)
                && book.getSheetAt(name.scope()).getSheet().findFirstRecordBySid(AutoFilterInfoRecord.sid)
                        instanceof AutoFilterInfoRecord filter) {
            name.reference()
                    .ifPresent(to -> filter.setNumEntries((short) to.range().columns()));
        }
    }

    private int create(DefinedName name) {
        HSSFName created = book.createName();
        created.setSheetIndex(name.scope());
        created.setNameName(name.name());
        return book.getNumberOfNames() - 1;
    }

    private DefinedName at(int index) {
        NameRecord name = book.getNameRecord(index);
        return new DefinedName(
                (name.isBuiltInName() ? "_xlnm." : "") + name.getNameText(),
                formulaOf(book.getAllNames().get(index)),
                name.getSheetNumber() - 1,
                name.isHiddenName());
    }

    private static String formulaOf(HSSFName name) {
        try {
            return Objects.requireNonNullElse(name.getRefersToFormula(), BROKEN);
        } catch (RuntimeException unknownToPoi) {
            return BROKEN;
        }
    }
}
