package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Alias analysis: which memory each instruction and each function may read and write.
 *
 * <p>Memory is divided into regions, and two accesses can meet only in one region. It is first divided by type: a
 * region for each global, for each field of each record type and for each array type (Diwan, McKinley and Moss,
 * "Type-Based Alias Analysis", 1998). Fields and elements are then divided further, by the classes of objects that
 * {@link PointsToAnalysis} finds.
 *
 * <p>A set of regions is the bits of a {@code long}. When they run out, the remaining classes stay in the region of
 * their type, and the remaining types share bits. Both are merely cautious.
 */
public final class AliasAnalysis {
    public static final long EVERYTHING = -1;

    private record Summary(long reads, long writes) {
        static final Summary NOTHING = new Summary(0, 0);
        static final Summary ANYTHING = new Summary(EVERYTHING, EVERYTHING);

        Summary and(Summary other) {
            return new Summary(reads | other.reads, writes | other.writes);
        }
    }

    private record Field(Type record, int index) {}

    private record Location(long regionOfType, PointsToAnalysis.Node objects) {}

    /** The bit of each region, under its global, its {@link Field}, its array type or its {@link Location}. */
    private final Map<Object, Long> regions = new HashMap<>();

    private final IdentityHashMap<Instruction, Long> regionsOfAccesses = new IdentityHashMap<>();
    private final Map<Function, Summary> summaries = new HashMap<>();

    private final Map<Function, List<Instruction>> accessesAndCalls;

    public AliasAnalysis(Program program) {
        accessesAndCalls = program.mapFunctions(AliasAnalysis::findAccessesAndCalls);
        List<Instruction> objectAccesses = divideByType(program);
        if (!objectAccesses.isEmpty() && regions.size() < Long.SIZE) {
            divideByObject(objectAccesses, new PointsToAnalysis(program));
        }
        summarizeFunctions(program);
    }

    private static List<Instruction> findAccessesAndCalls(Function function) {
        List<Instruction> found = new ArrayList<>();
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.instructions()) {
                Effect effect = instruction.effect();
                if (effect == Effect.READS || effect == Effect.WRITES || effect == Effect.ANY) {
                    found.add(instruction);
                }
            }
        }
        return found;
    }

    /** Gives every access the region of its type, and returns those of fields and elements. */
    private List<Instruction> divideByType(Program program) {
        List<Instruction> objectAccesses = new ArrayList<>();
        for (Function function : program.functions()) {
            for (Instruction instruction : requireNonNull(accessesAndCalls.get(function))) {
                if (instruction.effect() == Effect.READS || instruction.effect() == Effect.WRITES) {
                    regionsOfAccesses.put(instruction, regionOfType(instruction));
                    if (!instruction.is(Opcode.GET_GLOBAL) && !instruction.is(Opcode.SET_GLOBAL)) {
                        objectAccesses.add(instruction);
                    }
                }
            }
        }
        return objectAccesses;
    }

    private long regionOfType(Instruction access) {
        Object region = switch (access.opcode()) {
            case GET_GLOBAL, SET_GLOBAL -> access.global();
            case GET_FIELD, SET_FIELD -> new Field(access.operand(0).type(), access.field());
            default -> access.operand(0).type();
        };
        return bitOf(region);
    }

    private void divideByObject(List<Instruction> accesses, PointsToAnalysis pointsTo) {
        for (Instruction access : accesses) {
            // Only null and strings have no class, and nothing is ever stored in either.
            PointsToAnalysis.Node objects = pointsTo.classOf(access.operand(0));
            Location location = objects == null ? null : new Location(regionOf(access), objects);
            if (location != null && (regions.size() < Long.SIZE || regions.containsKey(location))) {
                regionsOfAccesses.put(access, bitOf(location));
            }
        }
    }

    private long bitOf(Object region) {
        return regions.computeIfAbsent(region, key -> 1L << (regions.size() % Long.SIZE));
    }

    private void summarizeFunctions(Program program) {
        for (List<Function> component : new CallGraph(program).components()) {
            // Functions that call each other share one summary, to which those calls add nothing.
            component.forEach(function -> summaries.put(function, Summary.NOTHING));
            Summary summary = Summary.NOTHING;
            for (Function function : component) {
                for (Instruction instruction : requireNonNull(accessesAndCalls.get(function))) {
                    summary = summary.and(summaryOf(instruction));
                }
            }
            for (Function function : component) {
                summaries.put(function, summary);
            }
        }
    }

    private Summary summaryOf(Instruction instruction) {
        if (instruction.is(Opcode.CALL) || instruction.is(Opcode.TAIL_CALL)) {
            Function callee = instruction.callee();
            return callee == null ? Summary.ANYTHING : summaries.getOrDefault(callee, Summary.ANYTHING);
        }
        return switch (instruction.effect()) {
            case READS -> new Summary(regionOf(instruction), 0);
            case WRITES -> new Summary(0, regionOf(instruction));
            default -> Summary.NOTHING;
        };
    }

    /** An access that is newer than the analysis may touch anything. */
    private long regionOf(Instruction access) {
        return regionsOfAccesses.getOrDefault(access, EVERYTHING);
    }

    public long reads(Instruction instruction) {
        return summaryOf(instruction).reads();
    }

    public long writes(Instruction instruction) {
        return summaryOf(instruction).writes();
    }

    /** The regions that each loop may write, the loops inside it included. */
    public Map<Loop, Long> writesOf(Loops loops) {
        Map<Loop, Long> written = new HashMap<>();
        for (Loop loop : loops.innermostFirst()) {
            long all = 0;
            for (Loop child : loop.children()) {
                all |= requireNonNull(written.get(child));
            }
            for (Block block : loop.ownBlocks()) {
                for (Instruction instruction : block.instructions()) {
                    all |= writes(instruction);
                }
            }
            written.put(loop, all);
        }
        return written;
    }
}
