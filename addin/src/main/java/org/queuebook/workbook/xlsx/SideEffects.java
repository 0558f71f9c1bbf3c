package org.queuebook.workbook.xlsx;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.ResultColumns;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.xml.XmlElement;
import org.queuebook.workbook.xml.XmlScanner;
import org.queuebook.workbook.zip.Parts;
import org.queuebook.workbook.zip.Relationship;

/** Finds what a user must see to by hand after a change, because it lies in parts that are left as they are. */
final class SideEffects {
    private final XlsxFile file;
    private final Parts parts;
    private final Changes changes;

    SideEffects(XlsxFile file, Changes changes) {
        this.file = file;
        this.changes = changes;
        parts = file.parts();
    }

    List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        for (String cache : Relationship.targets(parts, file.contents().links(), "pivotCacheDefinition")) {
            pivotSource(cache)
                    .filter(this::isChanged)
                    .ifPresent(source -> warnings.add("A pivot table draws on changed cells in " + source
                            + "; refresh it in a spreadsheet program."));
        }
        changes.sheets().forEach((index, sheet) -> {
            Optional<ResultColumns> block = sheet.results();
            if (block.isPresent() && isCovered(index, block.get(), sheet.columnsMarkedIn(file.marks(), index))) {
                warnings.add("A chart or picture on '"
                        + file.sheets().get(index).name() + "' lies over the new columns; drag it aside to see them.");
            }
        });
        return List.copyOf(warnings);
    }

    private Optional<SheetRange> pivotSource(String cache) {
        try (XmlScanner xml = parts.scan(cache)) {
            while (xml.nextElement() && !xml.is("cacheFields")) {
                if (xml.is("worksheetSource")) {
                    String sheet = xml.attribute("sheet");
                    String name = xml.attribute("name");
                    return CellRange.parse(xml.attribute("ref"))
                            .map(range -> new SheetRange(sheet, range))
                            .or(() -> named(name));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<SheetRange> named(String name) {
        Stream<SheetRange> tables = file.tables().stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .map(table -> new SheetRange(file.sheets().get(table.sheet()).name(), table.range()));
        Stream<SheetRange> names = file.names().stream()
                .filter(defined -> defined.name().equalsIgnoreCase(name))
                .flatMap(defined -> defined.reference().stream());
        return Stream.concat(tables, names).findFirst();
    }

    private boolean isChanged(SheetRange source) {
        return file.sheet(source.sheet())
                .map(sheet -> changes.sheets().get(sheet.index()))
                .filter(sheet -> sheet.touches(source.range()))
                .isPresent();
    }

    private boolean isCovered(int sheet, ResultColumns block, BitSet earlier) {
        List<Relationship> links =
                Relationship.from(parts, file.contents().sheetParts().get(sheet));
        return Relationship.targets(parts, links, "drawing").stream()
                .flatMap(drawing -> parts.tree(drawing).children().stream())
                .flatMap(anchor -> cellsUnder(anchor).stream())
                .anyMatch(under -> block.columns().stream()
                        .anyMatch(column -> !earlier.get(column.column()) && under.intersects(block.rangeOf(column))));
    }

    /** An anchor with a size in place of a second corner counts for its first cell only. */
    private static Optional<CellRange> cellsUnder(XmlElement anchor) {
        return Stream.of("from", "to")
                .flatMap(corner -> anchor.child(corner).stream())
                .map(corner -> CellRange.of(coordinate(corner, "row"), coordinate(corner, "col")))
                .reduce(CellRange::union);
    }

    private static int coordinate(XmlElement corner, String name) {
        return corner.child(name)
                .map(XmlElement::text)
                .filter(text -> text.matches("[0-9]{1,7}"))
                .map(Integer::parseInt)
                .orElse(0);
    }
}
