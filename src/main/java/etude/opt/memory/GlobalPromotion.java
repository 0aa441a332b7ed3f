package etude.opt.memory;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.analysis.AliasAnalysis;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.build.Emitter;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import etude.opt.loop.Preheaders;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Register promotion keeps a global in a register while an innermost loop changes it. Cooper and Lu, "Register Promotion in C Programs",
 * 1997.
 *
 * <p>The global is loaded in front of the loop and stored on each way out. No call in the loop may touch it. A failed
 * check needs no store, since it ends the program.
 */
public final class GlobalPromotion {
    /** More would not find registers. */
    private static final int MAX_PER_LOOP = 8;

    private final AliasAnalysis effects;
    private final Loops loops;
    private final SsaVariables variables = new SsaVariables();

    private GlobalPromotion(Loops loops, AliasAnalysis effects) {
        this.loops = loops;
        this.effects = effects;
    }

    public static void run(Program program) {
        if (program.globals().isEmpty()) {
            return;
        }
        AliasAnalysis effects = new AliasAnalysis(program);
        for (Function function : program.functions()) {
            if (function.instructions().stream().anyMatch(instruction -> instruction.is(Opcode.SET_GLOBAL))) {
                new GlobalPromotion(Preheaders.ensure(Loops.of(function)), effects).promoteIn(function);
            }
        }
    }

    private void promoteIn(Function function) {
        for (Loop loop : loops.innermostFirst()) {
            Map<Global, Variable> promoted = loop.children().isEmpty() ? choose(loop) : Map.of();
            if (!promoted.isEmpty()) {
                loadInFront(loop, promoted);
                loop.ownBlocks().forEach(block -> replaceAccesses(block, promoted));
                loop.ownBlocks().forEach(block -> storeAtExits(block, loop, promoted));
            }
        }
        variables.complete(function);
    }

    private Map<Global, Variable> choose(Loop loop) {
        List<Instruction> stores = new ArrayList<>();
        long touchedByCalls = 0;
        for (Block block : loop.ownBlocks()) {
            for (Instruction instruction : block.instructions()) {
                if (instruction.is(Opcode.SET_GLOBAL)) {
                    stores.add(instruction);
                } else if (instruction.is(Opcode.CALL)) {
                    touchedByCalls |= effects.reads(instruction) | effects.writes(instruction);
                }
            }
        }
        Map<Global, Variable> promoted = new LinkedHashMap<>();
        for (Instruction store : stores) {
            if ((effects.writes(store) & touchedByCalls) == 0 && promoted.size() < MAX_PER_LOOP) {
                promoted.computeIfAbsent(store.global(), global -> new Variable(global.name(), global.type()));
            }
        }
        return promoted;
    }

    private void loadInFront(Loop loop, Map<Global, Variable> promoted) {
        Block preheader = Preheaders.of(loop, loops);
        Instruction jump = preheader.removeTerminator();
        Emitter emitter = new Emitter(preheader, jump.span());
        promoted.forEach((global, variable) -> variables.write(preheader, variable, emitter.getGlobal(global)));
        emitter.append(jump);
    }

    private void replaceAccesses(Block block, Map<Global, Variable> promoted) {
        for (Instruction instruction : block.takeInstructions()) {
            boolean isAccess = instruction.is(Opcode.GET_GLOBAL) || instruction.is(Opcode.SET_GLOBAL);
            Variable variable = isAccess ? promoted.get(instruction.global()) : null;
            if (variable == null) {
                block.instructions().add(instruction);
            } else if (instruction.is(Opcode.GET_GLOBAL)) {
                instruction.replaceWith(variables.read(block, variable));
            } else {
                variables.write(block, variable, instruction.operand(0));
            }
        }
    }

    private void storeAtExits(Block block, Loop loop, Map<Global, Variable> promoted) {
        for (Edge edge : block.edges()) {
            if (!loops.contains(loop, edge.target())) {
                Block exit = block.function().newBlock("store");
                Emitter emitter = new Emitter(exit, block.terminator().span());
                promoted.forEach((global, variable) -> emitter.setGlobal(global, variables.read(block, variable)));
                emitter.jump(edge.copy());
                edge.redirect(exit, List.of());
            }
        }
    }
}
