package org.queuebook.catalog.functions;

import java.util.List;
import org.queuebook.catalog.Declaration;
import org.queuebook.catalog.Parameter;
import org.queuebook.catalog.Unit;
import org.queuebook.catalog.UnitTrap;
import org.queuebook.model.queue.Erlang;

/** Erlang's loss and delay formulas and their relatives. */
final class TrafficFunctions {
    private static final Parameter LOAD = Parameter.of(
                    "load", Unit.ERLANGS, "Offered load: arrival rate x mean service time")
            .spelled("erlangs", "traffic", "offered load", "offered traffic");
    private static final Parameter SERVERS = Parameter.of(
                    "servers", Unit.NUMBER, "Lines, beds or agents; may be fractional")
            .spelled("lines", "trunks", "channels", "beds", "agents");
    private static final Parameter MAX_BLOCK = Parameter.of("max_block", Unit.SHARE, "Greatest share of calls blocked")
            .positive()
            .below(1)
            .spelled("grade of service", "gos", "blocking")
            .guarding(UnitTrap.SMALL_GOAL);

    private static final String LOSS =
            "Calls arrive at random, and one that finds every server busy is lost. Service times may"
                    + " have any distribution.";
    private static final String LIMITS = "Load and servers up to 100,000,000.";

    static final List<Declaration> ALL = List.of(
            Declaration.plain(
                            "erlang_b",
                            Unit.SHARE,
                            "Share blocked",
                            a -> Erlang.blocking(a.number("load"), a.number("servers")))
                    .purpose("The share of calls that find every server busy and are lost.")
                    .parameters(LOAD, SERVERS)
                    .assumptions(LOSS)
                    .method("A Poisson density divided by an incomplete gamma function, which also extends the"
                            + " formula to fractional servers. In overload, a series is used instead.")
                    .limits(LIMITS)
                    .example("load=10 servers=15"),
            Declaration.plain(
                            "erlang_c",
                            Unit.SHARE,
                            "Share who wait",
                            a -> Erlang.waiting(a.number("load"), a.number("servers")))
                    .purpose("The share of calls that have to wait; 1 when the load is at least the servers.")
                    .parameters(LOAD, SERVERS)
                    .assumptions("Calls arrive at random, service times are exponential, and nobody hangs up.")
                    .method("From Erlang B: C = servers x B / (servers - load + load x B).")
                    .limits(LIMITS)
                    .example("load=143 servers=144"),
            Declaration.plain(
                            "erlang_b_retry",
                            Unit.SHARE,
                            "Share of attempts blocked",
                            a -> Erlang.blockingWithRetries(a.number("load"), a.number("servers"), a.number("retry")))
                    .purpose("Blocking per attempt when some blocked callers try again (extended Erlang B).")
                    .parameters(
                            LOAD, SERVERS, Parameter.of("retry", Unit.SHARE, "Share of blocked attempts made again"))
                    .assumptions("The load counts first attempts only. Retries come late enough to look like"
                            + " new random calls.")
                    .method("Brent's method for the load of all attempts, load / (1 - retry x B).")
                    .limits(LIMITS)
                    .example("load=35 servers=44 retry=60%"),
            Declaration.plain(
                            "engset",
                            Unit.SHARE,
                            "Share of calls blocked",
                            a -> Erlang.engset(a.whole("sources"), a.number("idle_load"), a.whole("servers")))
                    .purpose("The share of calls blocked when they come from a limited number of sources.")
                    .parameters(
                            Parameter.of("sources", Unit.WHOLE, "Callers or terminals in all")
                                    .atLeast(1),
                            Parameter.of("idle_load", Unit.ERLANGS, "Load that one source offers while it is idle"),
                            Parameter.of("servers", Unit.WHOLE, "Lines").spelled("lines", "trunks", "channels"))
                    .assumptions("A source makes no call while it is being served, and a blocked call is lost.")
                    .method("The steady state of the birth-death chain with one source fewer.")
                    .limits("Sources and servers up to 100,000,000.")
                    .example("sources=20 idle_load=0.25 servers=6"),
            Declaration.plain(
                            "lines",
                            Unit.WHOLE,
                            "Servers needed",
                            a -> Erlang.lines(a.number("load"), a.number("max_block")))
                    .purpose("The fewest lines, beds or other servers that keep blocking within a goal.")
                    .parameters(LOAD, MAX_BLOCK)
                    .assumptions(LOSS)
                    .method("A secant search on Erlang B, starting near the load.")
                    .limits(LIMITS)
                    .example("load=8.1 max_block=1%"),
            Declaration.plain(
                            "traffic",
                            Unit.ERLANGS,
                            "Most load",
                            a -> Erlang.traffic(a.number("servers"), a.number("max_block")))
                    .purpose("The most load that a given number of servers can be offered while blocking stays"
                            + " within a goal.")
                    .parameters(SERVERS, MAX_BLOCK)
                    .assumptions(LOSS)
                    .method("Brent's method on Erlang B.")
                    .limits(LIMITS)
                    .example("servers=15 max_block=1%"));

    private TrafficFunctions() {}
}
