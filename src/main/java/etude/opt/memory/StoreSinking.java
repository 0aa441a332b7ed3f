package etude.opt.memory;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import etude.opt.scalar.ExpressionKey;
import etude.opt.scalar.IfConversion;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes one store of two that end the arms of a branch and write the same place, so that {@link IfConversion} can
 * choose the value by a select.
 *
 * <pre>
 * if c { a[i] = x } else { a[i] = y }    =&gt;    a[i] = if c { x } else { y }
 * </pre>
 *
 * <p>What both arms compute moves above the branch, which makes their addresses equal. So does a check that both make,
 * such as that of the index. Its error has to name the place in the arm, so the failing path branches once more.
 */
public final class StoreSinking {
    private static final int MAX_ARM_SIZE = 10;

    private final Block yes;
    private final Block no;

    /** The block that ends in the branch. */
    private Block fork;

    private StoreSinking(Block fork, Block yes, Block no) {
        this.fork = fork;
        this.yes = yes;
        this.no = no;
    }

    public static void run(Function function) {
        if (!function.hasEffect(Effect.WRITES)) {
            return;
        }
        ControlFlow flow = new ControlFlow(function);
        for (Block block : flow.order()) {
            if (block.terminator().is(Opcode.BRANCH)) {
                Block yes = block.edges().get(0).target();
                Block no = block.edges().get(1).target();
                if (isArm(yes, flow) && isArm(no, flow) && joinOf(yes).equals(joinOf(no))) {
                    new StoreSinking(block, yes, no).mergeArms();
                }
            }
        }
        Tidy.up(function);
        JoinedStores.run(function);
    }

    private static boolean isArm(Block block, ControlFlow flow) {
        return flow.incoming(block).size() == 1
                && block.terminator().is(Opcode.JUMP)
                && !block.body().isEmpty()
                && block.body().size() <= MAX_ARM_SIZE
                && lastOf(block).effect() == Effect.WRITES;
    }

    private static Block joinOf(Block arm) {
        return arm.edges().get(0).target();
    }

    private static Instruction lastOf(Block arm) {
        return arm.body().get(arm.body().size() - 1);
    }

    private void mergeArms() {
        if (!lastOf(yes).operation().equals(lastOf(no).operation())) {
            return;
        }
        hoistCommonValues();
        if (hoistCommonCheck()) {
            hoistCommonValues();
        }
        if (lastOf(yes).address().equals(lastOf(no).address())) {
            sinkStores();
        }
    }

    /** The instructions before the arm's first check or store. They rely on nothing in the arm. */
    private static List<Instruction> opening(Block arm) {
        return arm.body().stream()
                .takeWhile(each -> each.effect().isRemovable())
                .toList();
    }

    private void hoistCommonValues() {
        for (Instruction first : opening(yes)) {
            for (Instruction second : opening(no)) {
                if (first.effect() != Effect.ALLOCATES
                        && ExpressionKey.of(first).equals(ExpressionKey.of(second))) {
                    yes.instructions().remove(first);
                    no.instructions().remove(second);
                    second.replaceWith(first);
                    fork.body().add(first);
                    break;
                }
            }
        }
    }

    private boolean hoistCommonCheck() {
        Instruction first = yes.body().get(opening(yes).size());
        Instruction second = no.body().get(opening(no).size());
        if (!first.is(Opcode.CHECK)
                || !second.is(Opcode.CHECK)
                || !first.operands().equals(second.operands())) {
            return false;
        }
        yes.instructions().remove(first);
        no.instructions().remove(second);
        Instruction branch = fork.removeTerminator();
        Block passed = fork.function().newBlock("passed");
        Block failed = fork.function().newBlock("failed");
        new Emitter(fork, branch.span()).branch(first.operand(0), passed, failed);
        new Emitter(failed, branch.span()).branch(branch.operand(0), failureOf(first), failureOf(second));
        passed.instructions().add(branch);
        fork = passed;
        return true;
    }

    private Block failureOf(Instruction check) {
        Block block = fork.function().newBlock("error");
        new Emitter(block, check.span()).failAs(check);
        return block;
    }

    private void sinkStores() {
        Instruction store = lastOf(yes);
        Block join = joinOf(yes);
        Block sink = fork.function().newBlock("store");
        List<Value> passedOn = new ArrayList<>();
        join.parameters().forEach(parameter -> passedOn.add(sink.addParameter(parameter.type(), parameter.name())));
        List<Value> operands = new ArrayList<>(store.address());
        operands.add(sink.addParameter(store.storedValue().type(), ""));
        Emitter emitter = new Emitter(sink, store.span());
        emitter.emit(store.operation(), operands);
        emitter.jump(new Edge(join, passedOn));
        for (Block arm : List.of(yes, no)) {
            Edge edge = arm.edges().get(0);
            edge.redirect(sink, edge.arguments());
            edge.addArgument(arm.body().remove(arm.body().size() - 1).storedValue());
        }
    }
}
