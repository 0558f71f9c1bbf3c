package org.queuebook.job.fill;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.FormulaText;
import org.queuebook.job.formulas.CellSetting;
import org.queuebook.job.formulas.FillRequest;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Control;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.Option.Kind;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;
import org.queuebook.job.run.FileHandling;
import org.queuebook.job.run.JobDeclaration;
import org.queuebook.job.run.JobHelp;
import org.queuebook.job.run.Work;
import org.queuebook.job.scenario.Request;
import org.queuebook.job.scenario.ScenarioTable;
import org.queuebook.job.whatif.ValuesTable;
import org.queuebook.job.whatif.WhatIf;

/** The job {@code fill}: a model's measures for a table if one is named, and else the workbook's formulas. */
public final class FillDeclaration {
    public static final Option<String> CELL = Option.text(
                    "cell",
                    Kind.PAIRS,
                    "PLACE=VALUE",
                    "Set an input cell before computing. Give its defined name or its address (B2, 'Q1"
                            + " plan'!B2). Use *=, += or -= to multiply, add to or subtract from what a cell or a"
                            + " range holds. May be repeated.")
            .shownAs(Control.field(
                    Control.Section.INPUTS,
                    "Change inputs first",
                    "One a line: a defined name or a cell, then = and the new value, or *=, += or -= and a change.",
                    "AHT=240\nPlan!B2=85%"));
    public static final Option<Boolean> RECALCULATE = Option.toggle(
                    "recalculate",
                    "Compute every formula, whatever is stored. With --check, list the stored values that are"
                            + " out of date.")
            .shownAs(Control.field(
                    Control.Section.INPUTS, "Compute every formula", "Also those that no change reaches.", ""));
    public static final Option<String> MODEL = Option.text(
                    "model",
                    Kind.VALUE,
                    "NAME",
                    "Add this function's measures to a table whose columns are its parameters.")
            .choosing(() -> Catalog.all().stream().map(Declaration::name).toList());
    public static final Option<String> GET = Option.text(
                    "get",
                    Kind.LIST,
                    "WHAT",
                    "The cells whose values to report, by name, address or range, such as"
                            + " peak_fte,Plan!B7. With --model, the measures to add, such as Wq,pmf:0..20.")
            .shownAs(Control.field(
                    Control.Section.INPUTS,
                    "Read back",
                    "Names, cells or ranges, separated by commas.",
                    "peak_fte,Plan!B7"));
    public static final Option<Path> VALUES = Option.file(
                    "values",
                    "A table of values to set, whose headers name the input cells. If it has a column"
                            + " File, each row is for the workbook that it names. Otherwise each row is a"
                            + " scenario.")
            .shownAs(Control.field(
                    Control.Section.INPUTS,
                    "A table of values",
                    "Its headers are names or cells. Each row is a scenario, or with a File column sets that workbook.",
                    ""));
    public static final Option<String> RESULTS = Option.text(
                    "results",
                    Kind.VALUE,
                    "FILE",
                    "Save the values that are read back as a table, in xlsx or CSV. It is saved even"
                            + " with --check. A single - prints the table instead.")
            .localOnly();
    public static final Option<String> SET = Option.text(
            "set",
            Kind.PAIRS,
            "NAME=VALUE",
            "With --model, give a parameter the same value in all rows. May be repeated.");

    /** The options for reading a table that serve for a table of values too. */
    private static final List<Option<?>> DIALECT =
            List.of(TableOptions.DECIMAL, TableOptions.ENCODING, TableOptions.SEPARATOR);

    private static final JobHelp HELP = new JobHelp(
            "Computes Queuebook's formulas in workbooks, or a model for each row of a table.",
            "Without --model, it also recalculates every cell that depends on a changed value, and"
                    + " --formulas converts Queuebook's formulas to another kind. It needs no spreadsheet program"
                    + " and no service.",
            List.of(),
            List.of(
                    "plans --cell HandleTime=4m30s --in-place",
                    "plan.xlsx --formulas values -o frozen.xlsx",
                    "sites --values sites.csv --get peak_fte --results summary.xlsx",
                    "old-plans --migrate --check",
                    "scenarios.xlsx --model mmc --set servers=10 --get Wq,pmf:0..20"),
            "A workbook with formulas or Erlang macros",
            List.of());

