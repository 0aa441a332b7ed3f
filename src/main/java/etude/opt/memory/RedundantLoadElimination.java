package etude.opt.memory;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.AliasAnalysis;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.analysis.ScopedTable;
import etude.opt.scalar.ExpressionKey;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Redundant load elimination and store-to-load forwarding: a load is removed if an earlier load or store already gives
 * its value.
 *
 * <p>Each region of memory has a version, which changes wherever the region may be written and where paths with
 * different versions meet. With the version as a further operand, a load is a pure function, and value numbering
 * applies. It is memory SSA (Novillo, "Memory SSA: A Unified Approach for Sparsely Representing Memory Operations",
 * 2007) with the phis left implicit.
 */
public final class RedundantLoadElimination {
    private record Load(ExpressionKey address, int version) {}

    private final AliasAnalysis effects;
    private final Loops loops;
    private final Map<Loop, Long> loopWrites;
    private final ScopedTable<Load, Value> contents;

    /** The version of each region at the end of each block visited so far. */
    private final Map<Block, int[]> versionsAtEnd = new HashMap<>();

    private int lastVersion;

    private RedundantLoadElimination(Function function, AliasAnalysis effects) {
        this.effects = effects;
        loops = Loops.of(function);
        loopWrites = effects.writesOf(loops);
        contents = new ScopedTable<>(loops.dominators());
    }

    public static void run(Program program) {
        AliasAnalysis effects = null;
        for (Function function : program.functions()) {
            if (function.hasEffect(Effect.READS)) {
                effects = effects == null ? new AliasAnalysis(program) : effects;
                RedundantLoadElimination pass = new RedundantLoadElimination(function, effects);
                pass.loops.dominators().preorder().forEach(pass::visit);
            }
        }
    }

    private void visit(Block block) {
        int[] versions = versionsAtStart(block);
        for (Instruction instruction : block.takeInstructions()) {
            // An earlier vector may have been lost to a call or an end_vectors since.
            boolean isScalar = !instruction.usesVectors();
            Value known = isScalar && instruction.effect() == Effect.READS ? load(instruction, block, versions) : null;
            if (known != null) {
                instruction.replaceWith(known);
                continue;
            }
            block.instructions().add(instruction);
            renew(versions, effects.writes(instruction));
            if (isScalar && instruction.effect() == Effect.WRITES) {
                store(instruction, block, versions);
            }
        }
        versionsAtEnd.put(block, versions);
    }

    private int[] versionsAtStart(Block block) {
        int[] versions = null;
        long changed = 0;
        for (ControlFlow.Incoming incoming : loops.flow().incoming(block)) {
            int[] arriving = versionsAtEnd.get(incoming.source());
            if (arriving == null) {
                changed |= writtenOnTheWayBack(block, incoming.source());
            } else if (versions == null) {
                versions = arriving.clone();
            } else {
                changed |= differences(versions, arriving);
            }
        }
        versions = versions != null ? versions : new int[Long.SIZE];
        renew(versions, changed);
        return versions;
    }

    private long writtenOnTheWayBack(Block header, Block latch) {
        boolean isNaturalLoop = loops.dominators().dominates(header, latch);
        return isNaturalLoop ? requireNonNull(loopWrites.get(loops.loopOf(header))) : AliasAnalysis.EVERYTHING;
    }

    private static long differences(int[] a, int[] b) {
        long regions = 0;
        for (int i = 0; i < a.length; i++) {
            regions |= a[i] == b[i] ? 0 : 1L << i;
        }
        return regions;
    }

    private void renew(int[] versions, long regions) {
        for (long rest = regions; rest != 0; rest &= rest - 1) {
            versions[Long.numberOfTrailingZeros(rest)] = ++lastVersion;
        }
    }

    /** What the load finds, or null if it is the first to look. */
    private @Nullable Value load(Instruction load, Block block, int[] versions) {
        Load key = new Load(ExpressionKey.of(load), versions[Long.numberOfTrailingZeros(effects.reads(load))]);
        Value known = contents.get(block, key);
        if (known == null) {
            contents.put(block, key, load);
        }
        return known;
    }

    private void store(Instruction store, Block block, int[] versions) {
        Opcode load = switch (store.opcode()) {
            case SET_FIELD -> Opcode.GET_FIELD;
            case SET_ELEMENT -> Opcode.GET_ELEMENT;
            default -> Opcode.GET_GLOBAL;
        };
        Value stored = store.storedValue();
        ExpressionKey address =
                new ExpressionKey(load, stored.type(), store.operation().attribute(), store.address());
        contents.put(block, new Load(address, versions[Long.numberOfTrailingZeros(effects.writes(store))]), stored);
    }
}
