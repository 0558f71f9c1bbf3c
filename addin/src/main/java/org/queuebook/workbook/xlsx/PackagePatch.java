package org.queuebook.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.SheetChanges;
import org.queuebook.workbook.patch.ChartSources;
import org.queuebook.workbook.patch.NameChanges;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;
import org.queuebook.workbook.zip.ZipWriter;

/**
 * Writes one changed copy of a package. The changed sheets go first, because only after them is it known which styles
 * are new and whether the calculation chain still holds.
 */
final class PackagePatch {
    private static final String EMPTY_SHEET = """
            <worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="A1"/>\
            <sheetViews><sheetView workbookViewId="0"/></sheetViews><sheetData/>\
            <pageSetup orientation="landscape" fitToHeight="0"/></worksheet>""";
    private static final String DEFAULT_STYLES = """
            <styleSheet xmlns="%s"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>\
            <fills count="2"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>\
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
            <cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs></styleSheet>""";

    private final XlsxFile file;
    private final Parts parts;
    private final Changes changes;
    private final WorkbookPatch workbook;
    private final Styles styles;
    private final List<String> warnings = new ArrayList<>();
    private boolean formulasChanged;

    PackagePatch(XlsxFile file, Changes changes) {
        this.file = file;
        this.changes = changes;
        parts = file.parts();
        workbook = new WorkbookPatch(parts, file.contents());
        styles = new Styles(this::scanStyles, file.formats());
    }

    /** Writes the package, leaves the stream open, and returns the warnings. */
    List<String> writeTo(OutputStream out) throws IOException {
        Map<String, XmlElement> tables = changedTables();
        ZipWriter zip = new ZipWriter(parts, out);
        // Programs that tell a file's type by content look for this, or the content types, at its start.
        zip.copy(Relationship.partFor(""));
        writeSheets(zip);
        if (styles.hasAdditions()) {
            zip.write(file.linked("styles").orElseGet(workbook::addStyles), styles::writeTo);
        }
        writeCharts(zip);
        editWorkbook(zip);
        writeAll(tables, zip);
        writeAll(workbook.edited(), zip);
        for (String part : parts.names()) {
            zip.copy(part);
        }
        zip.finish();
        warnings.addAll(new SideEffects(file, changes).warnings());
        return List.copyOf(warnings);
    }

    private Map<String, XmlElement> changedTables() {
        Map<String, XmlElement> tables = new LinkedHashMap<>();
        changes.sheets().forEach((sheet, onSheet) -> {
            for (TablePart table : file.tableParts(sheet)) {
                new TablePatch(file, table, onSheet).apply(warnings).ifPresent(tree -> tables.put(table.part(), tree));
            }
        });
        return tables;
    }

    private void writeSheets(ZipWriter zip) throws IOException {
        for (Map.Entry<Integer, SheetChanges> sheet : changes.sheets().entrySet()) {
            int index = sheet.getKey();
            SheetPatch patch = new SheetPatch(SheetEdit.of(file, index, sheet.getValue()), styles);
            zip.write(
                    file.contents().sheetParts().get(index),
                    out -> formulasChanged |= patch.apply(file.scanSheet(index), out));
        }
        for (Changes.NewSheet sheet : changes.newSheets()) {
            SheetPatch patch = new SheetPatch(new SheetEdit(sheet.name(), sheet.content(), new BitSet()), styles);
            zip.write(
                    workbook.addSheet(sheet.name()), out -> formulasChanged |= patch.apply(scanNew(EMPTY_SHEET), out));
        }
    }

    /** A trial run tells whether a chart changes, so that one which does not is copied as it is. */
    private void writeCharts(ZipWriter zip) throws IOException {
        ChartSources sources = new ChartSources(file, changes);
        for (String part : file.contents().charts()) {
            if (ChartPatch.apply(parts.scan(part), new XmlBuffer(OutputStream.nullOutputStream()), sources)) {
                zip.write(part, out -> ChartPatch.apply(parts.scan(part), out, sources));
            }
        }
    }

    private void editWorkbook(ZipWriter zip) {
        Optional<String> chain = file.linked("calcChain");
        if (formulasChanged && chain.isPresent()) {
            workbook.removeCalculationChain(chain.get());
            zip.leaveOut(chain.get());
        }
        NameChanges names = NameChanges.of(file, changes);
        if (!names.isEmpty()) {
            workbook.changeNames(names);
        }
        if (changes.recalculates() && !file.recalculatesOnOpening()) {
            workbook.recalculateOnOpening();
        }
    }

    private static void writeAll(Map<String, XmlElement> trees, ZipWriter zip) throws IOException {
        for (Map.Entry<String, XmlElement> tree : trees.entrySet()) {
            zip.write(tree.getKey(), tree.getValue()::writeDocument);
        }
    }

    /** Some exporters write no styles part, or an empty one. */
    private XmlScanner scanStyles() {
        return file.linked("styles").filter(this::hasContent).map(parts::scan).orElseGet(() -> scanNew(DEFAULT_STYLES));
    }

    private boolean hasContent(String part) {
        try (XmlScanner xml = parts.scan(part)) {
            xml.enterRoot();
            return xml.nextChild();
        }
    }

    private XmlScanner scanNew(String template) {
        String part = XmlElement.DECLARATION + template.replace("%s", workbook.namespace());
        return new XmlScanner(new ByteArrayInputStream(part.getBytes(UTF_8)), "a new part");
    }
}
