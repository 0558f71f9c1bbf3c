package org.queuebook.job.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.queuebook.failure.Check;
import org.queuebook.formula.Call;
import org.queuebook.formula.FormulaText;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.syntax.FormulaParser;
import org.queuebook.formula.syntax.Node;
import org.queuebook.workbook.Cell;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.Formula;
import org.queuebook.workbook.Row;
import org.queuebook.workbook.Rows;
import org.queuebook.workbook.Sheet;
import org.queuebook.workbook.WorkbookFile;

/**
 * The likely inputs and answers of a workbook. An input is a constant that has a name, or a number that formulas read
 * by itself. An answer is a formula that has a name or a label. Any other cell can still be named by the user.
 */
final class WorkbookOutline {
    /** As many as a person looks through in a form. */
    private static final int MOST_NAMED = 40;

    private static final int MOST_UNNAMED = 12;

    /** Inputs and answers stand near the top of a sheet, so a long table below them is neither kept nor parsed. */
    private static final int MOST_CELLS_OF_A_SHEET = 5000;

    private final WorkbookFile file;
    private final Map<Spot, String> names = new HashMap<>();
    private final Map<Spot, Seen> cells = new LinkedHashMap<>();
    private final Map<Spot, Integer> readers = new HashMap<>();
    private boolean hasFormulas;
    private boolean callsOurs;
    private boolean callsMacros;

    private record Spot(int sheet, CellAddress address) {}

    /** {@code standsAlone} says that its label is right beside it, which is rare in a table. */
    private record Seen(Spot spot, LabelledCell cell, boolean isFormula, boolean standsAlone) {}

    WorkbookOutline(WorkbookFile file) {
        this.file = file;
        file.names().stream().filter(WorkbookOutline::isUsers).forEach(this::noteName);
        file.worksheets().stream()
                .filter(sheet ->
                        file.mayHoldFormulas(sheet.index()) || file.sheets().size() > 1)
                .forEach(this::read);
    }

    boolean hasFormulas() {
        return hasFormulas;
    }

    boolean callsOurs() {
        return callsOurs;
    }

    boolean callsMacros() {
        return callsMacros;
    }

    /** Without formulas nothing is an input, and a named result would be listed as one. */
    List<LabelledCell> inputs() {
        return choose(
                seen -> hasFormulas && !seen.isFormula,
                seen -> seen.cell.value().kind() == CellKind.NUMBER && readersOf(seen) > 0,
                seen -> (seen.standsAlone ? MOST_CELLS_OF_A_SHEET : 0) + readersOf(seen));
    }

    List<LabelledCell> answers() {
        return choose(Seen::isFormula, seen -> true, seen -> seen.standsAlone ? 1 : 0);
    }

    /** The named cells, and the best of the others. Beside named ones, only those that stand alone are worth a place. */
    private List<LabelledCell> choose(Predicate<Seen> kind, Predicate<Seen> unnamed, ToIntFunction<Seen> rank) {
        List<Seen> all = cells.values().stream().filter(kind).toList();
        List<Seen> chosen = new ArrayList<>(
                all.stream().filter(this::isNamed).limit(MOST_NAMED).toList());
        boolean anyNamed = !chosen.isEmpty();
        all.stream()
                .filter(seen -> !isNamed(seen) && (seen.standsAlone || !anyNamed))
                .filter(unnamed)
                .sorted(Comparator.comparingInt(rank).reversed())
                .limit(MOST_UNNAMED)
                .forEach(chosen::add);
        return all.stream().filter(chosen::contains).map(Seen::cell).toList();
    }

    private boolean isNamed(Seen seen) {
        return names.containsKey(seen.spot);
    }

    private int readersOf(Seen seen) {
        return readers.getOrDefault(seen.spot, 0);
    }

    private static boolean isUsers(DefinedName name) {
        return !name.hidden() && !name.name().startsWith("_") && !name.name().equalsIgnoreCase(Call.URL_NAME);
    }

