package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.Uses;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tail-recursion elimination, with accumulator introduction.
 *
 * <p>It turns a function's calls of itself into a loop where nothing is left to do after the call, or only an addition or a
 * multiplication. Both are associative even when they wrap, so an accumulator can do them on the way down:
 *
 * <pre>
 * f(n) = if n = 0 then 1 else n * f(n - 1)    =&gt;    a = 1; while n != 0 { a = a * n; n = n - 1 }; a * 1
 * </pre>
 *
 * <p>The loop counts its iterations. Recursion without a base case has to end in "stack overflow", and would otherwise hang.
 */
public final class TailRecursion {
    /** About as many calls as fit on a real stack. */
    private static final int MAX_ITERATIONS = 1 << 24;

    /** Bounds the search for a return along empty blocks, which may form an endless loop. */
    private static final int MAX_JUMPS = 16;

    /** A call that can become a jump, with the operation that is applied to its result, if any. */
    private record Site(
            Block block, Instruction call, @Nullable Instruction combination) {}

    private final Function function;
    private final List<Site> sites = new ArrayList<>();
    private @Nullable Opcode accumulation;

    private TailRecursion(Function function) {
        this.function = function;
    }

    public static void run(Function function) {
        boolean callsItself = !FunctionBodies.recursiveCalls(function).isEmpty();
        // Each call needs stack records of its own, and a loop would give all its iterations the same ones.
        if (callsItself && function.instructions().stream().noneMatch(each -> each.is(Opcode.STACK_RECORD))) {
            TailRecursion pass = new TailRecursion(function);
            pass.findSites();
            if (!pass.sites.isEmpty()) {
                pass.makeLoop();
            }
        }
    }

    private void findSites() {
        Uses uses = new Uses(function);
        for (Block block : function.blocks()) {
            Instruction call = lastEffect(block);
            List<Value> results = returnedAfter(block);
            if (call == null || results == null || !function.equals(call.callee())) {
                continue;
            }
            if (results.isEmpty() || (results.get(0).equals(call) && uses.count(call) == 1)) {
                sites.add(new Site(block, call, null));
            } else if (results.get(0) instanceof Instruction result && accumulates(result, call, uses)) {
                accumulation = result.opcode();
                sites.add(new Site(block, call, result));
            }
        }
    }

    /** The last instruction in the body that is not pure. Those after it could as well run before it. */
    private static @Nullable Instruction lastEffect(Block block) {
        for (int i = block.body().size() - 1; i >= 0; i--) {
            if (block.body().get(i).effect() != Effect.PURE) {
                return block.body().get(i);
            }
        }
        return null;
    }

    /** What the function returns, if it does so after this block with nothing but jumps in between. */
    private static @Nullable List<Value> returnedAfter(Block block) {
        Copier substitution = new Copier(block.function());
        Instruction terminator = block.terminator();
        for (int jumps = 0; terminator.is(Opcode.JUMP) && jumps < MAX_JUMPS; jumps++) {
            Edge edge = substitution.copyOf(terminator.edge(0));
            if (!edge.target().body().isEmpty()) {
                return null;
            }
            substitution.map(edge.target().parameters(), edge.arguments());
            terminator = edge.target().terminator();
        }
        return terminator.is(Opcode.RETURN)
                ? terminator.operands().stream().map(substitution::copyOf).toList()
                : null;
    }

    private boolean accumulates(Instruction result, Instruction call, Uses uses) {
        return (result.is(Opcode.ADD) || result.is(Opcode.MUL))
                && result.type().isInteger()
                && (accumulation == null || result.is(accumulation))
                && uses.of(call).equals(List.of(result))
                && uses.count(result) == 1;
    }

    private void makeLoop() {
        Block header = moveEntryToLoopHeader();
        List<Value> initial = new ArrayList<>(function.parameters());
        Parameter countdown = header.addParameter(Primitive.I32, "iterations.left");
        initial.add(Constant.i32(MAX_ITERATIONS));
        Parameter accumulator = null;
        if (accumulation != null) {
            accumulator = header.addParameter(function.type().result(), "accumulator");
            initial.add(Constant.integer(accumulator.type(), accumulation == Opcode.MUL ? 1 : 0));
        }
        new Emitter(function.entry(), function.span()).jump(new Edge(header, initial));
        for (Site site : sites) {
            jumpBack(
                    site.block().equals(function.entry()) ? header : site.block(),
                    site,
                    header,
                    countdown,
                    accumulator);
        }
        if (accumulator != null) {
            finishAtReturns(accumulator);
        }
        Tidy.up(function);
    }

    /** The old entry's code and parameters move to the header, and the entry gets new parameters. */
    private Block moveEntryToLoopHeader() {
        Block entry = function.entry();
        Block header = function.newBlock("recurse");
        header.instructions().addAll(entry.takeInstructions());
        header.parameters().addAll(entry.parameters());
        entry.parameters().replaceAll(old -> new Parameter(function, old.type(), old.name()));
        return header;
    }

    private void jumpBack(Block block, Site site, Block header, Parameter countdown, @Nullable Parameter accumulator) {
        block.removeTerminator();
        block.instructions().remove(site.call());
        Emitter emitter = new Emitter(block, site.call().span());
        Value iterationsLeft = emitter.binary(Opcode.ADD, countdown, -1);
        emitter.check(emitter.binary(Opcode.NE, iterationsLeft, 0), Operation.STACK_OVERFLOW);
        Edge back = new Edge(header, site.call().arguments());
        back.addArgument(iterationsLeft);
        Instruction combination = site.combination();
        if (accumulator != null && combination != null) {
            // The accumulator takes the place of the call's result: n * f(n - 1) becomes n * accumulator.
            site.call().replaceWith(accumulator);
            back.addArgument(combination);
        } else if (accumulator != null) {
            back.addArgument(accumulator);
        }
        emitter.jump(back);
    }

    private void finishAtReturns(Parameter accumulator) {
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.RETURN)) {
                Instruction exit = block.removeTerminator();
                Emitter emitter = new Emitter(block, exit.span());
                emitter.returnValue(emitter.binary(requireNonNull(accumulation), accumulator, exit.operand(0)));
            }
        }
    }
}
