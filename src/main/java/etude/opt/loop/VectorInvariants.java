package etude.opt.loop;

import static java.util.Objects.requireNonNull;

import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Polynomial;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All that a vector loop needs and that is the same in every iteration. It is computed in front of the loop. */
final class VectorInvariants {
    private final Map<Value, Value> arrays = new HashMap<>();
    private final Map<Polynomial, Value> scalars = new HashMap<>();
    private final Map<Value, Value> splats = new LinkedHashMap<>();
    private final Map<Value, Value> laneSteps = new LinkedHashMap<>();
    private final List<Value> laneMasks = new ArrayList<>();

    /** By an iteration's number and the invariant parts of an affine value: their sum, which accesses can share. */
    private final Map<List<Object>, Value> bases = new HashMap<>();

    /** The scalars come first, since computing one may add a test to the guard, which no vector should outlive. */
    VectorInvariants(VectorPlan plan, LoopGuard guard) {
        InductionVariables variables = plan.variables();
        for (ArrayAccess access : plan.accesses()) {
            arrays.put(access.array(), guard.hoist(access.array()));
            prepare(access.index(), guard);
        }
        for (Value parameter : variables.loop().header().parameters()) {
            AffineValue affine = variables.affine(parameter);
            if (affine != null) {
                prepare(affine, guard);
            }
        }
        for (Value value : plan.needed()) {
            AffineValue affine = variables.affine(value);
            if (variables.isInvariant(value)) {
                splats.put(value, guard.hoist(value));
            } else if (affine != null) {
                prepare(affine, guard);
                laneSteps.put(value, guard.valueOf(affine.step()));
            }
        }
        Emitter emitter = guard.emitter();
        splats.replaceAll((value, scalar) -> emitter.splat(scalar, plan.lanes()));
        if (plan.lanes() == VectorPlan.NUMBER_LANES) {
            prepareLanes(plan, emitter);
        }
    }

    /** Dead code elimination removes what a loop does not use of this. */
    private void prepareLanes(VectorPlan plan, Emitter emitter) {
        Value positions = plan.isBackward() ? emitter.reverse(emitter.laneIndices()) : emitter.laneIndices();
        laneSteps.replaceAll((value, step) -> emitter.binary(Opcode.MUL, positions, emitter.splat(step, plan.lanes())));
        for (int position = 0; position < plan.lanes(); position++) {
            laneMasks.add(emitter.binary(Opcode.EQ, positions, emitter.splat(Constant.i64(position), plan.lanes())));
        }
    }

    private void prepare(AffineValue affine, LoopGuard guard) {
        for (Polynomial part : List.of(affine.start().withoutConstant(), affine.step())) {
            scalars.put(part, guard.valueOf(part));
        }
    }

    /** The mask of the lane that holds one iteration of a group, counted from 0. */
    Value laneOf(int position) {
        return laneMasks.get(position);
    }

    Value arrayOf(ArrayAccess access) {
        return requireNonNull(arrays.get(access.array()));
    }

    /** An invariant in every lane. */
    Value splatOf(Value invariant) {
        return requireNonNull(splats.get(invariant));
    }

    /** How far an affine value is, in each lane, from its value in the first iteration of a group. */
    Value laneStepsOf(Value affine) {
        return requireNonNull(laneSteps.get(affine));
    }

    /**
     * The scalar that an affine value is in the iteration {@code iteration + offset}. The constant part is added last and
     * anew for each use, so that instruction selection can fold it into an address.
     */
    Value valueAt(AffineValue affine, Value iteration, int offset, Emitter emitter) {
        Polynomial start = affine.start().withoutConstant();
        Value step = requireNonNull(scalars.get(affine.step()));
        Value base = bases.computeIfAbsent(
                List.of(iteration, start, affine.step()),
                key -> emitter.binary(
                        Opcode.ADD, requireNonNull(scalars.get(start)), emitter.binary(Opcode.MUL, iteration, step)));
        Value advance = emitter.binary(Opcode.MUL, step, offset);
        return emitter.binary(
                Opcode.ADD,
                base,
                emitter.binary(Opcode.ADD, advance, affine.start().constant()));
    }
}
