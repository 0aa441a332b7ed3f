package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.Uses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns each block back into statements with nested expressions, which is what a stack machine wants.
 *
 * <p>A value with one use, in its own block, can be <em>inlined</em>: computed just where it is used, and left on the
 * operand stack. That moves its instruction down. One without effects may move any distance. Any other must not pass
 * another effect, so it is inlined only if it is the last effect before the point of use. Blocks are read backward and
 * operands from right to left, which is the reverse of the order in which the code will run. LLVM's WebAssembly back
 * end calls this stackifying.
 */
final class ExpressionTrees {
    /** An operand that waits to be looked at. If it is {@code optional}, the code may skip it. */
    private record Operand(Value value, boolean optional) {}

    private final Uses uses;
    private final BitSet inlined = new BitSet();

    ExpressionTrees(Function function) {
        uses = new Uses(function);
        for (Block block : function.blocks()) {
            findIn(block);
        }
    }

    private void findIn(Block block) {
        Deque<Instruction> effects = new ArrayDeque<>();
        for (Instruction instruction : block.instructions()) {
            if (instruction.effect() != Effect.PURE) {
                effects.push(instruction);
            }
        }
        for (int i = block.instructions().size() - 1; i >= 0; i--) {
            Instruction instruction = block.instructions().get(i);
            if (!isInlined(instruction)) {
                if (instruction.equals(last(effects))) {
                    effects.pop();
                }
                grow(instruction, block, effects);
            }
        }
    }

    private void grow(Instruction root, Block block, Deque<Instruction> effects) {
        Deque<Operand> waiting = new ArrayDeque<>();
        pushOperands(root, false, waiting);
        while (!waiting.isEmpty()) {
            Operand operand = waiting.pop();
            if (operand.value() instanceof Instruction definition
                    && uses.count(definition) == 1
                    && uses.blockOf(definition).equals(block)
                    && (movesFreely(definition) || (!operand.optional() && definition.equals(last(effects))))) {
                inlined.set(definition.id());
                pushOperands(definition, operand.optional(), waiting);
            }
        }
    }

    private static void pushOperands(Instruction user, boolean optional, Deque<Operand> waiting) {
        // The code for this comparison reads its operands more than once.
        if (user.is(Opcode.BELOW)) {
            return;
        }
        // The arms of a select, the values that a check shows, and the right side of a short-circuit.
        boolean isConditional = user.is(Opcode.SELECT) || user.is(Opcode.CHECK) || isConnective(user);
        for (int i = 0; i < user.operandCount(); i++) {
            waiting.push(new Operand(user.operand(i), optional || (isConditional && i > 0)));
        }
    }

    /** Whether the instruction is {@code and} or {@code or} on booleans. */
    static boolean isConnective(Instruction instruction) {
        return instruction.type() == Primitive.BOOL && (instruction.is(Opcode.AND) || instruction.is(Opcode.OR));
    }

    /** A guarded instruction may move down. It counts as an effect all the same, as its guard must not pass it. */
    private static boolean movesFreely(Instruction instruction) {
        return instruction.effect() == Effect.PURE || instruction.effect() == Effect.GUARDED;
    }

    /** The last effect that has not been given its place. */
    private @Nullable Instruction last(Deque<Instruction> effects) {
        while (!effects.isEmpty() && isInlined(effects.element())) {
            effects.pop();
        }
        return effects.peek();
    }

    boolean isInlined(Value value) {
        return value instanceof Instruction instruction && inlined.get(instruction.id());
    }

    /** The instruction that computes the value in place, or null if the value is a constant or in a local slot. */
    @Nullable
    Instruction inlined(Value value) {
        return isInlined(value) ? (Instruction) value : null;
    }

    boolean isUsed(Local local) {
        return uses.count(local) > 0;
    }

    /** The roots of the block's trees, in order. The last is the terminator. */
    List<Instruction> statements(Block block) {
        List<Instruction> statements = new ArrayList<>();
        for (Instruction instruction : block.instructions()) {
            if (!isInlined(instruction)) {
                statements.add(instruction);
            }
        }
        return statements;
    }

    /** Adds the ids of the locals that a tree reads from their slots. */
    void addLeaves(Instruction root, BitSet ids) {
        for (Value input : root.inputs()) {
            if (isInlined(input)) {
                addLeaves((Instruction) input, ids);
            } else if (input instanceof Local local) {
                ids.set(local.id());
            }
        }
    }
}
