package org.queuebook.formula.macro;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.formula.function.Invocation;
import org.queuebook.formula.function.Signature;
import org.queuebook.formula.function.Takes;
import org.queuebook.formula.operand.Operand;
import org.queuebook.formula.operand.Uncomputable;
import org.queuebook.model.queue.Erlang;
import org.queuebook.workbook.CellKind;

/** A function of the "Erlang for Excel" module, which many planning workbooks call. */
public record ErlangMacro(String name, List<String> parameters, Rule rule, String counterpart) implements Macro {
    /** Beyond this, single precision no longer tells one whole number from the next. */
    private static final double LARGEST = 1 << 24;

    private static final String SERVICE = "calls,3600,aht,n";

    /** A parameter {@code t} is a time within which calls are answered; {@code within} is one that is first rounded. */
    public static final List<ErlangMacro> ALL = List.of(
            of("ErlangB(n,a)", (e, x) -> e.blocking(x[0], x[1]), "QUEUE.ERLANG_B(a,n)"),
            of("ErlangC(n,a)", (e, x) -> e.waiting(x[0], x[1]), "QUEUE.ERLANG_C(a,n)"),
            of(
                    "ErlangBExt(n,a,retry)",
                    (e, x) -> e.blockingWithRetries(x[0], x[1], x[2]),
                    "QUEUE.ERLANG_B_RETRY(a,n,retry)"),
            of("EngsetB(n,sources,idle)", (e, x) -> engset(x[0], x[1], x[2]), "QUEUE.ENGSET(sources,idle,INT(n))"),
            of("Traffic(n,blocking)", (e, x) -> e.traffic(x[0], x[1]), "QUEUE.TRAFFIC(n,blocking)"),
            of("NBTrunks(a,blocking)", (e, x) -> e.lines(Math.ceil(x[0]), x[0], x[1]), "QUEUE.LINES(a,blocking)"),
            of(
                    "Servers(blocking,a)",
                    (e, x) -> e.lines(1, x[1], Math.max(x[0], OldErlang.LEAST_BLOCKING)),
                    "QUEUE.LINES(a,blocking)"),
            of("NumberTrunks(n,a)", (e, x) -> e.lines(x[0], x[1], OldErlang.LEAST_BLOCKING), ""),
            of(
                    "SLA(n,t,calls,aht)",
                    (e, x) -> 1 - e.late(x[0], x[1], x[2], x[3]),
                    "QUEUE.SERVICE_LEVEL(" + SERVICE + ",t)"),
            of(
                    "Abandon(n,t,calls,aht)",
                    (e, x) -> e.late(x[0], x[1], x[2], x[3]),
                    "1-QUEUE.SERVICE_LEVEL(" + SERVICE + ",t)"),
            of(
                    "Queued(n,calls,aht)",
                    (e, x) -> e.waiting(x[0], e.load(x[1], x[2])),
                    "QUEUE.SERVICE(\"p_wait\"," + SERVICE + ")"),
            of(
                    "Utilisation(n,calls,aht)",
                    (e, x) -> x[0] == 0 ? 0 : Math.min(1, e.load(x[1], x[2]) / x[0]),
                    "QUEUE.SERVICE(\"occupancy\"," + SERVICE + ")"),
            of("ASA(n,calls,aht)", (e, x) -> e.answerTime(x[0], x[1], x[2]), "QUEUE.ASA(" + SERVICE + ")"),
            of("QueueTime(n,calls,aht)", (e, x) -> e.queueTime(x[0], x[1], x[2]), ""),
            of("QueueSize(n,calls,aht)", (e, x) -> e.queueSize(x[0], x[1], x[2]), "QUEUE.MMC(\"Lq\",calls,3600/aht,n)"),
            of("Trunks(n,calls,aht)", (e, x) -> x[2] == 0 ? 0 : e.trunks(x[0], x[1], x[2]), ""),
            of(
                    "Agents(target,within,calls,aht)",
                    (e, x) -> e.agents(x[0], x[1], x[2], x[3]),
                    "QUEUE.AGENTS(calls,3600,aht,target,within)"),
            of(
                    "FractionalAgents(target,within,calls,aht)",
                    (e, x) -> e.fractionalAgents(x[0], x[1], x[2], x[3]),
                    "QUEUE.STAFFING(\"agents_fractional\",calls,3600,aht,target,within)"),
            of(
                    "AgentsASA(wait,calls,aht)",
                    (e, x) -> e.agentsForWait(aboveZero(x[0]), x[1], x[2]),
                    "QUEUE.AGENTS(calls,3600,aht,0,,,,wait)"),
            of(
                    "NBAgents(calls,wait,aht)",
                    (e, x) -> e.agentsForRoundedWait(aboveZero(x[1]), x[0], x[2]),
                    "QUEUE.AGENTS(calls,3600,aht,0,,,,wait)"),
            of(
                    "CallCapacity(n,target,within,aht)",
                    (e, x) -> e.capacity(Math.floor(x[0]), x[3], calls -> e.agents(x[1], x[2], calls, x[3])),
                    "INT(QUEUE.MAX_CALLS(INT(n),3600,aht,target,within))"),
            of(
                    "FractionalCallCapacity(n,target,within,aht)",
                    (e, x) -> e.capacity(x[0], x[3], calls -> e.fractionalAgents(x[1], x[2], calls, x[3])),
                    "INT(QUEUE.MAX_CALLS(n,3600,aht,target,within))"));

