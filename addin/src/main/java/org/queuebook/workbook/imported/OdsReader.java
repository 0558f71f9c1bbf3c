package org.queuebook.workbook.imported;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.input.BoundedInputStream;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.number.DayNumbers;
import org.queuebook.workbook.number.NumberFormat;

/** Reads the stored values of an OpenDocument spreadsheet. */
final class OdsReader {
    private static final Map<String, String> MARKS = Map.of("s", " ", "tab", "\t", "line-break", "\n");
    private static final NumberFormat PERCENT = NumberFormat.of("0.0%");

    private final XmlEvents xml;
    private final HeapBudget budget = new HeapBudget("the OpenDocument file");
    private final Map<String, NumberFormat> formats = new HashMap<>();

    private record RepeatedCell(long column, int repeats, CellValue value, NumberFormat format) {}

    private OdsReader(XmlEvents xml) {
        this.xml = xml;
    }

    static List<HeldSheet> zipped(Path file) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry content = zip.getEntry("content.xml");
            if (content == null || isEncrypted(zip)) {
                throw Refusals.otherFormat("an OpenDocument file (ods) that is encrypted or incomplete");
            }
            // A few times the memory is more markup than values that fit in it would need.
            long most = 4 * Runtime.getRuntime().maxMemory();
            return flat(BoundedInputStream.builder()
                    .setInputStream(zip.getInputStream(content))
                    .setMaxCount(most)
                    .get());
        }
    }

    static List<HeldSheet> flat(InputStream in) throws IOException, XMLStreamException {
        try (XmlEvents xml = new XmlEvents(in)) {
            return new OdsReader(xml).sheets();
        }
    }

    private static boolean isEncrypted(ZipFile zip) throws IOException {
        ZipEntry manifest = zip.getEntry("META-INF/manifest.xml");
        try (InputStream in = manifest == null ? InputStream.nullInputStream() : zip.getInputStream(manifest)) {
            return new String(in.readNBytes(Character.MAX_VALUE), StandardCharsets.UTF_8).contains("encryption-data");
        }
    }

    private List<HeldSheet> sheets() throws XMLStreamException {
        List<HeldSheet> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        while (xml.nextWithin(0)) {
            switch (xml.name()) {
                case "style" -> style = xml.attribute("name");
                case "table-properties" ->
                    hiddenStyles.addAll(xml.attribute("display").equals("false") ? Set.of(style) : Set.of());
                case "table" -> sheets.add(sheet(hiddenStyles.contains(xml.attribute("style-name"))));
                default -> {}
            }
        }
        return sheets;
    }

    private HeldSheet sheet(boolean hidden) throws XMLStreamException {
        HeldSheet sheet = new HeldSheet(budget.keep(xml.attribute("name")), hidden, budget);
        long row = 0;
        for (int level = xml.depth(); xml.nextWithin(level); ) {
            if (xml.name().equals("shapes")) {
                xml.skip();
            } else if (xml.name().equals("table-row")) {
                int repeats = xml.count("number-rows-repeated", 1);
                List<RepeatedCell> runs = cells(sheet, row);
                for (int down = 0; down < repeats && !runs.isEmpty(); down++) {
                    for (RepeatedCell run : runs) {
                        for (int across = 0; across < run.repeats(); across++) {
                            sheet.add(row + down, run.column() + across, run.value(), run.format());
                        }
                    }
                }
                row += repeats;
            }
        }
        return sheet;
    }

    private List<RepeatedCell> cells(HeldSheet sheet, long row) throws XMLStreamException {
        List<RepeatedCell> runs = new ArrayList<>();
        long column = 0;
        for (int level = xml.depth(); xml.nextWithin(level); ) {
            int repeats = xml.count("number-columns-repeated", 1);
            sheet.merge(
                    row,
                    column,
                    Math.max(1, xml.count("number-rows-spanned", 1)),
                    Math.max(1, xml.count("number-columns-spanned", 1)));
            RepeatedCell run = cell(column, repeats);
            if (repeats > 0 && !run.value().toString().isBlank()) {
                budget.spend(0);
                runs.add(run);
            }
            column += repeats;
        }
        return runs;
    }

    private RepeatedCell cell(long column, int repeats) throws XMLStreamException {
        String type = xml.attribute("value-type");
        boolean hasFormula = !xml.attribute("formula").isEmpty();
        String value = xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
        List<String> paragraphs = new ArrayList<>();
        for (int level = xml.depth(); xml.nextWithin(level); ) {
            if (xml.name().equals("p")) {
                paragraphs.add(xml.text(MARKS));
            } else {
                xml.skip();
            }
        }
        String shown = String.join("\n", paragraphs);
        if (hasFormula
                && (shown.startsWith("#") || shown.startsWith("Err:") || (type.isEmpty() && paragraphs.isEmpty()))) {
            return new RepeatedCell(
                    column, repeats, CellValue.error(shown.startsWith("#") ? shown : "#N/A"), NumberFormat.GENERAL);
        }
        return switch (type) {
            case "float", "currency" ->
                new RepeatedCell(column, repeats, CellValue.of(Double.parseDouble(value)), NumberFormat.GENERAL);
            case "percentage" -> new RepeatedCell(column, repeats, CellValue.of(Double.parseDouble(value)), PERCENT);
            case "boolean" ->
                new RepeatedCell(column, repeats, CellValue.of(value.equals("true")), NumberFormat.GENERAL);
            case "date" ->
                new RepeatedCell(
                        column,
                        repeats,
                        CellValue.of(Serials.ofDate(value)),
                        format(Serials.dateFormat(Serials.ofDate(value), shown.contains(":"))));
            case "time" -> time(column, repeats, Duration.parse(value), shown);
            default ->
                new RepeatedCell(column, repeats, CellValue.of(value.isEmpty() ? shown : value), NumberFormat.GENERAL);
        };
    }

    /** What is shown tells a typed 3:05, which is stored as hours, from one that is minutes and seconds. */
    private RepeatedCell time(long column, int repeats, Duration time, String shown) {
        boolean twoParts = shown.indexOf(':') > 0 && shown.indexOf(':') == shown.lastIndexOf(':');
        boolean showsHours =
                time.toSecondsPart() == 0 && (time.toHours() > 0 || time.isZero() || shown.matches("(0?0|12):.*"));
        String hours = time.toDays() > 0 ? "[h]:mm" : shown.matches(".*[AP]M") ? "h:mm AM/PM" : "h:mm";
        String code = !twoParts ? hours.replace("mm", "mm:ss") : showsHours ? hours : "[mm]:ss";
        return new RepeatedCell(
                column, repeats, CellValue.of(time.toMillis() / DayNumbers.MILLISECONDS_A_DAY), format(code));
    }

    private NumberFormat format(String code) {
        return formats.computeIfAbsent(code, NumberFormat::of);
    }
}
