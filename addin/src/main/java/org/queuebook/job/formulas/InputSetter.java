package org.queuebook.job.formulas;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.queuebook.catalog.FigureText;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.Call;
import org.queuebook.formula.FormulaText;
import org.queuebook.job.run.Task;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellRange;
import org.queuebook.workbook.CellValue;
import org.queuebook.workbook.Changes;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.SheetRange;
import org.queuebook.workbook.WorkbookFile;
import org.queuebook.workbook.number.NumberFormat;

/** Sets the cells that a user names. */
final class InputSetter {
    private static final int MOST_CELLS = 1000;

    private final Task task;
    private final WorkbookFile file;
    private final Changes changes;
    private final Places places;
    private final List<Places.NamedPlace> placesSet = new ArrayList<>();
    private final ShareWarnings shares = new ShareWarnings();

    InputSetter(Task task, Changes changes, Places places) {
        this.task = task;
        this.file = task.workbook();
        this.changes = changes;
        this.places = places;
    }

    ShareWarnings shares() {
        return shares;
    }

    void set(CellSetting setting) {
        Places.NamedPlace place = places.find(setting.place());
        CellRange range = place.range();
        if (range == null) {
            redefine(Objects.requireNonNull(place.name()), place.describe(null), setting);
            return;
        }
        placesSet.add(place);
        if (setting.isRelative() && !range.isOneCell()) {
            changeAll(place, range, setting);
            return;
        }
        List<String> items = range.isOneCell()
                ? List.of(setting.value())
                : List.of(setting.value().split("[;|]", -1));
        if (items.size() != range.size() || range.size() > MOST_CELLS) {
            throw QueuebookException.invalid((place.name() == null ? "" : place.nameText() + " at ")
                    + new SheetRange(place.sheet().name(), range) + " has " + range.size()
                    + " cells; give a value for each, separated by ';', for up to " + MOST_CELLS);
        }
        List<InputCell> cells = places.cellsOf(place, range);
        for (int i = 0; i < items.size(); i++) {
            InputCell cell = asItNowStands(cells.get(i));
            String where = place.describe(
                    CellRange.of(cell.address().row(), cell.address().column()));
            put(cell, valueFor(new CellSetting(setting.place(), setting.operator(), items.get(i)), cell, where));
            if (cell.hasFormula()) {
                task.findings().warn(where + " held a formula, which the new value replaces.");
            }
        }
    }

    /** Points service formulas at the address that was given, or at the usual one if they are to need it. */
    void nameService(boolean needed) {
        Optional<String> url = task.options().serviceUrl();
        if (file.names().stream().anyMatch(name -> name.name().equalsIgnoreCase(Call.URL_NAME))) {
            url.ifPresent(address -> set(CellSetting.of(Call.URL_NAME, "'" + address)));
        } else if (needed) {
            String address = url.orElse(Call.DEFAULT_URL);
            changes.define(new DefinedName(Call.URL_NAME, '"' + address + '"', DefinedName.WORKBOOK, false));
            task.findings().change("set the name " + Call.URL_NAME + " to " + address);
        }
    }

    /** Refuses a cell that a merge hides. A sheet's merges follow its rows, so this is free once those are read. */
    void checkVisible() {
        for (Places.NamedPlace place : placesSet) {
            for (CellRange block : file.merged(place.sheet().index())) {
                for (CellAddress cell : changes.sheet(place.sheet().index())
                        .cells()
                        .subMap(block.first(), false, block.last(), true)
                        .keySet()) {
                    if (block.contains(cell.row(), cell.column())) {
                        throw QueuebookException.invalid(
                                cell.on(place.sheet().name()) + " is hidden in merged cells; set " + block.first());
                    }
                }
            }
        }
    }

