package org.queuebook.job.staff.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.queuebook.failure.Message;
import org.queuebook.failure.QueuebookException;
import org.queuebook.failure.Remedy;
import org.queuebook.formula.Formulas;
import org.queuebook.job.option.CommonOptions;
import org.queuebook.job.option.OptionValues;
import org.queuebook.job.run.Findings;

/** The ways to plan a forecast, and what cannot go with each. */
public enum PlanKind {
    STEADY,
    CARRY_OVER,
    SKILLS,
    DEADLINE;

    /** The kind that the options choose; refuses two at once, and formulas that it cannot be written in. */
    static PlanKind of(OptionValues options) {
        List<PlanKind> chosen =
                Stream.of(values()).filter(kind -> kind.isChosen(options)).toList();
        if (chosen.size() > 1) {
            throw chosen.get(0).refusal(chosen.get(1).option());
        }
        PlanKind kind = chosen.isEmpty() ? STEADY : chosen.get(0);
        if (kind != DEADLINE && options.has(StaffOptions.BACKLOG)) {
            throw QueuebookException.invalid(
                    "backlog", Message.of(StaffOptions.BACKLOG.remedy(), " needs ", DEADLINE.option()));
        }
        Formulas formulas = options.get(CommonOptions.FORMULAS).orElse(Formulas.VALUES);
        if (kind == CARRY_OVER && (formulas == Formulas.NATIVE || formulas == Formulas.LAMBDA)) {
            throw formulas.cannotGive("a plan in which the queue carries over");
        }
        if ((kind == SKILLS || kind == DEADLINE) && formulas != Formulas.VALUES) {
            throw QueuebookException.invalid(
                    "formulas", Message.of(kind.option(), " writes values only; leave out ", Remedy.of("formulas")));
        }
        return kind;
    }

    private boolean isChosen(OptionValues options) {
        return switch (this) {
            case STEADY -> false;
            case CARRY_OVER -> options.isOn(StaffOptions.CARRY_OVER);
            case SKILLS -> options.has(StaffOptions.SKILLS);
            case DEADLINE -> options.has(StaffOptions.DEADLINE);
        };
    }

    /** The option that chooses any but the steady kind. */
    private Remedy option() {
        return Remedy.of(name().toLowerCase(Locale.ROOT));
    }

    /** The parameters of {@code staffing} that its model does not have. */
    public List<String> lacks() {
        List<String> own = switch (this) {
            case STEADY, CARRY_OVER -> List.of();
            case SKILLS -> List.of("max_occupancy", "max_asa", "max_abandon", "min_agents");
            case DEADLINE -> List.of("target", "within", "max_occupancy", "patience", "max_asa", "max_abandon");
        };
        return this == STEADY
                ? own
                : Stream.concat(own.stream(), Settings.STEADY_ONLY.stream()).toList();
    }

    QueuebookException refusal(Remedy other) {
        return QueuebookException.invalid(
                other.option(), Message.of(other, " cannot go with ", option(), "; leave one out"));
    }

    /** Refuses a column that would change the plan if its model had it. Goals for waiting callers mean nothing for e-mail. */
    void checkColumns(ForecastInputs inputs, Findings findings) {
        for (String name : lacks()) {
            if (!inputs.get(name).isUsed()) {
                continue;
            }
            if (this == DEADLINE
                    && List.of("target", "within", "patience", "max_asa", "max_abandon")
                            .contains(name)) {
                findings.warn(Message.of("The column for " + name + " is not used with ", option(), "."));
            } else {
                throw QueuebookException.invalid(
                        name,
                        Message.of(
                                "the table gives " + name + ", which cannot go with ",
                                option(),
                                "; leave that out, or ignore the column with ",
                                Remedy.of("column", name, "none")));
            }
        }
        if (this == SKILLS && inputs.get(ForecastInputs.ROSTER).isUsed()) {
            findings.warn(Message.of(
                    "The rostered agents are not used with ", option(), ", as they are by queue and not by group."));
        }
    }
}
