package org.queuebook.workbook.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.queuebook.failure.QueuebookException;
import org.queuebook.workbook.CalculationSettings;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.FileFormat;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlText;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;

/**
 * What the workbook part says: the sheets, the names and the settings, and where the other parts are.
 *
 * @param charts the parts of all charts
 * @param main the link from the package to the workbook part
 * @param links the links from the workbook part
 * @param sheetParts the part of each sheet; empty for a sheet that has none
 */
record Contents(
        FileFormat format,
        List<String> charts,
        Relationship main,
        List<Relationship> links,
        List<Sheet> sheets,
        List<String> sheetParts,
        List<DefinedName> names,
        boolean date1904,
        boolean recalculates,
        CalculationSettings calculation) {

    static Contents read(Parts parts) {
        Relationship main = findWorkbook(parts);
        XmlElement workbook = parts.tree(main.target());
        List<Relationship> links = Relationship.from(parts, main.target());
        Map<String, Relationship> byId = new HashMap<>();
        links.forEach(link -> byId.put(link.id(), link));
        List<Sheet> sheets = new ArrayList<>();
        List<String> sheetParts = new ArrayList<>();
        for (XmlElement sheet : workbook.items("sheets", "sheet")) {
            String name = XmlText.unescape(sheet.get("name"));
            String id = sheet.get(linkAttribute(sheet));
            // An old VBA module sheet has an empty link.
            Relationship link = id.isEmpty() ? new Relationship("", "", "") : byId.get(id);
            if (link == null) {
                throw Refusals.damaged("the sheet '" + name + "' is missing");
            }
            Sheet.Kind other = link.is("chartsheet") ? Sheet.Kind.CHART : Sheet.Kind.OTHER;
            boolean hidden =
                    sheet.get("state").equals("hidden") || sheet.get("state").equals("veryHidden");
            sheets.add(new Sheet(sheets.size(), name, link.is("worksheet") ? Sheet.Kind.WORKSHEET : other, hidden));
            sheetParts.add(link.target());
        }
        if (sheets.isEmpty()) {
            throw Refusals.damaged("it lists no sheet");
        }
        List<XmlElement> types = parts.tree(Parts.CONTENT_TYPES).children();
        return new Contents(
                partsOfType(types, "macroEnabled.main+xml").findAny().isPresent() ? FileFormat.XLSM : FileFormat.XLSX,
                partsOfType(types, "drawingml.chart+xml").filter(parts::has).toList(),
                main,
                links,
                List.copyOf(sheets),
                sheetParts,
                workbook.items("definedNames", "definedName").stream()
                        .map(Contents::nameOf)
                        .filter(name -> name.scope() < sheets.size())
                        .toList(),
                workbook.children("workbookPr").stream().anyMatch(settings -> settings.flag("date1904")),
                workbook.children("calcPr").stream().anyMatch(settings -> settings.flag("fullCalcOnLoad")),
                workbook.children("calcPr").stream()
                        .map(Contents::calculationOf)
                        .findAny()
                        .orElse(CalculationSettings.UNSTATED));
    }

    private static CalculationSettings calculationOf(XmlElement settings) {
        boolean roundsAsShown = !settings.get("fullPrecision").isEmpty() && !settings.flag("fullPrecision");
        return new CalculationSettings(true, settings.get("calcMode").equals("manual"), roundsAsShown);
    }

    static DefinedName nameOf(XmlElement name) {
        return new DefinedName(
                XmlText.unescape(name.get("name")),
                XmlText.unescape(name.text()),
                name.whole("localSheetId", DefinedName.WORKBOOK),
                name.flag("hidden"),
                XmlText.unescape(name.get("comment")));
    }

    /** How a sheet's element spells {@code r:id}. */
    static String linkAttribute(XmlElement sheet) {
        return sheet.attributes().keySet().stream()
                .filter(name -> name.endsWith(":id") && !name.startsWith("xmlns:"))
                .findFirst()
                .orElse("r:id");
    }

    /** The name of the workbook part. */
    String part() {
        return main.target();
    }

    private static Relationship findWorkbook(Parts parts) {
        if (parts.has("mimetype") && parts.has("content.xml")) {
            throw Refusals.otherFormat("an OpenDocument file (ods)");
        }
        if (parts.has("Index/Document.iwa")) {
            throw Refusals.otherFormat("an Apple Numbers file");
        }
        if (!parts.has(Parts.CONTENT_TYPES)) {
            throw QueuebookException.invalid(
                    "this is a zip file but not a workbook; unpack it and give the xlsx or CSV file inside");
        }
        Relationship main = Relationship.from(parts, "").stream()
                .filter(link -> link.is("officeDocument"))
                .findFirst()
                .orElseThrow(() -> Refusals.damaged("it has no workbook part"));
        String name = Parts.key(main.target());
        if (name.endsWith(".bin")) {
            throw Refusals.otherFormat("a binary workbook (xlsb)");
        }
        if (name.startsWith("word/") || name.startsWith("ppt/") || name.startsWith("visio/")) {
            throw QueuebookException.invalid("this is an Office document but not a workbook; give an xlsx or CSV file");
        }
        return main;
    }

    private static Stream<String> partsOfType(List<XmlElement> types, String ending) {
        return types.stream()
                .filter(type -> type.get("ContentType").endsWith(ending))
                .map(type -> type.get("PartName"));
    }
}