    public static final JobDeclaration JOB = new JobDeclaration(
            "fill",
            HELP,
            FileHandling.patching("filled", "staffed"),
            JobDeclaration.options(
                    Stream.of(List.of(CELL, VALUES, RESULTS, RECALCULATE), MacroOptions.ALL, List.of(MODEL, GET, SET))
                            .<Option<?>>flatMap(List::stream)
                            .toList(),
                    commonOptions()),
            given -> given.get(MODEL).map(model -> table(model, given)).orElseGet(() -> formulas(given)));

    private FillDeclaration() {}

    /** The page offers a check too, as an audit of a workbook. */
    private static List<Option<?>> commonOptions() {
        Control audit =
                Control.field(Control.Section.RESULT, "Only audit", "Lists what would change, and gives no file.", "");
        return CommonOptions.patching("The formulas as they are").stream()
                .<Option<?>>map(option -> option.equals(CommonOptions.CHECK) ? option.shownAs(audit) : option)
                .toList();
    }

    private static Work formulas(OptionValues given) {
        for (Option<?> option :
                Stream.concat(Stream.of(SET), TableOptions.ALL.stream()).toList()) {
            if (given.has(option)
                    && !option.equals(TableOptions.SHEET)
                    && !(given.has(VALUES) && DIALECT.contains(option))) {
                throw QueuebookException.invalid(Message.of(
                        option.remedy(),
                        " goes with ",
                        Remedy.of("model", "NAME"),
                        ", which fills a table; to change a workbook's input use ",
                        CELL.remedy()));
            }
        }
        // Of two changes that are written alike, only the later counts.
        Map<String, CellSetting> settings = new LinkedHashMap<>();
        for (Map.Entry<String, String> cell : given.pairs(CELL)) {
            settings.remove(cell.getKey().toLowerCase(Locale.ROOT));
            settings.put(cell.getKey().toLowerCase(Locale.ROOT), CellSetting.of(cell.getKey(), cell.getValue()));
        }
        List<String> places = given.all(GET).stream()
                .flatMap(list -> FormulaText.split(list, ',').stream())
                .filter(place -> !place.isEmpty())
                .distinct()
                .toList();
        FillRequest request = new FillRequest(
                List.copyOf(settings.values()),
                given.get(TableOptions.SHEET),
                given.isOn(RECALCULATE),
                MacroOptions.of(given),
                given.isOn(MacroOptions.MIGRATE),
                !places.isEmpty());
        Optional<ValuesTable> values =
                given.get(VALUES).map(file -> ValuesTable.read(file, TableOptions.overrides(given)));
        return new WhatIf(request, values, places, given.get(RESULTS)).work();
    }

    private static Work table(String model, OptionValues given) {
        if (given.has(CELL)) {
            throw QueuebookException.invalid(Message.of(
                    CELL.remedy(),
                    " cannot go with ",
                    MODEL.remedy(),
                    "; give a parameter with ",
                    Remedy.of("set", "name", "value")));
        }
        for (Option<?> option : Stream.concat(Stream.of(VALUES, RESULTS, RECALCULATE), MacroOptions.ALL.stream())
                .toList()) {
            if (given.has(option)) {
                throw QueuebookException.invalid(
                        Message.of(option.remedy(), " cannot go with ", MODEL.remedy(), "; leave one out"));
            }
        }
        Optional<String> measures = given.all(GET).stream().reduce((first, next) -> first + "," + next);
        Request request = Request.of(model, measures).with(given.pairs(SET));
        return task -> new ScenarioTable(task, request, TableOptions.overrides(given)).fill();
    }
}