    /** Only numbers that were typed in change. A formula follows its own inputs, and so a total is not changed twice. */
    private void changeAll(Places.NamedPlace place, CellRange range, CellSetting setting) {
        String where = place.describe(range);
        Map<NumberFormat, RelativeChange> byFormat = new LinkedHashMap<>();
        List<String> passedOver = new ArrayList<>();
        int changed = 0;
        for (InputCell inFile : places.cellsOf(place, range)) {
            InputCell cell = asItNowStands(inFile);
            if (cell.value().kind() == CellKind.NUMBER && !cell.hasFormula()) {
                put(
                        cell,
                        at(
                                where,
                                () -> byFormat.computeIfAbsent(
                                                cell.format(), format -> RelativeChange.of(setting, cell))
                                        .applyTo(cell.value())));
                changed++;
            } else if (cell.hasFormula() || cell.value().kind() != CellKind.BLANK) {
                passedOver.add(cell.address().toString());
            }
        }
        if (changed == 0) {
            throw QueuebookException.invalid(
                    where + " holds no typed number to change; name the cells that its formulas read");
        }
        String how =
                byFormat.values().stream().map(RelativeChange::words).distinct().collect(Collectors.joining("; "));
        task.findings().change("change " + FigureText.count(changed, "number") + " in " + where + " (" + how + ")");
        byFormat.values().forEach(change -> doubt(where, change.doubt()));
        if (!passedOver.isEmpty()) {
            task.findings()
                    .warn("In " + where + ", these cells hold a formula or text and were not changed: "
                            + RecalculationReport.list(passedOver) + ".");
        }
    }

    /** A name may stand for a constant, and then that is what changes. */
    private void redefine(DefinedName name, String where, CellSetting setting) {
        String present = changes.names().stream()
                .filter(name::sameAs)
                .findFirst()
                .orElse(name)
                .formula();
        CellValue old = InputCell.constant(present)
                .orElseThrow(() -> QueuebookException.invalid(where + " stands for =" + name.formula()
                        + ", which is no cell or constant; give the address of the cell to set"));
        CellValue value = valueFor(setting, InputCell.ofName(file, name.name(), old), where);
        boolean isText = value.kind() == CellKind.TEXT || value.kind() == CellKind.BLANK;
        changes.define(new DefinedName(
                name.name(),
                isText ? FormulaText.quoted(value.text()) : value.toString(),
                name.scope(),
                name.hidden(),
                name.comment()));
    }

    /** An earlier setting may have given it a value. */
    private InputCell asItNowStands(InputCell cell) {
        return changes.sheet(cell.sheet())
                .valueAt(cell.address().row(), cell.address().column())
                .map(cell::holding)
                .orElse(cell);
    }

    private void put(InputCell cell, CellValue value) {
        changes.sheet(cell.sheet())
                .setValue(cell.address().row(), cell.address().column(), value);
    }

    private CellValue valueFor(CellSetting setting, InputCell cell, String where) {
        String typed = setting.value().strip();
        TypedValue read =
                at(where, () -> setting.isRelative() ? changed(setting, cell) : TypedValue.of(setting.value(), cell));
        String was = cell.value().kind() == CellKind.BLANK
                ? ""
                : ", from " + cell.value().shown();
        String how = read.unit().isEmpty() ? "" : " (" + (setting.isRelative() ? "" : typed + " ") + read.unit() + ")";
        task.findings().change("set " + where + " to " + read.value().shown() + how + was);
        doubt(where, read.doubt());
        shares.set(setting, cell, read.value());
        if (cell.value().kind() == CellKind.NUMBER && read.value().kind() == CellKind.TEXT && !typed.startsWith("'")) {
            task.findings().warn(where + " held a number and now holds text, which sums and comparisons pass over.");
        }
        return read.value();
    }

    private static TypedValue changed(CellSetting setting, InputCell cell) {
        if (cell.hasFormula() || cell.value().kind() != CellKind.NUMBER) {
            throw QueuebookException.invalid(
                    cell.hasFormula()
                            ? "it holds a formula; change a cell that the formula reads"
                            : "it holds no number to change, but is "
                                    + cell.value().shown() + "; give the new value itself");
        }
        RelativeChange change = RelativeChange.of(setting, cell);
        return new TypedValue(change.applyTo(cell.value()), change.words(), change.doubt());
    }

    private void doubt(String where, String doubt) {
        if (!doubt.isEmpty()) {
            task.findings().warn(where + ": " + doubt);
        }
    }

    private static <T> T at(String where, Supplier<T> work) {
        try {
            return work.get();
        } catch (QueuebookException refusal) {
            throw refusal.at(where);
        }
    }
}
