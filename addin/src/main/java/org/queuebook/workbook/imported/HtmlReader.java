package org.queuebook.workbook.imported;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.HeapBudget;
import org.queuebook.workbook.Refusals;
import org.queuebook.workbook.number.NumberFormat;

/**
 * Reads a web page into one sheet, as a spreadsheet program does: its tables one below the other, with the text between
 * them in the first column. Nothing that the page links to is fetched.
 */
final class HtmlReader {
    /** The memory that a parsed page takes for each of its bytes. */
    private static final int BYTES_PER_BYTE = 20;

    /** Browsers span no more columns than this. */
    private static final int WIDEST_SPAN = 1000;

    /** Deeper markup than this is no report. */
    private static final int DEEPEST = 200;

    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d{0,14}");

    private final HeldSheet sheet = new HeldSheet("Sheet1", false, new HeapBudget("the web page"));
    private int row;

    private HtmlReader() {}

    static HeldSheet read(Path file, Optional<Charset> encoding) throws IOException {
        new HeapBudget("the web page").spend(BYTES_PER_BYTE * Files.size(file));
        byte[] bytes = Files.readAllBytes(file);
        String charset = encoding.or(() -> unstated(bytes)).map(Charset::name).orElse(null);
        Element body = Jsoup.parse(new ByteArrayInputStream(bytes), charset, "").body();
        HtmlReader reader = new HtmlReader();
        if (body.selectFirst("table") != null) {
            reader.blocks(body, 0);
        }
        return reader.sheet;
    }

    /** A page that names no encoding and is not UTF-8 is Western. */
    private static Optional<Charset> unstated(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean isWestern = text.indexOf('\uFFFD') >= 0
                && text.indexOf('\0') < 0
                && !text.toLowerCase(Locale.ROOT).contains("charset=");
        return isWestern ? Optional.of(Charset.forName("windows-1252")) : Optional.empty();
    }

    /** A table that holds other tables only lays out the page. */
    private void blocks(Element parent, int depth) {
        if (depth > DEEPEST) {
            throw Refusals.pastLimit("its elements are nested over " + DEEPEST + " deep");
        }
        for (Node node : parent.childNodes()) {
            if (node instanceof Element element
                    && element.children().stream().anyMatch(child -> child.selectFirst("table") != null)) {
                blocks(element, depth + 1);
            } else if (node instanceof Element element && element.nameIs("table")) {
                table(element);
            } else {
                line(
                        node instanceof Element element
                                ? element.text()
                                : node instanceof TextNode text ? text.text() : "");
            }
        }
    }

    private void line(String text) {
        if (!text.isBlank()) {
            sheet.add(row++, 0, CellValue.of(text.strip()), NumberFormat.GENERAL);
        }
    }

    private void table(Element table) {
        table.select("caption").forEach(caption -> line(caption.text()));
        List<Element> rows = new ArrayList<>(table.select("tr"));
        // A footer may be written before the body, and is shown after it.
        rows.sort(Comparator.comparing(each -> each.closest("tfoot") != null));
        int end = row + rows.size();
        Map<Integer, Integer> coveredUntil = new HashMap<>();
        for (Element each : rows) {
            int column = 0;
            for (Element cell : each.select("> td, > th")) {
                while (coveredUntil.getOrDefault(column, 0) > row) {
                    column++;
                }
                int width = span(cell, "colspan", WIDEST_SPAN);
                int height = span(cell, "rowspan", end - row);
                String text = cell.text().replace('\u00A0', ' ').strip();
                sheet.add(
                        row,
                        column,
                        WHOLE.matcher(text).matches() ? CellValue.of(Double.parseDouble(text)) : CellValue.of(text),
                        NumberFormat.GENERAL);
                int first = column;
                for (; column < first + width && coveredUntil.getOrDefault(column, 0) <= row; column++) {
                    coveredUntil.put(Math.min(column, CellAddress.MAX_COLUMNS), row + height);
                }
                sheet.merge(row, first, height, column - first);
            }
            row++;
        }
        row++;
    }

    private static int span(Element cell, String attribute, int most) {
        String written = cell.attr(attribute).strip();
        return written.matches("[1-9]\\d{0,6}") ? Math.min(most, Integer.parseInt(written)) : 1;
    }
}
