package org.queuebook.workbook.fresh;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.queuebook.workbook.xml.XmlBuffer;

/** The zip of a new workbook, with its list of parts and the links between them. The same parts give the same bytes. */
public final class XlsxPackage implements AutoCloseable {
    /** Stands in every entry for the time of writing. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
    static final String NAMESPACES = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\" xmlns:r=\"" + LINKS + "\"";

    /** What a part is: the ends of the names of its content type and of a link to it. */
    enum PartType {
        WORKBOOK("spreadsheetml.sheet.main", "officeDocument"),
        SHEET("spreadsheetml.worksheet", "worksheet"),
        STYLES("spreadsheetml.styles", "styles"),
        DRAWING("drawing", "drawing"),
        CHART("drawingml.chart", "chart");

        private final String content;
        private final String link;

        PartType(String content, String link) {
            this.content = content;
            this.link = link;
        }
    }

    private final ZipOutputStream zip;
    private final XmlBuffer xml;
    private final StringBuilder types = new StringBuilder();
    private final Map<String, StringBuilder> links = new LinkedHashMap<>();

    XlsxPackage(OutputStream out) {
        zip = new ZipOutputStream(CloseShieldOutputStream.wrap(out));
        zip.setLevel(Deflater.BEST_SPEED);
        xml = new XmlBuffer(zip);
    }

    public static ZipEntry undatedEntry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        return entry;
    }

    /** The id by which a part's owner refers to it. */
    static String id(String part) {
        return part.substring(part.lastIndexOf('/') + 1, part.lastIndexOf('.'));
    }

    /** Writes a part, and links it to the part that owns it, or to the package if the owner is empty. */
    void part(String owner, String name, PartType type, Consumer<XmlBuffer> content) throws IOException {
        types.append("<Override PartName=\"/" + name + "\" ContentType=\"application/vnd.openxmlformats-officedocument."
                + type.content + "+xml\"/>");
        int folderEnd = owner.lastIndexOf('/') + 1;
        String folder = owner.substring(0, folderEnd);
        String target = name.startsWith(folder) ? name.substring(folderEnd) : ".." + name.substring(name.indexOf('/'));
        links.computeIfAbsent(folder + "_rels/" + owner.substring(folderEnd) + ".rels", unused -> new StringBuilder())
                .append("<Relationship Id=\"" + id(name) + "\" Type=\"" + LINKS + "/" + type.link + "\" Target=\""
                        + target + "\"/>");
        entry(name, content);
    }

    /** Finishes the zip, and leaves the stream open. */
    @Override
    public void close() throws IOException {
        try (zip) {
            for (Map.Entry<String, StringBuilder> owner : links.entrySet()) {
                entry(
                        owner.getKey(),
                        out -> out.markup("<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\">"
                                + owner.getValue() + "</Relationships>"));
            }
            entry(
                    "[Content_Types].xml",
                    out -> out.markup("<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">"
                            + "<Default Extension=\"rels\""
                            + " ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                            + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types + "</Types>"));
        }
    }

    private void entry(String name, Consumer<XmlBuffer> content) throws IOException {
        zip.putNextEntry(undatedEntry(name));
        content.accept(xml.markup("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"));
        xml.flush();
    }
}
