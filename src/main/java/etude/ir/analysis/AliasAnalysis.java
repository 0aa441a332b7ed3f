package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Alias analysis: which memory each instruction and each function may read and write.
 *
 * <p>Memory is divided into regions by type: one for each global, for each field of each record type and for each array
 * type. Two accesses can meet only in one region (Diwan, McKinley and Moss, "Type-Based Alias Analysis", 1998). A set
 * of regions is the bits of a {@code long}; if there are more than 64, some share a bit, which is merely cautious.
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

    private final Map<Object, Long> regions = new HashMap<>();
    private final Map<Function, Summary> summaries = new HashMap<>();

    public AliasAnalysis(Program program) {
        for (List<Function> component : new CallGraph(program).components()) {
            // Functions that call each other share one summary, to which those calls add nothing.
            component.forEach(function -> summaries.put(function, Summary.NOTHING));
            Summary summary = Summary.NOTHING;
            for (Function function : component) {
                for (Instruction instruction : function.instructions()) {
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

    private long regionOf(Instruction access) {
        Object region = switch (access.opcode()) {
            case GET_GLOBAL, SET_GLOBAL -> access.global();
            case GET_FIELD, SET_FIELD -> new Field(access.operand(0).type(), access.field());
            default -> access.operand(0).type();
        };
        return regions.computeIfAbsent(region, key -> 1L << (regions.size() % Long.SIZE));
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