    private void noteName(DefinedName name) {
        name.reference()
                .filter(to -> to.range().isOneCell())
                .ifPresent(to -> file.sheet(to.sheet())
                        .filter(sheet -> name.scope() == DefinedName.WORKBOOK)
                        .ifPresent(sheet -> names.putIfAbsent(
                                new Spot(sheet.index(), to.range().first()), name.name())));
    }

    private void read(Sheet sheet) {
        Map<Integer, String> above = new HashMap<>();
        int kept = 0;
        try (Rows rows = file.rows(sheet.index())) {
            while (rows.next()) {
                Check.notInterrupted();
                Row row = rows.row();
                for (int i = 0; i < row.size(); i++) {
                    Cell cell = row.at(i);
                    Spot spot = new Spot(sheet.index(), new CellAddress(row.index(), cell.column()));
                    boolean isKept = kept++ < MOST_CELLS_OF_A_SHEET || names.containsKey(spot);
                    Formula formula = cell.formula();
                    if (formula != null) {
                        noteCalls(formula.text());
                    }
                    if (formula != null && isKept) {
                        noteReads(formula.textAt(row.index(), cell.column()), spot);
                    }
                    if (formula == null && cell.kind() == CellKind.TEXT && !names.containsKey(spot)) {
                        above.put(cell.column(), cell.text());
                    } else if (isKept && !sheet.hidden() && (!cell.isEmpty() || names.containsKey(spot))) {
                        keep(spot, row, above.getOrDefault(cell.column(), ""));
                    }
                }
            }
        }
    }

    private void keep(Spot spot, Row row, String header) {
        int column = spot.address.column();
        Cell left = row.cell(Math.max(0, column - 1));
        String before = column > 0 && left.kind() == CellKind.TEXT && left.formula() == null ? left.text() : "";
        Cell right = row.cell(column + 1);
        boolean standsAlone = !before.isEmpty() && right.kind() != CellKind.NUMBER && right.formula() == null;
        Cell cell = row.cell(column);
        String place = names.getOrDefault(
                spot, spot.address.on(file.sheets().get(spot.sheet).name()));
        String label =
                standsAlone || header.isEmpty() || (names.containsKey(spot) && !before.isEmpty()) ? before : header;
        // One word to the right of an input is its unit.
        String unit = right.text().split(";", 2)[0].strip();
        boolean hasUnit = standsAlone && cell.formula() == null && !unit.isEmpty() && !unit.contains(" ");
        LabelledCell labelled = new LabelledCell(
                place, hasUnit ? label + " (" + unit + ")" : label, cell.value(), cell.format(), file.date1904());
        cells.put(spot, new Seen(spot, labelled, cell.formula() != null, standsAlone));
    }

    private void noteCalls(String formula) {
        hasFormulas = true;
        for (FormulaText.Token word : FormulaText.words(formula)) {
            if (word.isFunction()) {
                String name = FormulaText.bareName(word.text()).toUpperCase(Locale.ROOT);
                callsOurs |= name.startsWith(Call.PREFIX) || (name.equals("WEBSERVICE") && formula.contains("/v1/"));
                callsMacros |= !name.startsWith(Call.PREFIX)
                        && Macros.USUAL.candidate(word.text()).isPresent();
            }
        }
    }

    private void noteReads(String formula, Spot reader) {
        try {
            noteReads(FormulaParser.parse(formula, reader.address), reader);
        } catch (Uncomputable unparsed) {
            // Filling reports such a formula. Here it only names no input.
        }
    }

    private void noteReads(Node node, Spot reader) {
        if (node instanceof Node.Cells read && read.on().workbook().isEmpty()) {
            CellRange range = read.range().at(reader.address.row(), reader.address.column());
            int sheet = read.on().sheet().isEmpty()
                    ? reader.sheet
                    : file.sheet(read.on().sheet()).map(Sheet::index).orElse(-1);
            if (range.isOneCell()) {
                readers.merge(new Spot(sheet, range.first()), 1, Integer::sum);
            }
        }
        node.children().forEach(child -> noteReads(child, reader));
    }
}
