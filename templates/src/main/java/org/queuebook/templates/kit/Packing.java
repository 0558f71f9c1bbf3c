package org.queuebook.templates.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.fresh.XlsxPackage;
import org.queuebook.workbook.xml.XmlElement;

/**
 * Turns a workbook into bytes. It is packed twice, because POI stamps each zip entry with the time, cannot hide a name
 * or parse a LAMBDA, and writes a font's colour without the opacity that the schema requires.
 */
final class Packing {
    /** With this id, and no flag to recalculate, Excel shows the stored values until something changes. */
    private static final int CALCULATION_ID = 191_029;

    private static final Pattern DEFINED_NAME = Pattern.compile("<definedName name=\"([\\w.]+)\"");
    private static final Pattern SHORT_COLOUR = Pattern.compile("rgb=\"(\\p{XDigit}{6})\"");

    private static final String END_OF_NAMES = "</definedNames>";

    private Packing() {}

    static byte[] pack(XSSFWorkbook workbook, String title, Set<String> hiddenNames, List<DefinedName> lambdas)
            throws IOException {
        // POI spells print areas and titles itself, and leaves out quotes that Excel needs.
        workbook.getAllNames().forEach(name -> name.setRefersToFormula(SheetNames.quotedIn(name.getRefersToFormula())));
        workbook.getCTWorkbook().addNewCalcPr().setCalcId(CALCULATION_ID);
        workbook.getProperties().getCoreProperties().setCreated(Optional.empty());
        workbook.getProperties().getCoreProperties().setCreator("Queuebook");
        workbook.getProperties().getCoreProperties().setTitle(title);
        ByteArrayOutputStream stamped = new ByteArrayOutputStream();
        workbook.write(stamped);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(stamped.toByteArray()));
                ZipOutputStream out = new ZipOutputStream(packed)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                out.putNextEntry(XlsxPackage.undatedEntry(part.getName()));
                out.write(mend(part.getName(), new String(in.readAllBytes(), UTF_8), hiddenNames, lambdas)
                        .getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }

    private static String element(DefinedName name) {
        XmlElement element =
                new XmlElement("definedName").set("name", name.name()).set("comment", name.comment());
        return (name.hidden() ? element.set("hidden", 1) : element)
                .setText(name.formula())
                .toString();
    }

    private static String mend(String part, String xml, Set<String> hiddenNames, List<DefinedName> lambdas) {
        return switch (part) {
            case "xl/workbook.xml" ->
                DEFINED_NAME
                        .matcher(xml)
                        .replaceAll(name -> hiddenNames.contains(name.group(1)) ? "$0 hidden=\"1\"" : "$0")
                        .replace(
                                END_OF_NAMES,
                                lambdas.stream().map(Packing::element).collect(joining()) + END_OF_NAMES);
            case "xl/styles.xml" -> SHORT_COLOUR.matcher(xml).replaceAll("rgb=\"FF$1\"");
            default -> xml;
        };
    }
}
