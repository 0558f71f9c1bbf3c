package org.queuebook.workbook.fresh;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.Marks;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.fresh.XlsxPackage.PartType;
import org.queuebook.workbook.xml.XmlBuffer;
import org.queuebook.workbook.xml.XmlText;

/** A new xlsx of values and charts. Its rows are streamed as it is written, and it holds no time of writing. */
public final class NewWorkbook {
    private static final String PART = "xl/workbook.xml";
    private static final int LONGEST_NAME = 31;

    private final List<NewSheet> sheets = new ArrayList<>();

    /** Adds a sheet. A name that Excel would refuse, or that is taken, is changed as little as it can be. */
    public NewSheet sheet(String name) {
        String allowed = name.replaceAll("[\\\\/?*:\\[\\]\\p{C}]", " ").replaceAll("_(?=x\\p{XDigit}{4}_)", " ");
        String free = fitted(allowed, "");
        for (int copy = 2; isTaken(free); copy++) {
            free = fitted(allowed, " (" + copy + ")");
        }
        NewSheet sheet = new NewSheet(free);
        sheets.add(sheet);
        return sheet;
    }

    /** Writes the file, and leaves the stream open. */
    public void writeTo(OutputStream stream) throws IOException {
        StylesPart styles = new StylesPart();
        List<SheetPart> written = new ArrayList<>();
        sheets.forEach(sheet -> written.add(new SheetPart(sheet, written.size() + 1, styles)));
        try (XlsxPackage parts = new XlsxPackage(stream)) {
            parts.part("", PART, PartType.WORKBOOK, xml -> workbook(xml, written));
            for (SheetPart sheet : written) {
                sheet.write(parts, PART);
            }
            parts.part(PART, "xl/styles.xml", PartType.STYLES, styles::write);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private static String fitted(String name, String ending) {
        int end = Math.min(name.length(), LONGEST_NAME - ending.length());
        String cut = name.substring(0, end).replaceAll("^[' ]+|[' \\p{Cs}]+$", "");
        return (cut.isEmpty() ? "Sheet" : cut) + ending;
    }

    /** Excel keeps the name History for itself. */
    private boolean isTaken(String name) {
        return name.equalsIgnoreCase("History") || sheets.stream().anyMatch(sheet -> sheet.name.equalsIgnoreCase(name));
    }

    private void workbook(XmlBuffer xml, List<SheetPart> parts) {
        int shown =
                Math.max(0, sheets.stream().map(sheet -> sheet.hidden).toList().indexOf(false));
        xml.markup("<workbook" + XlsxPackage.NAMESPACES + "><bookViews><workbookView activeTab=\"" + shown
                + "\"/></bookViews><sheets>");
        for (SheetPart part : parts) {
            xml.markup("<sheet").attribute("name", XmlText.escape(part.sheet().name));
            xml.markup(" sheetId=\"" + part.number() + (part.sheet().hidden ? "\" state=\"hidden" : "") + "\" r:id=\""
                    + XlsxPackage.id(part.name()) + "\"/>");
        }
        xml.markup("</sheets><definedNames><definedName name=\"" + Marks.VERSION_NAME + "\" hidden=\"1\">");
        xml.text(Marks.versionName().formula()).markup("</definedName>");
        for (int i = 0; i < sheets.size(); i++) {
            if (!sheets.get(i).job.isEmpty()) {
                DefinedName mark = Marks.nameOf(new Marks.OwnSheet(sheets.get(i).job, i));
                xml.markup("<definedName name=\"" + mark.name() + "\" hidden=\"1\" localSheetId=\"" + i + "\">");
                xml.text(mark.formula()).markup("</definedName>");
            }
            CellRange table = sheets.get(i).mainTable;
            if (table != null) {
                String sheet = SheetNames.quoted(sheets.get(i).name) + "!";
                String header = "$" + (table.firstRow() + 1);
                xml.markup("<definedName name=\"_xlnm._FilterDatabase\" hidden=\"1\" localSheetId=\"" + i + "\">");
                xml.text(sheet + table.absolute());
                xml.markup("</definedName><definedName name=\"_xlnm.Print_Titles\" localSheetId=\"" + i + "\">");
                xml.text(sheet + header + ":" + header).markup("</definedName>");
            }
        }
        xml.markup("</definedNames></workbook>");
    }
}
