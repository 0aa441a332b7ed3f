package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Remark;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.AliasAnalysis;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Polynomial;
import etude.ir.analysis.Purity;
import etude.ir.analysis.TripCount;
import etude.ir.build.Copier;
import etude.ir.build.GrowthBudget;
import etude.opt.scalar.AlgebraicSimplification;
import etude.opt.scalar.ControlFlowCleanUp;
import etude.opt.scalar.DeadCodeElimination;
import etude.opt.scalar.RangeFolding;
import etude.opt.scalar.ValueNumbering;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Bounds-check elimination by loop versioning. Tests in front of an innermost loop choose a copy of it that has no
 * checks. If a test fails the original runs, so every error stays where and what it was. Midkiff, Moreira and Snir,
 * "Optimizing Array Reference Checking in Java Programs", 1998.
 *
 * <pre>
 * for i in a..&lt;b { check i &lt; n; x[i] = 0 }    =&gt;    if a &gt;= 0 and b &lt;= n { for i in a..&lt;b { x[i] = 0 } }
 *                                                   else { for i in a..&lt;b { check i &lt; n; x[i] = 0 } }
 * </pre>
 *
 * <p>Where the scalar passes can prove the tests, the original loop is unreachable and disappears.
 */
public final class LoopVersioning {
    private static final String NAME = "version-loops";

    /** The largest loop that is copied, in instructions. */
    private static final int MAX_SIZE = 200;

    /**
     * Indices that differ only by a constant, such as those of a stencil, and so can share their tests.
     *
     * @param precedesTest whether they are also checked in the last pass through the loop, which ends at its test
     */
    private record Family(AffineValue index, Value length, boolean precedesTest) {}

    private final Program program;
    private final InductionVariables variables;
    private final TripCount count;
    private final Map<Family, List<Long>> offsets = new LinkedHashMap<>();
    private final List<Value> invariantConditions = new ArrayList<>();
    private final List<Instruction> removed = new ArrayList<>();

    private LoopVersioning(Program program, InductionVariables variables, TripCount count) {
        this.program = program;
        this.variables = variables;
        this.count = count;
    }

    public static void run(Program program) {
        List<Function> functions = ArrayLoops.candidatesIn(program);
        if (functions.isEmpty()) {
            return;
        }
        GrowthBudget budget = new GrowthBudget(program);
        AliasAnalysis effects = new AliasAnalysis(program);
        Purity purity = new Purity(program);
        for (Function function : functions) {
            ArrayLoops loops = ArrayLoops.of(function);
            // An array in a global has to be loaded before its length can be tested.
            LoopInvariantCodeMotion.run(loops.all(), effects);
            if (versionLoops(loops, program, budget)) {
                simplifyTests(function, purity);
            }
        }
    }

    private static boolean versionLoops(ArrayLoops loops, Program program, GrowthBudget budget) {
        LoopCopies copies = new LoopCopies(loops.all().flow().function());
        for (Loop loop : loops.innermost()) {
            InductionVariables variables = InductionVariables.of(loop, loops.all());
            TripCount count = variables == null ? null : TripCount.of(variables);
            if (variables == null || count == null) {
                keepChecks(loop, program, "the number of iterations is not known before the loop");
            } else if (loop.instructions().stream().anyMatch(LoopVersioning::isSlow)) {
                keepChecks(loop, program, "the loop has a call, beside which a check costs little");
            } else if (loop.instructions().size() > MAX_SIZE || !budget.isLeft()) {
                keepChecks(loop, program, "the loop is too large to copy");
            } else if (new LoopVersioning(program, variables, count).version(copies)) {
                budget.spend(loop.instructions().size());
            }
        }
        if (!copies.isEmpty()) {
            copies.repairSsa();
        }
        return !copies.isEmpty();
    }

    private static boolean isSlow(Instruction instruction) {
        return instruction.is(Opcode.CALL)
                || instruction.effect() == Effect.EXTERNAL
                || instruction.effect() == Effect.ALLOCATES;
    }

    private static void simplifyTests(Function function, Purity purity) {
        AlgebraicSimplification.run(function);
        ValueNumbering.run(function, purity);
        RangeFolding.run(function);
        ControlFlowCleanUp.run(function);
        DeadCodeElimination.run(function);
    }

