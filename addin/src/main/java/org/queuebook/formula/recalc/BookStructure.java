package org.queuebook.formula.recalc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuebook.formula.builtin.BuiltInFamily;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Trait;
import org.queuebook.formula.macro.Macro;
import org.queuebook.formula.macro.MacroName;
import org.queuebook.formula.macro.Macros;
import org.queuebook.formula.operand.DateSystem;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.formula.own.OwnFunctions;
import org.queuebook.formula.syntax.FormulaParser;
import org.queuebook.formula.syntax.Node;
import org.queuebook.formula.syntax.Qualifier;
import org.queuebook.workbook.CellAddress;
import org.queuebook.workbook.DefinedName;
import org.queuebook.workbook.ExcelTable;
import org.queuebook.workbook.WorkbookFile;

/** A workbook's sheets, names, tables and functions: all that a formula can name. */
final class BookStructure {
    private final List<SheetCells> sheets = new ArrayList<>();
    private final Map<String, SheetCells> sheetsByName = new HashMap<>();
    private final Map<Scoped, DefinedName> storedNames = new HashMap<>();
    private final Map<Scoped, DefinedName> redefined = new HashMap<>();
    private final Map<DefinedName, Node> trees = new HashMap<>();
    private final Map<String, Optional<BuiltIn>> functions = new HashMap<>();
    private final List<ExcelTable> tables;
    private final DateSystem dates;
    private final Macros macros;
    private final Map<MacroName, Macro> recognized = new HashMap<>();

    private record Scoped(String name, int scope) {}

    BookStructure(WorkbookFile file, Macros macros) {
        this.macros = macros;
        file.sheets().forEach(sheet -> sheets.add(new SheetCells(sheet.index(), sheet.name())));
        sheets.forEach(sheet -> sheetsByName.put(key(sheet.name()), sheet));
        tables = file.tables();
        // An xls file lists the functions of add-ins among its names, with no definition.
        file.names().stream()
                .filter(name -> !name.formula().isEmpty())
                .forEach(name -> storedNames.put(key(name), name));

        dates = file.date1904() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
    }

    /** Takes over the names that are about to be defined, in place of those of an earlier start. */
    void redefine(List<DefinedName> names) {
        redefined.clear();
        names.stream()
                .filter(name -> !name.equals(storedNames.get(key(name))))
                .forEach(name -> redefined.put(key(name), name));
    }

    List<SheetCells> sheets() {
        return sheets;
    }

    @Nullable
    SheetCells sheet(String name) {
        return sheetsByName.get(key(name));
    }

    /** The one sheet or the run of sheets that a reference on a sheet names; none if it names another workbook. */
    List<SheetCells> sheetsOf(Qualifier on, SheetCells own) {
        SheetCells first = on.sheet().isEmpty() ? own : sheet(on.sheet());
        SheetCells last = on.lastSheet().isEmpty() ? first : sheet(on.lastSheet());
        return first == null || last == null || !on.workbook().isEmpty()
                ? List.of()
                : sheets.subList(Math.min(first.index(), last.index()), Math.max(first.index(), last.index()) + 1);
    }

    List<ExcelTable> tables() {
        return tables;
    }

    DateSystem dates() {
        return dates;
    }

    /** A name as it will be. A sheet's own comes before the workbook's. */
    @Nullable
    DefinedName name(String name, int scope) {
        DefinedName stored = storedName(name, scope);
        return redefined.isEmpty()
                ? stored
                : redefined.getOrDefault(
                        stored == null ? new Scoped(key(name), DefinedName.WORKBOOK) : key(stored), stored);
    }

    /** A name as the file has it. */
    @Nullable
    DefinedName storedName(String name, int scope) {
        DefinedName local = storedNames.get(new Scoped(key(name), scope));
        return local != null ? local : storedNames.get(new Scoped(key(name), DefinedName.WORKBOOK));
    }

    /** Whether a formula uses a name whose definition is being changed. */
    boolean redefinesPartOf(Shape shape) {
        return !redefined.isEmpty() && shape.names().stream().anyMatch(name -> redefined.containsKey(key(name)));
    }

    boolean redefinesAny() {
        return !redefined.isEmpty();
    }

    /** A name's formula, parsed when it is first used. */
    Node tree(DefinedName name) {
        try {
            return trees.computeIfAbsent(name, unread -> FormulaParser.parse(name.formula(), new CellAddress(0, 0)));
        } catch (Uncomputable unread) {
            throw new Uncomputable("it uses the name " + name.name() + ", and " + unread.reason());
        }
    }

    /** Our own functions are computed by the catalog, even where the workbook defines them as lambdas. */
    @Nullable
    BuiltIn function(Node.FunctionCall call) {
        if (!call.on().equals(Qualifier.NONE)) {
            return null;
        }
        return functions
                .computeIfAbsent(call.name(), name -> OwnFunctions.find(name).or(() -> BuiltInFamily.find(name)))
                .orElse(null);
    }

    /** What may stand in for a function that is not declared, unless that is a lambda of the workbook. */
    Optional<Macro> candidate(Node.FunctionCall call, int scope) {
        DefinedName name = name(call.name(), scope);
        boolean isLambda = call.name().startsWith("_XLPM.")
                || (name != null && key(name.formula()).contains("LAMBDA("));
        return isLambda ? Optional.empty() : macros.candidate(call.name());
    }

    void recognize(MacroName name, Macro macro) {
        recognized.put(name, macro);
    }

    Optional<Macro> recognized(MacroName name) {
        return Optional.ofNullable(recognized.get(name));
    }

    /** Whether a formula calls a macro that has been recognized. */
    boolean standsInFor(Shape shape) {
        return !shape.macros().isEmpty() && shape.macros().keySet().stream().anyMatch(recognized::containsKey);
    }

    static BuiltIn standIn(Macro macro, BuiltIn.Rule rule) {
        return new BuiltIn(macro.name(), macro.signature(), Set.of(Trait.MACRO), "", rule);
    }

    private static Scoped key(DefinedName name) {
        return new Scoped(key(name.name()), name.scope());
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
