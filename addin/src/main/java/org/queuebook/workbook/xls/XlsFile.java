package org.queuebook.workbook.xls;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.CalculationSettings;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.patch.NameChanges;

/** An open xls file. Writing changes the copy in memory, so the next read loads the file afresh. */
public final class XlsFile implements WorkbookFile {
    /** HSSF takes about ten times a file's size; this lets it have most of the heap. */
    private static final int BUDGET_PER_BYTE = 4;

    private final POIFSFileSystem container;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<DefinedName> names;
    private final boolean date1904;
    private @Nullable String password;
    private @Nullable HSSFWorkbook loaded;

    /** Takes over a compound file of so many bytes, which the caller must close if this fails. */
    public XlsFile(POIFSFileSystem container, long size, Supplier<Optional<String>> passwords) {
        this.container = container;
        if (Stream.of("Workbook", "Book").noneMatch(container.getRoot()::hasEntryCaseInsensitive)) {
            throw QueuebookException.invalid("this is an Office document but not a workbook; give an xlsx or CSV file");
        }
        new HeapBudget("the workbook").spend(BUDGET_PER_BYTE * size);
        Optional<HSSFWorkbook> unlocked = load(null);
        if (unlocked.isEmpty()) {
            password = Refusals.requirePassword(passwords);
        } else if (unlocked.get().getEncryptionInfo() != null) {
            password = Decryptor.DEFAULT_PASSWORD;
        }
        loaded = unlocked.orElse(null);
        HSSFWorkbook book = book();
        for (int i = 0; i < book.getNumberOfSheets(); i++) {
            boolean hidden = book.getSheetVisibility(i) != SheetVisibility.VISIBLE;
            sheets.add(new Sheet(i, book.getSheetName(i), kindOf(book.getSheetAt(i)), hidden));
        }
        if (sheets.isEmpty()) {
            throw Refusals.damaged("it lists no sheet");
        }
        names = new XlsNames(book).all();
        date1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
    }

    @Override
    public FileFormat format() {
        return FileFormat.XLS;
    }

    @Override
    public List<Sheet> sheets() {
        return Collections.unmodifiableList(sheets);
    }

    @Override
    public Rows rows(int sheet) {
        return new XlsRows(book().getSheetAt(sheet));
    }

    @Override
    public List<CellRange> merged(int sheet) {
        return book().getSheetAt(sheet).getMergedRegions().stream()
                .map(XlsCells::rangeOf)
                .toList();
    }

    @Override
    public boolean mayHoldFormulas(int sheet) {
        return true;
    }

    @Override
    public NumberFormat formatAt(int sheet, int row, int column) {
        try {
            return XlsStyles.formatOf(XlsStyles.shownAt(book().getSheetAt(sheet), row, column));
        } catch (RuntimeException e) {
            throw Refusals.damaged("its styles cannot be read", e);
        }
    }

    @Override
    public List<DefinedName> names() {
        return names;
    }

    @Override
    public boolean date1904() {
        return date1904;
    }

    @Override
    public boolean recalculatesOnOpening() {
        return sheets.stream()
                .anyMatch(sheet -> book().getSheetAt(sheet.index()).getForceFormulaRecalculation());
    }

    @Override
    public CalculationSettings calculation() {
        boolean manual = sheets.stream()
                .map(sheet -> book().getSheetAt(sheet.index()).getSheet().findFirstRecordBySid(CalcModeRecord.sid))
                .anyMatch(found -> found instanceof CalcModeRecord mode && mode.getCalcMode() == CalcModeRecord.MANUAL);
        boolean roundsAsShown = book().getInternalWorkbook().findFirstRecordBySid(PrecisionRecord.sid)
                        instanceof PrecisionRecord precision
                && !precision.getFullPrecision();
        return new CalculationSettings(true, manual, roundsAsShown);
    }

    @Override
    public boolean signed() {
        return Stream.of("_signatures", "_xmlsignatures").anyMatch(container.getRoot()::hasEntryCaseInsensitive);
    }

    @Override
    public boolean encrypted() {
        return password != null;
    }

    @Override
    public List<String> write(Changes changes, OutputStream out) throws IOException {
        changes.checkAgainst(this);
        HSSFWorkbook book = book();
        loaded = null;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            apply(changes, book);
            if (password != null) {
                book.setOutputPassword(password.toCharArray());
            }
            book.write(bytes);
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged("it cannot be written as xls", e);
        }
        bytes.writeTo(out);
        return List.of();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(container);
    }

    private void apply(Changes changes, HSSFWorkbook book) {
        changes.newSheets().forEach(sheet -> book.createSheet(sheet.name()));
        // Names come first, as a new formula may use them.
        new XlsNames(book).apply(NameChanges.of(this, changes));
        XlsStyles styles = new XlsStyles(book);
        changes.sheets()
                .forEach((index, content) -> new XlsSheetPatch(
                                book.getSheetAt(index), content, content.columnsMarkedIn(marks(), index), styles)
                        .apply());
        for (Changes.NewSheet sheet : changes.newSheets()) {
            new XlsSheetPatch(book.getSheet(sheet.name()), sheet.content(), new BitSet(), styles).apply();
        }
        if (changes.recalculates()) {
            book.setForceFormulaRecalculation(true);
            sheets.stream()
                    .filter(sheet -> sheet.kind() == Sheet.Kind.WORKSHEET)
                    .forEach(sheet -> book.getSheetAt(sheet.index()).setForceFormulaRecalculation(true));
        }
    }

    private HSSFWorkbook book() {
        if (loaded == null) {
            loaded = load(password).orElseThrow(Refusals::wrongPassword);
        }
        return loaded;
    }

    /** The workbook, unless it needs another password. */
    private Optional<HSSFWorkbook> load(@Nullable String attempt) {
        try {
            return Optional.of(
                    new HSSFWorkbook(container.getRoot(), true, attempt == null ? null : attempt.toCharArray()));
        } catch (EncryptedDocumentException locked) {
            return Optional.empty();
        } catch (OldFileFormatException e) {
            throw Refusals.otherFormat("a workbook of Excel 95 or earlier").causedBy(e);
        } catch (IOException | RuntimeException e) {
            throw Refusals.damaged(
                    "its records cannot be read, as is also so where LibreOffice has saved a colour scale, data bar or icon set in xls",
                    e);
        }
    }

    private static Sheet.Kind kindOf(HSSFSheet sheet) {
        int type =
                sheet.getSheet().findFirstRecordBySid(BOFRecord.sid) instanceof BOFRecord start ? start.getType() : 0;
        return switch (type) {
            case BOFRecord.TYPE_WORKSHEET -> Sheet.Kind.WORKSHEET;
            case BOFRecord.TYPE_CHART -> Sheet.Kind.CHART;
            default -> Sheet.Kind.OTHER;
        };
    }
}