    /** A result from the arguments, in their order. */
    interface Rule {
        double of(OldErlang module, double[] arguments);
    }

    /** The one with a {@link Macro#key}. */
    static Optional<ErlangMacro> find(String key) {
        return ALL.stream().filter(macro -> macro.name.equalsIgnoreCase(key)).findFirst();
    }

    private static ErlangMacro of(String head, Rule rule, String counterpart) {
        List<String> words = List.of(head.split("[(,)]"));
        return new ErlangMacro(words.get(0), words.subList(1, words.size()), rule, counterpart);
    }

    @Override
    public Signature signature() {
        return new Signature(Collections.nCopies(parameters.size(), Takes.VALUE), parameters.size(), 0);
    }

    /** The module gives 0 where it meets an error. */
    @Override
    public Operand call(Invocation call, double nudge) {
        double[] arguments = new double[parameters.size()];
        Arrays.setAll(arguments, i -> argument(call, i));
        try {
            double result = rule.of(new OldErlang(nudge), arguments);
            return Operand.of(Double.isFinite(result) ? result : 0);
        } catch (QueuebookException outOfRange) {
            Check.notInterrupted();
            throw unknown();
        }
    }

    @Override
    public boolean agree(double one, double other) {
        return Macro.super.agree(one, other) || (name.equals("Traffic") && Math.abs(one - other) <= 2e-4);
    }

    /** Whether it rounds its result to a whole number, and its counterpart does not. */
    public boolean rounds() {
        return name.equals("ASA") || name.equals("QueueSize");
    }

    private double argument(Invocation call, int index) {
        String parameter = parameters.get(index);
        boolean isRounded = parameter.equals("aht") || parameter.equals("within");
        double given = call.number(index);
        double number = isRounded ? Math.rint(given) : (float) given;
        boolean isShare = parameter.equals("blocking") || parameter.equals("retry");
        boolean known = call.has(index)
                && call.value(index).kind() != CellKind.BOOLEAN
                && number >= 0
                && number <= (isRounded ? OldErlang.LONGEST : isShare ? Math.nextDown(1.0) : LARGEST);
        if (!known || (number == 0 && parameter.equals("blocking") && !name.equals("Servers"))) {
            throw unknown();
        }
        return number;
    }

    private static double engset(double servers, double sources, double idleLoad) {
        if (servers < 1 || sources != Math.rint(sources)) {
            throw unknown();
        }
        return Erlang.engset((int) sources, idleLoad, (int) servers);
    }

    private static double aboveZero(double wait) {
        if (wait == 0) {
            throw unknown();
        }
        return wait;
    }

    private static Uncomputable unknown() {
        return new Uncomputable("it is not known what the Erlang macro makes of such arguments");
    }
}
