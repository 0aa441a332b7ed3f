package etude.opt.scalar;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Extremum;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.List;

/**
 * If-conversion replaces a branch whose arms are short and pure by both arms and a select. Allen and others, "Conversion of Control
 * Dependence to Data Dependence", 1983.
 *
 * <pre>
 *       branch c, yes, no                    a = ...
 * yes:  a = ...; jump join(a)        =&gt;      b = ...
 * no:   b = ...; jump join(b)                jump join(select c, a, b)
 * </pre>
 *
 * <p>A processor loses some fifteen cycles on each branch that it mispredicts, and nothing on a select. But a select
 * always waits for both arms, so they have to be cheap.
 */
public final class IfConversion {
    /** The most that the arms and the selects may cost together, in cycles. */
    private static final int BUDGET = 12;

    /** One way from a branch: the work on it, and the edge by which it reaches the join. */
    private record Arm(List<Instruction> work, Edge edge) {}

    private final ControlFlow flow;
    private final int[] incomingCounts;

    private IfConversion(Function function) {
        flow = new ControlFlow(function);
        incomingCounts = new int[function.blockCount()];
        flow.order()
                .forEach(block ->
                        incomingCounts[block.id()] = flow.incoming(block).size());
    }

    public static void run(Function function) {
        IfConversion pass = new IfConversion(function);
        // Last block first, so that an inner branch is gone by the time the one around it is looked at.
        for (int i = pass.flow.order().size() - 1; i >= 0; i--) {
            pass.tryToConvert(pass.flow.order().get(i));
        }
        Tidy.up(function);
    }

    private void tryToConvert(Block block) {
        Instruction branch = block.terminator();
        // A branch with a hint is easy for the processor to predict.
        if (!branch.is(Opcode.BRANCH) || branch.hint() != null) {
            return;
        }
        Arm yes = follow(branch.edge(0));
        Arm no = follow(branch.edge(1));
        if (yes.edge().target().equals(no.edge().target()) && isCheap(branch.operand(0), yes, no)) {
            convert(block, yes, no);
        }
    }

    private Arm follow(Edge edge) {
        Block block = edge.target();
        boolean isArm = incomingCounts[block.id()] == 1
                && block.parameters().isEmpty()
                && block.terminator().is(Opcode.JUMP);
        return isArm ? new Arm(block.body(), block.edges().get(0)) : new Arm(List.of(), edge);
    }

    private static boolean isCheap(Value condition, Arm yes, Arm no) {
        long cost = 0;
        for (int i = 0; i < yes.edge().target().parameters().size(); i++) {
            Value value = yes.edge().argument(i);
            if (!value.equals(no.edge().argument(i))) {
                cost += canSelect(condition, value, no.edge().argument(i)) ? 1 : BUDGET + 1;
            }
        }
        for (Arm arm : List.of(yes, no)) {
            for (int i = 0; i < arm.work().size() && cost <= BUDGET; i++) {
                cost += cost(arm.work().get(i));
            }
        }
        return cost <= BUDGET;
    }

    // Processors have no conditional move for floats, but they do have a minimum and a maximum.
    private static boolean canSelect(Value condition, Value ifTrue, Value ifFalse) {
        return ifTrue.type().isFloat()
                ? Extremum.of(condition, ifTrue, ifFalse) != null
                : !ifTrue.type().isVector();
    }

    private static int cost(Instruction instruction) {
        if (instruction.effect() != Effect.PURE || instruction.type().isFloat()) {
            return BUDGET + 1;
        }
        return switch (instruction.opcode()) {
            case MUL -> instruction.operand(1) instanceof Constant ? 1 : 3;
            case DIV, REM -> isPowerOfTwo(instruction.operand(1)) ? 3 : 10;
            case RUNTIME -> BUDGET + 1;
            default -> 1;
        };
    }

    private static boolean isPowerOfTwo(Value value) {
        return value instanceof Constant.Int constant && Long.bitCount(constant.value()) == 1;
    }

    private void convert(Block block, Arm yes, Arm no) {
        Instruction branch = block.removeTerminator();
        Emitter emitter = new Emitter(block, branch.span());
        yes.work().forEach(emitter::append);
        no.work().forEach(emitter::append);
        Block join = yes.edge().target();
        List<Value> merged = new ArrayList<>();
        for (int i = 0; i < join.parameters().size(); i++) {
            Value a = yes.edge().argument(i);
            Value b = no.edge().argument(i);
            merged.add(a.equals(b) ? a : emitter.select(branch.operand(0), a, b));
        }
        if (--incomingCounts[join.id()] == 1 && join.instructions().size() <= BUDGET) {
            absorb(join, merged, emitter);
        } else {
            emitter.jump(new Edge(join, merged));
        }
    }

    /** Makes one block of the branch and its join, which may then be an arm of a branch further out. */
    private static void absorb(Block join, List<Value> arguments, Emitter emitter) {
        for (int i = 0; i < arguments.size(); i++) {
            join.parameters().get(i).replaceWith(arguments.get(i));
        }
        join.takeInstructions().forEach(emitter::append);
    }
}
