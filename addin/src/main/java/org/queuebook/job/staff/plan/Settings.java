package org.queuebook.job.staff.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.functions.Catalog;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.Option;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.option.TableOptions;

/**
 * What the user has asked of the staff job, before any file is seen.
 *
 * @param given the values of parameters of {@code staffing}, in seconds and fractions
 */
public record Settings(Map<String, Double> given, PlanKind kind, boolean allSheets, OptionValues options) {

    static final Remedy CARRY_OVER = StaffOptions.CARRY_OVER.remedy();

    /** The parameters that {@code day_plan} lacks. */
    static final List<String> STEADY_ONLY = List.of("concurrency", "forecast_cv", "redial");

    /** The parameters that the job takes from flags and columns. */
    public static List<Parameter> parameters() {
        return Catalog.function("staffing").parameters();
    }

    /** Reads the options, and refuses what cannot go together, whatever the file. */
    public static Settings of(OptionValues options) {
        Map<String, Double> given = new HashMap<>();
        parameters()
                .forEach(each -> options.get(Option.number(each)).ifPresent(value -> given.put(each.name(), value)));
        Settings settings =
                new Settings(Map.copyOf(given), PlanKind.of(options), options.isOn(StaffOptions.ALL_SHEETS), options);
        settings.check();
        return settings;
    }

    private void check() {
        if (allSheets && options.get(TableOptions.SHEET).isPresent()) {
            throw QueuebookException.invalid(
                    "sheet",
                    Message.of(
                            Remedy.of("sheet"),
                            " cannot go with ",
                            StaffOptions.ALL_SHEETS.remedy(),
                            "; leave one out"));
        }
        if (options.has(StaffOptions.WEEKLY_HOURS) && !options.isOn(StaffOptions.TOTALS)) {
            throw QueuebookException.invalid(
                    "weekly_hours",
                    Message.of(StaffOptions.WEEKLY_HOURS.remedy(), " needs ", StaffOptions.TOTALS.remedy()));
        }
        if (options.isOn(StaffOptions.FRACTIONAL) && kind != PlanKind.STEADY) {
            throw kind.refusal(StaffOptions.FRACTIONAL.remedy());
        }
        if (options.isOn(StaffOptions.FRACTIONAL)
                && options.get(CommonOptions.FORMULAS).equals(Optional.of(Formulas.NATIVE))) {
            throw Formulas.NATIVE.cannotGive("fractional agents");
        }
        for (String name : kind.lacks()) {
            if (given.containsKey(name)) {
                throw kind.refusal(Remedy.of(name));
            }
        }
    }

    public boolean carryOver() {
        return kind == PlanKind.CARRY_OVER;
    }

    public OptionalDouble interval() {
        Double seconds = given.get("interval");
        return seconds == null ? OptionalDouble.empty() : OptionalDouble.of(seconds);
    }
}
