package org.queuebook.model.skills;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuebook.failure.Check;
import org.queuebook.failure.QueuebookException;
import org.queuebook.model.contact.Seconds;
import org.queuebook.model.contact.Service;
import org.queuebook.model.numeric.Lazy;

/**
 * The steady service that groups of agents give to call types that they share. Here types and groups count from 1.
 *
 * <p>A type with no calls has service level 1 and no wait. One that no agent takes, or whose queue grows without end,
 * has no measures, and the others still have theirs.
 */
public final class SharedService {
    /** The most agents in all. */
    static final int MOST_AGENTS = 5000;

    private final CallTypes types;
    private final SkillMatrix skills;
    private final int[] agents;
    private final boolean exactWhereAlone;
    private final Lazy<SteadyRun> simulation;

    private SharedService(CallTypes types, SkillMatrix skills, int[] agents, long seed, boolean exactWhereAlone) {
        this.types = types;
        this.skills = skills;
        this.agents = agents.clone();
        this.exactWhereAlone = exactWhereAlone;
        simulation = Lazy.of(() -> new SteadyRun(types, skills, this.agents, seed));
    }

    /** Simulates these agents in each group. The same seed gives the same numbers everywhere. */
    public static SharedService of(CallTypes types, SkillMatrix skills, int[] agents, long seed) {
        skills.requireOneEach("agents", agents.length);
        for (int g = 0; g < agents.length; g++) {
            Check.atLeast(Check.item("agents", g), agents[g], 0);
        }
        Check.limit("agents in all", Arrays.stream(agents).asDoubleStream().sum(), MOST_AGENTS);
        SharedService service = new SharedService(types, skills, agents, seed, false);
        if (types.offered().anyMatch(k -> skills.isStaffed(k, agents))) {
            // A refusal then comes once, and not again for each measure.
            service.simulation.get();
        }
        return service;
    }

    /** The same, but a type that shares none of its agents has its exact Erlang measures. */
    static SharedService ofPlan(CallTypes types, SkillMatrix skills, int[] agents, long seed) {
        return new SharedService(types, skills, agents, seed, true);
    }

    /** The Erlang model of a type whose agents take no other calls. */
    static Optional<Service> alone(CallTypes types, SkillMatrix skills, int[] agents, int type) {
        int[] groups = skills.groupsOf(type).filter(g -> agents[g] > 0).toArray();
        boolean shares =
                types.offered().anyMatch(k -> k != type && Arrays.stream(groups).anyMatch(g -> skills.takes(g, k)));
        int team = Arrays.stream(groups).map(g -> agents[g]).sum();
        return shares ? Optional.empty() : Optional.of(Service.of(types.pooled(type), team, types.within(type)));
    }

    /** The agents of a group. */
    public int agents(long group) {
        return agents[Check.index("g", "a group", group, agents.length)];
    }

    /** The agents of all groups. */
    public int totalAgents() {
        return Arrays.stream(agents).sum();
    }

    /** A type's calls that are answered in time, as a share of all that are offered. */
    public double serviceLevel(long type) {
        int k = index(type);
        return exact(k).map(Service::serviceLevel)
                .orElseGet(() -> runOf(k).serviceLevel(k).share());
    }

    /** The mean wait of a type's answered calls. */
    public Seconds asa(long type) {
        int k = index(type);
        return exact(k).map(Service::asa).orElseGet(() -> {
            if (!runOf(k).answeredAny(k)) {
                throw QueuebookException.noAnswer(
                        "no asa: no call of type " + type + " was answered in the simulation; add agents who take it");
            }
            return Seconds.of(Math.max(0, runOf(k).asa(k).value()) * types.longestAht());
        });
    }

    /** The share of a type's calls that hang up. */
    public double pAbandon(long type) {
        int k = index(type);
        return exact(k).map(Service::pAbandon)
                .orElseGet(() -> runOf(k).pAbandon(k).share());
    }

    /** The busy share of a group's agents; 0 if it has none. */
    public double occupancy(long group) {
        int g = Check.index("g", "a group", group, agents.length);
        int[] taken = types.offered().filter(k -> skills.takes(g, k)).toArray();
        if (agents[g] == 0 || taken.length == 0) {
            return 0;
        }
        Optional<Service> exact = exact(taken[0]);
        if (exact.isPresent() && skills.groupsOf(taken[0]).allMatch(other -> other == g || agents[other] == 0)) {
            return exact.get().occupancy();
        }
        // No group does more than its types' load, although a very light load is simulated as a heavier one.
        double most = Math.min(
                agents[g], Arrays.stream(taken).mapToDouble(types::load).sum());
        return Math.max(0, Math.min(most, simulation.get().run().busyAgents(g).value())) / agents[g];
    }

    /** The service level of all calls together. */
    public double overallServiceLevel() {
        double rate = types.offered().mapToDouble(types::rate).sum();
        double late = types.offered()
                .mapToDouble(k -> types.rate(k) / rate * (1 - serviceLevel(k + 1L)))
                .sum();
        return Math.max(0, 1 - late);
    }

    /** The widest 95% half-width among the service levels that there are. */
    public double margin() {
        return types.offered()
                .filter(k -> exact(k).isEmpty() && isSteady(k + 1L))
                .mapToDouble(k -> simulation.get().margin(k))
                .max()
                .orElse(0);
    }

    /** Whether a type has its measures. */
    boolean isSteady(long type) {
        int k = index(type);
        return exact(k).isPresent()
                || (skills.isStaffed(k, agents) && !simulation.get().isUnsteady(k));
    }

    private Optional<Service> exact(int type) {
        if (types.load(type) == 0) {
            return Optional.of(Service.of(types.pooled(type), 0, types.within(type)));
        }
        return exactWhereAlone ? alone(types, skills, agents, type) : Optional.empty();
    }

    /** The run that holds a type's measures. */
    private BatchedRun runOf(int type) {
        if (skills.groupsOf(type).findAny().isEmpty()) {
            throw SkillMatrix.noGroup(type);
        }
        if (!skills.isStaffed(type, agents)) {
            throw QueuebookException.noAnswer("call type " + (type + 1)
                    + " has no group with agents; give some to group " + numbered(skills.groupsOf(type), " or "));
        }
        if (simulation.get().isUnsteady(type)) {
            throw QueuebookException.noAnswer("call type " + (type + 1) + " has no steady state: " + whyUnsteady(type)
                    + "; add agents who take it, or give a patience");
        }
        return simulation.get().run();
    }

    private String whyUnsteady(int type) {
        int[] together = simulation.get().overloadedWith(type).toArray();
        if (together.length == 0) {
            return "its queue keeps growing, since its agents are too busy with other calls";
        }
        double load = Arrays.stream(together).mapToDouble(types::load).sum();
        int able = IntStream.range(0, agents.length)
                .filter(g -> Arrays.stream(together).anyMatch(k -> skills.takes(g, k)))
                .map(g -> agents[g])
                .sum();
        return (together.length == 1 ? "its load" : "the load of types " + numbered(Arrays.stream(together), " and "))
                + " is " + Check.show(Math.rint(load * 100) / 100) + ", with only " + able + " agents to take it";
    }

    private static String numbered(IntStream indexes, String between) {
        return indexes.mapToObj(i -> String.valueOf(i + 1)).collect(Collectors.joining(between));
    }

    private int index(long type) {
        return Check.index("i", "a call type", type, types.count());
    }
}
