package org.queuebook.formula.builtin;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.queuebook.formula.builtin.array.LambdaBuiltIns;
import org.queuebook.formula.builtin.array.SelectionBuiltIns;
import org.queuebook.formula.builtin.array.ShapeBuiltIns;
import org.queuebook.formula.builtin.database.DatabaseBuiltIns;
import org.queuebook.formula.builtin.date.CalendarBuiltIns;
import org.queuebook.formula.builtin.date.ClockBuiltIns;
import org.queuebook.formula.builtin.date.SpanBuiltIns;
import org.queuebook.formula.builtin.date.WorkdayBuiltIns;
import org.queuebook.formula.builtin.distribution.BetaBuiltIns;
import org.queuebook.formula.builtin.distribution.DiscreteBuiltIns;
import org.queuebook.formula.builtin.distribution.GammaBuiltIns;
import org.queuebook.formula.builtin.distribution.NormalBuiltIns;
import org.queuebook.formula.builtin.distribution.StudentBuiltIns;
import org.queuebook.formula.builtin.finance.AnnuityBuiltIns;
import org.queuebook.formula.builtin.finance.CashFlowBuiltIns;
import org.queuebook.formula.builtin.finance.DepreciationBuiltIns;
import org.queuebook.formula.builtin.finance.InterestBuiltIns;
import org.queuebook.formula.builtin.format.FormatBuiltIns;
import org.queuebook.formula.builtin.logic.InformationBuiltIns;
import org.queuebook.formula.builtin.logic.LogicalBuiltIns;
import org.queuebook.formula.builtin.lookup.LookupBuiltIns;
import org.queuebook.formula.builtin.lookup.ReferenceBuiltIns;
import org.queuebook.formula.builtin.math.ArithmeticBuiltIns;
import org.queuebook.formula.builtin.math.CountingBuiltIns;
import org.queuebook.formula.builtin.math.MatrixBuiltIns;
import org.queuebook.formula.builtin.math.NumeralBuiltIns;
import org.queuebook.formula.builtin.math.RandomBuiltIns;
import org.queuebook.formula.builtin.math.RoundingBuiltIns;
import org.queuebook.formula.builtin.math.SeriesBuiltIns;
import org.queuebook.formula.builtin.math.TrigonometryBuiltIns;
import org.queuebook.formula.builtin.statistics.CorrelationBuiltIns;
import org.queuebook.formula.builtin.statistics.DescriptiveBuiltIns;
import org.queuebook.formula.builtin.statistics.FrequencyBuiltIns;
import org.queuebook.formula.builtin.statistics.HypothesisBuiltIns;
import org.queuebook.formula.builtin.statistics.OrderBuiltIns;
import org.queuebook.formula.builtin.statistics.RegressionBuiltIns;
import org.queuebook.formula.builtin.text.CharacterBuiltIns;
import org.queuebook.formula.builtin.text.JoiningBuiltIns;
import org.queuebook.formula.builtin.text.PatternBuiltIns;
import org.queuebook.formula.builtin.text.ReadingBuiltIns;
import org.queuebook.formula.builtin.text.SplittingBuiltIns;
import org.queuebook.formula.builtin.text.SubstringBuiltIns;
import org.queuebook.formula.builtin.total.ConditionalBuiltIns;
import org.queuebook.formula.builtin.total.SubtotalBuiltIns;
import org.queuebook.formula.builtin.total.TotalBuiltIns;
import org.queuebook.formula.function.BuiltIn;

/**
 * The families of built-in functions, as the manual lists them. A function that none declares is not computed. The
 * commonest come first, since a family is loaded only when those before it lack a function.
 */
public enum BuiltInFamily {
    LOGICAL("Logical", () -> List.of(LogicalBuiltIns.ALL)),
    TOTALS(
            "Totals and conditional totals",
            () -> List.of(TotalBuiltIns.ALL, ConditionalBuiltIns.ALL, SubtotalBuiltIns.ALL)),

    MATHEMATICS(
            "Mathematics",
            () -> List.of(
                    ArithmeticBuiltIns.ALL,
                    CountingBuiltIns.ALL,
                    MatrixBuiltIns.ALL,
                    NumeralBuiltIns.ALL,
                    RandomBuiltIns.ALL,
                    RoundingBuiltIns.ALL,
                    SeriesBuiltIns.ALL,
                    TrigonometryBuiltIns.ALL)),

    LOOKUP("Lookup and reference", () -> List.of(LookupBuiltIns.ALL, ReferenceBuiltIns.ALL)),
    INFORMATION("Information", () -> List.of(InformationBuiltIns.ALL)),

    TEXT(
            "Text",
            () -> List.of(
                    CharacterBuiltIns.ALL,
                    JoiningBuiltIns.ALL,
                    PatternBuiltIns.ALL,
                    ReadingBuiltIns.ALL,
                    SplittingBuiltIns.ALL,
                    SubstringBuiltIns.ALL,
                    FormatBuiltIns.ALL)),
    DATES(
            "Date and time",
            () -> List.of(CalendarBuiltIns.ALL, ClockBuiltIns.ALL, SpanBuiltIns.ALL, WorkdayBuiltIns.ALL)),

    ARRAYS("Dynamic arrays and lambdas", () -> List.of(SelectionBuiltIns.ALL, ShapeBuiltIns.ALL, LambdaBuiltIns.ALL)),

    STATISTICS(
            "Statistical",
            () -> List.of(
                    DescriptiveBuiltIns.ALL,
                    OrderBuiltIns.ALL,
                    FrequencyBuiltIns.ALL,
                    CorrelationBuiltIns.ALL,
                    RegressionBuiltIns.ALL,
                    HypothesisBuiltIns.ALL,
                    NormalBuiltIns.ALL,
                    GammaBuiltIns.ALL,
                    BetaBuiltIns.ALL,
                    StudentBuiltIns.ALL,
                    DiscreteBuiltIns.ALL)),
    FINANCE(
            "Financial",
            () -> List.of(AnnuityBuiltIns.ALL, CashFlowBuiltIns.ALL, InterestBuiltIns.ALL, DepreciationBuiltIns.ALL)),

    DATABASE("Database", () -> List.of(DatabaseBuiltIns.ALL));

    private static final Map<BuiltInFamily, Map<String, BuiltIn>> LOADED = new ConcurrentHashMap<>();

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda that captures nothing.
    private final Supplier<List<List<BuiltIn>>> files;

    BuiltInFamily(String title, Supplier<List<List<BuiltIn>>> files) {
        this.title = title;
        this.files = files;
    }

    /** The function with a name in capitals. */
    public static Optional<BuiltIn> find(String name) {
        for (BuiltInFamily family : values()) {
            BuiltIn function = family.byName().get(name);
            if (function != null) {
                return Optional.of(function);
            }
        }
        return Optional.empty();
    }

    String title() {
        return title;
    }

    /** Its functions, by name. */
    public List<BuiltIn> functions() {
        return byName().values().stream()
                .sorted(Comparator.comparing(BuiltIn::name))
                .toList();
    }

    private Map<String, BuiltIn> byName() {
        return LOADED.computeIfAbsent(
                this,
                unloaded -> files.get().stream()
                        .flatMap(List::stream)
                        .collect(Collectors.toMap(BuiltIn::name, function -> function)));
    }
}
