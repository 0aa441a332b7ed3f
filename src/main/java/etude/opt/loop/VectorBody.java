package etude.opt.loop;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.VectorType;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.LoopReduction;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the vector instructions for one group of consecutive iterations, one iteration to a lane.
 *
 * <p>The lanes may take different branches, so the body becomes straight-line code by predication. Each block gets a mask
 * of the lanes that reach it. A block parameter becomes a select on those masks. A conditional store loads the old
 * elements, replaces those under the mask, and stores them all.
 */
final class VectorBody {
    private static final Constant ZERO = Constant.i64(0);

    private final VectorPlan plan;
    private final InductionVariables variables;
    private final VectorInvariants invariants;
    private final Emitter emitter;
    private final Value iteration;
    private final int offset;
    private final int lanes;
    private final Map<Value, Value> vectors = new HashMap<>();

    /** A block that every lane reaches has no mask. */
    private final Map<Block, Value> masks = new HashMap<>();

    /** The group starts at the iteration with the number {@code iteration + offset}. */
    VectorBody(VectorPlan plan, VectorInvariants invariants, Emitter emitter, Value iteration, int offset) {
        this.plan = plan;
        this.variables = plan.variables();
        this.invariants = invariants;
        this.emitter = emitter;
        this.iteration = iteration;
        this.offset = offset;
        this.lanes = plan.lanes();
    }

    /** Takes an accumulator for each reduction, and returns them with this group's values added. */
    List<Value> write(List<? extends Value> accumulators) {
        List<LoopReduction> reductions = plan.reductions();
        for (int i = 0; i < reductions.size(); i++) {
            LoopReduction reduction = reductions.get(i);
            vectors.put(reduction.parameter(), isSum(reduction) ? emitter.splat(ZERO, lanes) : accumulators.get(i));
        }
        for (Block block : variables.loop().ownBlocks()) {
            if (!block.equals(variables.loop().header())) {
                enter(block);
            }
            block.body().forEach(instruction -> write(instruction, block));
        }
        List<Value> results = new ArrayList<>();
        for (int i = 0; i < reductions.size(); i++) {
            Value total =
                    vectorOf(variables.backEdge().argument(reductions.get(i).index()));
            results.add(isSum(reductions.get(i)) ? add(accumulators.get(i), total) : total);
        }
        return results;
    }

    // A group sums from zero and adds its total last. A select then has a zero on one side, which makes it a mere AND.
    private static boolean isSum(LoopReduction reduction) {
        return reduction.kind() == LoopReduction.Kind.SUM;
    }

    private Value add(Value a, Value b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        return emitter.binary(Opcode.ADD, a, b);
    }

    private static boolean isZero(Value vector) {
        return vector instanceof Instruction splat
                && splat.is(Opcode.SPLAT)
                && splat.operand(0).equals(ZERO);
    }

    private void enter(Block block) {
        List<ControlFlow.Incoming> edges = variables.loops().flow().incoming(block);
        if (!variables.runsInEveryIteration(block)) {
            Value mask = maskOf(edges.get(0));
            for (ControlFlow.Incoming incoming : edges.subList(1, edges.size())) {
                mask = emitter.binary(Opcode.OR, mask, maskOf(incoming));
            }
            masks.put(block, mask);
        }
        for (int i = 0; i < block.parameters().size(); i++) {
            if (plan.needed().contains(block.parameters().get(i))) {
                vectors.put(block.parameters().get(i), choose(edges, i));
            }
        }
    }

    /** The lanes that take an edge. Of the edges from the loop's own test, all lanes take the one that stays. */
    private Value maskOf(ControlFlow.Incoming incoming) {
        Block source = incoming.source();
        Value reaching = masks.get(source);
        if (source.edges().size() == 1 || source.equals(plan.tripCount().test())) {
            return reaching != null ? reaching : emitter.splat(Constant.bool(true), lanes);
        }
        Value condition = vectorOf(source.terminator().operand(0));
        Value taken =
                incoming.edge().equals(source.terminator().edge(0)) ? condition : emitter.unary(Opcode.NOT, condition);
        return reaching != null ? emitter.binary(Opcode.AND, reaching, taken) : taken;
    }

    private Value choose(List<ControlFlow.Incoming> edges, int parameter) {
        Value chosen = vectorOf(edges.get(edges.size() - 1).edge().argument(parameter));
        for (ControlFlow.Incoming incoming : edges.subList(0, edges.size() - 1)) {
            chosen = emitter.select(maskOf(incoming), vectorOf(incoming.edge().argument(parameter)), chosen);
        }
        return chosen;
    }

