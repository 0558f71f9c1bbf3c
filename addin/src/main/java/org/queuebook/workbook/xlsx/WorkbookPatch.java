package org.queuebook.workbook.xlsx;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.SheetNames;
import org.queuebook.workbook.patch.NameChanges;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlText;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;

/** Edits the three parts that list a workbook's contents: the workbook part, its links and the content types. */
final class WorkbookPatch {
    private static final String TYPE_PREFIX = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final Set<String> BEFORE_NAMES = Set.of("sheets", "functionGroups", "externalReferences");
    private static final Set<String> BEFORE_CALCULATION =
            Set.of("sheets", "functionGroups", "externalReferences", "definedNames");

    private final Parts parts;
    private final Contents contents;
    private final Map<String, XmlElement> edited = new LinkedHashMap<>();
    private final Set<String> added = new HashSet<>();

    WorkbookPatch(Parts parts, Contents contents) {
        this.parts = parts;
        this.contents = contents;
    }

    /** The parts that have been edited, by name. */
    Map<String, XmlElement> edited() {
        return edited;
    }

    /** The namespace of the workbook's own elements, which tells Strict from Transitional. */
    String namespace() {
        XmlElement workbook = parts.tree(contents.part());
        return workbook.get(
                workbook.prefix().isEmpty()
                        ? "xmlns"
                        : "xmlns:" + workbook.prefix().replace(":", ""));
    }

    /** Lists a new worksheet after the others, and returns the name of its part. */
    String addSheet(String name) {
        XmlElement list = edit(contents.part()).childAfter(Set.of(), "sheets");
        List<XmlElement> sheets = list.children("sheet");
        String target = freeName("worksheets/sheet");
        // A copy brings along any namespace declarations that the link needs.
        XmlElement sheet = sheets.get(0).emptyCopy();
        sheet.attributes().remove("state");
        int lastId =
                sheets.stream().mapToInt(each -> each.whole("sheetId", 0)).max().orElse(0);
        sheet.set("name", XmlText.escape(name)).set("sheetId", lastId + 1);
        list.children().add(sheet.set(Contents.linkAttribute(sheet), link("worksheet", target)));
        return Relationship.folderOf(contents.part()) + target;
    }

    /** Lists a styles part in a workbook that has none, and returns its name. */
    String addStyles() {
        String target = freeName("styles");
        link("styles", target);
        return Relationship.folderOf(contents.part()) + target;
    }

    /** Unlists the calculation chain, which a spreadsheet program rebuilds. */
    void removeCalculationChain(String part) {
        edit(Relationship.partFor(contents.part()))
                .children()
                .removeIf(link -> link.get("Type").endsWith("/calcChain"));
        edit(Parts.CONTENT_TYPES)
                .children()
                .removeIf(type -> Parts.key(type.get("PartName")).equals(Parts.key(part)));
    }

    void changeNames(NameChanges names) {
        XmlElement list = edit(contents.part()).childAfter(BEFORE_NAMES, "definedNames");
        list.children().removeIf(element -> names.removed().contains(Contents.nameOf(element)));
        for (DefinedName name : names.defined()) {
            XmlElement element = list.children().stream()
                    .filter(present -> Contents.nameOf(present).sameAs(name))
                    .findFirst()
                    .orElseGet(() -> list.add("definedName").set("name", name.name()));
            if (name.scope() != DefinedName.WORKBOOK) {
                element.set("localSheetId", name.scope());
            }
            element.setText(XmlText.escape(SheetNames.quotedIn(name.formula())))
                    .attributes()
                    .remove("hidden");
            if (name.hidden()) {
                element.set("hidden", 1);
            }
            if (!name.comment().isEmpty()) {
                element.set("comment", XmlText.escape(name.comment()));
            }
        }
    }

    void recalculateOnOpening() {
        edit(contents.part()).childAfter(BEFORE_CALCULATION, "calcPr").set("fullCalcOnLoad", 1);
    }

    private XmlElement edit(String part) {
        return edited.computeIfAbsent(part, parts::tree);
    }

    private String freeName(String stem) {
        String folder = Relationship.folderOf(contents.part());
        int number = 1;
        while (parts.has(folder + stem + number + ".xml") || !added.add(stem + number)) {
            number++;
        }
        return stem + number + ".xml";
    }

    /** Links a new part from the workbook, declares its content type, and returns the link's id. */
    private String link(String kind, String target) {
        XmlElement links = edit(Relationship.partFor(contents.part()));
        Set<String> taken =
                links.children().stream().map(link -> link.get("Id")).collect(Collectors.toSet());
        int number = taken.size() + 1;
        while (taken.contains("rId" + number)) {
            number++;
        }
        links.add("Relationship")
                .set("Id", "rId" + number)
                .set("Type", Relationship.folderOf(contents.main().type()) + kind)
                .set("Target", target);
        String part = "/" + Relationship.folderOf(contents.part()) + target;
        XmlElement types = edit(Parts.CONTENT_TYPES);
        types.children().removeIf(stale -> stale.get("PartName").equalsIgnoreCase(part));
        types.add("Override").set("PartName", part).set("ContentType", TYPE_PREFIX + kind + "+xml");
        return "rId" + number;
    }
}
