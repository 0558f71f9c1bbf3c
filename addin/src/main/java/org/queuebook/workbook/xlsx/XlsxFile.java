package org.queuebook.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuebook.workbook.CalculationSettings;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;

/** An open xlsx or xlsm file. Strings, styles and tables are read when first needed. */
public final class XlsxFile implements WorkbookFile {
    private final Parts parts;
    private final Contents contents;
    private final @Nullable String password;
    private final Map<Integer, SheetSurvey> surveys = new HashMap<>();
    private final Map<Integer, List<TablePart>> tables = new HashMap<>();
    private @Nullable List<String> strings;
    private @Nullable NumberFormats formats;

    /** Takes over a channel, which the caller must close if this fails. */
    public XlsxFile(SeekableByteChannel zip) {
        this(zip, null);
    }

    /** With the password under which copies are to be encrypted. */
    XlsxFile(SeekableByteChannel zip, @Nullable String password) {
        this.password = password;
        parts = new Parts(zip);
        contents = Contents.read(parts);
    }

    @Override
    public FileFormat format() {
        return contents.format();
    }

    @Override
    public List<Sheet> sheets() {
        return contents.sheets();
    }

    @Override
    public Rows rows(int sheet) {
        if (strings == null) {
            strings = linked("sharedStrings")
                    .map(part -> RichText.readTable(parts.scan(part)))
                    .orElse(List.of());
        }
        return new SheetReader(
                scanSheet(sheet),
                sheets().get(sheet).name(),
                new SheetReader.Lookups(strings, formats(), date1904()),
                survey -> surveys.put(sheet, survey));
    }

    @Override
    public List<CellRange> merged(int sheet) {
        return survey(sheet).merged();
    }

    @Override
    public boolean mayHoldFormulas(int sheet) {
        return survey(sheet).hasFormulas();
    }

    @Override
    public NumberFormat formatAt(int sheet, int row, int column) {
        try (XmlScanner xml = scanSheet(sheet)) {
            return formats().ofStyle(ShownStyle.find(xml, sheets().get(sheet).name(), row, column));
        }
    }

    @Override
    public List<DefinedName> names() {
        return contents.names();
    }

    @Override
    public List<ExcelTable> tables() {
        return sheets().stream()
                .flatMap(sheet -> tableParts(sheet.index()).stream())
                .map(TablePart::table)
                .toList();
    }

    @Override
    public boolean date1904() {
        return contents.date1904();
    }

    @Override
    public boolean recalculatesOnOpening() {
        return contents.recalculates();
    }

    @Override
    public CalculationSettings calculation() {
        return contents.calculation();
    }

    @Override
    public boolean signed() {
        return parts.names().stream().map(Parts::key).anyMatch(name -> name.matches("_xmlsignatures/[^/]*\\.xml"));
    }

    @Override
    public boolean encrypted() {
        return password != null;
    }

    @Override
    public List<String> write(Changes changes, OutputStream out) throws IOException {
        changes.checkAgainst(this);
        PackagePatch patch = new PackagePatch(this, changes);
        return password == null ? patch.writeTo(out) : Encryption.write(patch, password, out);
    }

    @Override
    public void close() {
        parts.close();
    }

    Parts parts() {
        return parts;
    }

    Contents contents() {
        return contents;
    }

    NumberFormats formats() {
        if (formats == null) {
            formats = linked("styles")
                    .map(part -> NumberFormats.read(parts.scan(part)))
                    .orElseGet(NumberFormats::new);
        }
        return formats;
    }

    List<TablePart> tableParts(int sheet) {
        return tables.computeIfAbsent(
                sheet,
                unread -> isWorksheet(sheet)
                        ? TablePart.of(parts, contents.sheetParts().get(sheet), sheet)
                        : List.of());
    }

    /** The workbook's one part of a kind, such as {@code styles}. */
    Optional<String> linked(String kind) {
        return Relationship.targets(parts, contents.links(), kind).stream().findFirst();
    }

    /** A sheet's part; an empty one for a sheet of another kind. */
    XmlScanner scanSheet(int sheet) {
        return isWorksheet(sheet)
                ? parts.scan(contents.sheetParts().get(sheet))
                : new XmlScanner(new ByteArrayInputStream("<worksheet/>".getBytes(UTF_8)), "a sheet");
    }

    private boolean isWorksheet(int sheet) {
        return sheets().get(sheet).kind() == Sheet.Kind.WORKSHEET;
    }

    private SheetSurvey survey(int sheet) {
        return surveys.computeIfAbsent(sheet, unread -> {
            try (XmlScanner xml = scanSheet(sheet)) {
                return SheetSurvey.ofRest(xml, false);
            }
        });
    }
}