    private boolean version(LoopCopies copies) {
        boolean testsCounter = variables.loop().ownBlocks().stream().anyMatch(this::branchesOnInductionVariable);
        for (Block block : variables.loop().ownBlocks()) {
            for (Instruction instruction : block.body()) {
                if (instruction.is(Opcode.CHECK)) {
                    consider(instruction, block, testsCounter);
                }
            }
        }
        if (removed.isEmpty()) {
            return false;
        }
        LoopGuard guard = new LoopGuard(variables);
        requireAllChecksPass(guard);
        Copier copier = copies.copy(variables.loop());
        List<Value> needless = removed.stream().map(copier::copyOf).toList();
        variables
                .loop()
                .ownBlocks()
                .forEach(block -> copier.copyOf(block).instructions().removeIf(needless::contains));
        guard.emitter().jump(new Edge(copier.copyOf(variables.loop().header()), guard.initialValues()));
        return true;
    }

    /** A test such as {@code if (i > 0)} may be what keeps an index in bounds, and then the guard would always fail. */
    private boolean branchesOnInductionVariable(Block block) {
        if (block.equals(count.test())
                || !block.terminator().is(Opcode.BRANCH)
                || !(block.terminator().operand(0) instanceof Instruction test)) {
            return false;
        }
        return test.opcode().isComparison()
                && test.operands().stream().allMatch(operand -> variables.affine(operand) != null);
    }

    private void consider(Instruction check, Block block, boolean testsCounter) {
        boolean isConditional = !variables.runsInEveryIteration(block);
        if (variables.isInvariant(check.operand(0)) && !isConditional) {
            invariantConditions.add(check.operand(0));
            remove(check);
        } else if (isBoundsCheck(check)) {
            Optional<String> obstacle = isConditional && testsCounter
                    ? Optional.of("it runs only in some iterations")
                    : addToFamily((Instruction) check.operand(0), block);
            obstacle.ifPresentOrElse(reason -> keep(check, program, reason), () -> remove(check));
        }
    }

    /** Returns the reason, if the test {@code index below length} cannot be made in front of the loop. */
    private Optional<String> addToFamily(Instruction test, Block block) {
        AffineValue index = variables.affine(test.operand(0));
        if (!variables.isInvariant(test.operand(1))) {
            return Optional.of("the array changes in the loop");
        }
        if (index == null) {
            boolean isLoaded = test.operand(0) instanceof Instruction load && ArrayAccess.isAccess(load);
            return Optional.of(isLoaded ? "the index is read from an array" : "the index has no fixed step");
        }
        long offset = index.start().constant();
        if (offset <= -LoopGuard.LIMIT || offset >= LoopGuard.LIMIT) {
            return Optional.of("the index is too large");
        }
        boolean precedesTest =
                block.equals(count.test()) || !variables.loops().dominators().dominates(count.test(), block);
        AffineValue base = new AffineValue(index.start().withoutConstant(), index.step());
        offsets.computeIfAbsent(new Family(base, test.operand(1), precedesTest), key -> new ArrayList<>())
                .add(offset);
        return Optional.empty();
    }

    private void requireAllChecksPass(LoopGuard guard) {
        invariantConditions.forEach(condition -> guard.require(guard.hoist(condition)));
        if (offsets.isEmpty()) {
            return;
        }
        Polynomial trips = guard.requireTripCount(count);
        offsets.forEach((family, constants) -> {
            long lowest = Collections.min(constants);
            guard.requireInBounds(
                    new AffineValue(
                            family.index().start().plus(lowest), family.index().step()),
                    Collections.max(constants) - lowest,
                    family.precedesTest() ? trips : trips.plus(-1),
                    guard.hoist(family.length()));
        });
    }

    private static boolean isBoundsCheck(Instruction instruction) {
        return instruction.is(Opcode.CHECK)
                && instruction.operand(0) instanceof Instruction test
                && test.is(Opcode.BELOW);
    }

    private void remove(Instruction check) {
        removed.add(check);
        String what = isBoundsCheck(check) ? "bounds check" : "check";
        program.remarks().add(new Remark(NAME, check.span(), true, what + " moved in front of the loop"));
    }

    private static void keepChecks(Loop loop, Program program, String reason) {
        loop.instructions().stream()
                .filter(LoopVersioning::isBoundsCheck)
                .forEach(check -> keep(check, program, reason));
    }

    private static void keep(Instruction check, Program program, String reason) {
        program.remarks().add(new Remark(NAME, check.span(), false, "bounds check kept: " + reason));
    }
}
