package etude.target;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A copy of a function that gives the same result for one call but takes other paths through a back end.
 *
 * @param constants the positions of the parameters whose arguments are written into the copy
 * @param use what the copy does with a boolean result on the way out
 */
record Variant(List<Integer> constants, Use use) {
    enum Use {
        RETURNED,
        BRANCHED_ON,
        NEGATED_AND_BRANCHED_ON,
        SELECTED_BY,
        CHECKED
    }

    /** No constants, each argument alone, and all of them. */
    static List<Variant> all(Instruction call) {
        List<Integer> positions =
                IntStream.range(0, call.arguments().size()).boxed().toList();
        Set<List<Integer>> choices = new LinkedHashSet<>(List.of(List.of()));
        positions.forEach(position -> choices.add(List.of(position)));
        choices.add(positions);
        boolean isCondition = call.callee().type().result() == Primitive.BOOL;
        List<Use> uses = isCondition ? List.of(Use.values()) : List.of(Use.RETURNED);
        return choices.stream()
                .flatMap(constants -> uses.stream().map(use -> new Variant(constants, use)))
                .toList();
    }

    /** Adds the copy to the program and calls it. A boolean result is {@code expected} to be true or false. */
    Value emitCall(Program program, Emitter caller, Instruction call, boolean expected) {
        Function original = call.callee();
        Function copy = program.newFunction(original.name(), original.type(), original.span());
        Copier copier = new Copier(copy);
        List<Block> blocks = copier.copy(new ControlFlow(original).order());
        Block start = blocks.get(0);
        for (int i = 0; i < start.parameters().size(); i++) {
            Value value = constants.contains(i)
                    ? call.arguments().get(i)
                    : copy.parameters().get(i);
            start.parameters().get(i).replaceWith(value);
        }
        copy.entry().instructions().addAll(start.instructions());
        copy.blocks().remove(start);
        for (Block block : List.copyOf(copy.blocks())) {
            if (block.terminator().is(Opcode.RETURN)) {
                Instruction exit = block.removeTerminator();
                emitReturn(new Emitter(block, exit.span()), exit.operand(0), expected);
            }
        }
        return caller.call(copy, call.arguments());
    }

    private void emitReturn(Emitter emitter, Value result, boolean expected) {
        switch (use) {
            case RETURNED -> emitter.returnValue(result);
            case BRANCHED_ON -> emitBranch(emitter, result, true);
            case NEGATED_AND_BRANCHED_ON -> emitBranch(emitter, emitter.unary(Opcode.NOT, result), false);
            case SELECTED_BY -> {
                Value chosen = emitter.select(result, Constant.i32(7), Constant.i32(9));
                emitter.returnValue(emitter.binary(Opcode.EQ, chosen, 7));
            }
            case CHECKED -> {
                emitter.check(expected ? result : emitter.unary(Opcode.NOT, result), "expected " + expected);
                emitter.returnValue(Constant.bool(expected));
            }
        }
    }

    private static void emitBranch(Emitter emitter, Value condition, boolean resultIfTrue) {
        Block ifTrue = emitter.function().newBlock("yes");
        Block ifFalse = emitter.function().newBlock("no");
        emitter.branch(condition, ifTrue, ifFalse);
        new Emitter(ifTrue, emitter.span()).returnValue(Constant.bool(resultIfTrue));
        new Emitter(ifFalse, emitter.span()).returnValue(Constant.bool(!resultIfTrue));
    }

    @Override
    public String toString() {
        return "constants " + constants + " " + use.name().toLowerCase(Locale.ROOT);
    }
}
