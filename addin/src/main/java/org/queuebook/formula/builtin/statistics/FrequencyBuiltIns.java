package org.queuebook.formula.builtin.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.queuebook.formula.function.BuiltIn;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.operand.AreaList;
import org.queuebook.formula.operand.ErrorResult;
import org.queuebook.formula.operand.ErrorValue;
import org.queuebook.formula.operand.ItemArray;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Rectangle;
import org.queuebook.formula.operand.Scalar;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.workbook.CellKind;
import org.queuebook.workbook.CellValue;

/** How often values occur. */
public final class FrequencyBuiltIns {
    /** Probabilities whose sum is nearer to 1 than this surely pass Excel's check. */
    private static final double SURELY_ONE = 1e-12;

    /** Those whose sum is farther from 1 than this surely fail it. */
    private static final double SURELY_NOT_ONE = 1e-5;

    private static final BuiltIn MODE_SNGL =
            BuiltIn.of("MODE.SNGL", "array...", call -> Operand.of(modes(call).get(0)));

    public static final List<BuiltIn> ALL = List.of(
            MODE_SNGL,
            MODE_SNGL.named("MODE"),
            BuiltIn.of("MODE.MULT", "array...", call -> ItemArray.column(modes(call))),
            BuiltIn.of("FREQUENCY", "array array", FrequencyBuiltIns::frequencies)
                    .limited("It is not computed if the bins hold no number, or if text or a logical value is"
                            + " typed directly as an argument."),
            BuiltIn.numeric("PROB", "array array number [number]", FrequencyBuiltIns::probability)
                    .limited("It is not computed if the probabilities sum to 1 but some lie outside 0 to 1, if"
                            + " their sum just misses 1, or if the upper limit is left empty or is below the"
                            + " lower limit."));

    private FrequencyBuiltIns() {}

    /** The commonest numbers, in the order in which they first occur. Even direct text and logical values do not count. */
    private static List<CellValue> modes(Invocation call) {
        Map<Double, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < call.count(); i++) {
            for (Rectangle part : AreaList.partsOf(call.operand(i))) {
                ErrorValue.VALUE.unless(part.size() > 1 || part.at(0, 0).kind() != CellKind.BLANK);
                part.forEach(value -> {
                    if (ErrorResult.check(value).kind() == CellKind.NUMBER) {
                        counts.merge(value.number() + 0.0, 1, Integer::sum); // Adding 0 makes -0 and 0 one key.
                    }
                });
            }
        }
        int most = counts.values().stream().max(Integer::compare).orElse(0);
        ErrorValue.NA.unless(most > 1);
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() == most)
                .map(entry -> CellValue.of(entry.getKey()))
                .toList();
    }

    /** Bins may come in any order. Of equal ones the first takes all. */
    private static Operand frequencies(Invocation call) {
        for (int i = 0; i < call.count(); i++) {
            if (call.operand(i) instanceof Scalar) {
                Pairs.sample(call, i);
            }
        }
        SortedNumbers data = SortedNumbers.of(call, 0);
        SortedNumbers bins = SortedNumbers.of(call, 1);
        if (bins.count() == 0) {
            throw Uncomputable.unsupported("FREQUENCY without bins");
        }
        List<CellValue> counts = new ArrayList<>();
        BitSet taken = new BitSet();
        for (double bin : call.numbersIn(1, 2)) {
            int place = bins.below(bin);
            int before = place == 0 ? 0 : data.upTo(bins.at(place - 1));
            counts.add(CellValue.of(taken.get(place) ? 0 : data.upTo(bin) - before));
            taken.set(place);
        }
        counts.add(CellValue.of(data.count() - data.upTo(bins.at(bins.count() - 1))));
        return ItemArray.column(counts);
    }

    private static double probability(Invocation call) {
        Pairs pairs = Pairs.of(call, 0);
        double[] outcomes = pairs.first();
        double[] chances = pairs.second();
        double miss = Math.abs(Arrays.stream(chances).sum() - 1);
        ErrorValue.NUM.unless(miss < SURELY_NOT_ONE || chances.length == 0);
        double lower = call.number(2);
        double upper = call.number(3, lower);
        boolean limited = lower <= upper && (call.count() == 3 || call.has(3));
        if (miss > SURELY_ONE || Arrays.stream(chances).anyMatch(p -> p < 0) || !limited) {
            throw Uncomputable.unsupported("PROB with these probabilities or limits");
        }
        return IntStream.range(0, chances.length)
                .filter(i -> outcomes[i] >= lower && outcomes[i] <= upper)
                .mapToDouble(i -> chances[i])
                .sum();
    }
}