    private void write(Instruction instruction, Block block) {
        emitter.at(instruction.span());
        if (instruction.is(Opcode.SET_ELEMENT)) {
            store(plan.accessOf(instruction), masks.get(block));
        } else if (plan.needed().contains(instruction)
                && !variables.isInvariant(instruction)
                && variables.affine(instruction) == null) {
            vectors.put(instruction, compute(instruction));
        }
    }

    private Value compute(Instruction instruction) {
        List<Value> inputs =
                VectorPlan.inputsOf(instruction).stream().map(this::vectorOf).toList();
        return switch (instruction.opcode()) {
            case GET_ELEMENT, GET_BYTE -> load(plan.accessOf(instruction));
            case ADD -> add(inputs.get(0), inputs.get(1));
            case SHL, SAR, SHR -> emitter.binary(instruction.opcode(), inputs.get(0), instruction.operand(1));
            case DIV, REM ->
                instruction.type().isFloat()
                        ? emitter.binary(instruction.opcode(), inputs.get(0), inputs.get(1))
                        : divide(instruction, inputs.get(0));
            case SELECT -> emitter.select(inputs.get(0), inputs.get(1), inputs.get(2));
            case CONVERT -> emitter.convert(inputs.get(0), new VectorType((Primitive) instruction.type(), lanes));
            case RUNTIME -> absoluteValue(inputs.get(0));
            default ->
                inputs.size() == 1
                        ? emitter.unary(instruction.opcode(), inputs.get(0))
                        : emitter.binary(instruction.opcode(), inputs.get(0), inputs.get(1));
        };
    }

    // A shift rounds down but division rounds toward zero, so a negative dividend first gains 2^k - 1.
    private Value divide(Instruction division, Value x) {
        int k = VectorPlan.shiftOf(division);
        Value signs = emitter.binary(Opcode.SAR, x, Constant.i64(Long.SIZE - 1));
        Value bias = emitter.binary(Opcode.SHR, signs, Constant.i64(Long.SIZE - k));
        Value quotient = emitter.binary(Opcode.SAR, emitter.binary(Opcode.ADD, x, bias), Constant.i64(k));
        return division.is(Opcode.DIV)
                ? quotient
                : emitter.binary(Opcode.SUB, x, emitter.binary(Opcode.SHL, quotient, Constant.i64(k)));
    }

    // 0.0 - x is 0.0 for both zeros, where -x would be -0.0 for one of them.
    private Value absoluteValue(Value x) {
        Value zero = emitter.splat(Constant.zero(Primitive.F64), lanes);
        return emitter.select(emitter.binary(Opcode.LE, x, zero), emitter.binary(Opcode.SUB, zero, x), x);
    }

    private Value load(ArrayAccess access) {
        if (access.isConsecutive()) {
            return inLaneOrder(access, emitter.getVector(invariants.arrayOf(access), lowestIndex(access), lanes));
        }
        Value vector = broadcast(access, 0);
        // A gather by single loads, which on many processors is faster than AVX2's own instruction.
        for (int position = 1; access.isStrided() && position < lanes; position++) {
            vector = emitter.select(invariants.laneOf(position), broadcast(access, position), vector);
        }
        return vector;
    }

    /** The element that one iteration of the group loads, in every lane. */
    private Value broadcast(ArrayAccess access, int position) {
        Value index = invariants.valueAt(access.index(), iteration, offset + position, emitter);
        return emitter.splat(
                emitter.emit(access.instruction().operation(), List.of(invariants.arrayOf(access), index)), lanes);
    }

    private void store(ArrayAccess access, @Nullable Value mask) {
        Value value = vectorOf(access.instruction().storedValue());
        Value merged = mask == null ? value : emitter.select(mask, value, load(access));
        emitter.setVector(invariants.arrayOf(access), lowestIndex(access), inLaneOrder(access, merged));
    }

    private Value lowestIndex(ArrayAccess access) {
        boolean falls = access.index().step().is(-1);
        return invariants.valueAt(access.index(), iteration, falls ? offset + lanes - 1 : offset, emitter);
    }

    private Value inLaneOrder(ArrayAccess access, Value vector) {
        return plan.isReversed(access) ? emitter.reverse(vector) : vector;
    }

    private Value vectorOf(Value value) {
        if (variables.isInvariant(value)) {
            return invariants.splatOf(value);
        }
        AffineValue affine = variables.affine(value);
        if (affine != null && !vectors.containsKey(value)) {
            Value first = emitter.splat(invariants.valueAt(affine, iteration, offset, emitter), lanes);
            vectors.put(value, emitter.binary(Opcode.ADD, first, invariants.laneStepsOf(value)));
        }
        return requireNonNull(vectors.get(value));
    }
}
