package etude.opt.loop;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.LoopReduction;
import etude.ir.analysis.PointsToAnalysis;
import etude.ir.analysis.Polynomial;
import etude.ir.analysis.TripCount;
import etude.opt.scalar.UnsignedDivision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a loop can be vectorized, and whether that pays. It changes nothing, and throws {@link
 * NotVectorizable} at the first obstacle.
 *
 * <p>The work of a loop is its stores and its reductions. Whatever they use has to become a vector, and everything else,
 * such as the arithmetic of indices, is left out of the vector loop.
 */
final class VectorPlan {
    /** A vector has 256 bits: four numbers, or 32 elements of a Boolean array. */
    static final int NUMBER_LANES = 4;

    private static final int BYTE_LANES = 32;

    /** Costs are in machine instructions. This is for the step, the test and the jump of a loop. */
    private static final int LOOP_COST = 2;

    /** Four loads, and three selects that join them. */
    private static final int GATHER_COST = 7;

    /** A vector loop is unrolled until its body costs about this much. */
    private static final int UNROLLED_COST = 48;

    private static final int MAX_UNROLLING = 4;

    /** The dependence test takes quadratic time, and each pair may need a test at run time. */
    private static final int MAX_ACCESSES = 24;

    private final InductionVariables variables;
    private final PointsToAnalysis pointsTo;
    private final TripCount count;
    private final List<LoopReduction> reductions = new ArrayList<>();
    private final Map<Instruction, ArrayAccess> accesses = new LinkedHashMap<>();
    private final Map<Value, Block> blocks = new HashMap<>();
    private final Set<Value> needed = new LinkedHashSet<>();
    private int scalarCost = LOOP_COST;
    private int vectorCost;

    VectorPlan(InductionVariables variables, PointsToAnalysis pointsTo) {
        this.variables = variables;
        this.pointsTo = pointsTo;
        TripCount found = TripCount.of(variables);
        if (found == null) {
            throw new NotVectorizable("the number of iterations is not known before the loop");
        }
        count = found;
        variables.loop().ownBlocks().forEach(this::examine);
        findReductions();
        findNeededValues();
        requireSafeDistances();
        NotVectorizable.unless(!needed.isEmpty(), "the loop stores nothing and collects nothing");
        NotVectorizable.unless(vectorCost + LOOP_COST < scalarCost * lanes() * 3 / 4, "it would not be faster");
    }

    private void examine(Block block) {
        block.parameters().forEach(parameter -> blocks.put(parameter, block));
        for (Instruction instruction : block.body()) {
            blocks.put(instruction, block);
            examine(instruction);
        }
        boolean exits = block.edges().stream().anyMatch(variables::isExit);
        NotVectorizable.unless(!exits || block.equals(count.test()), "the loop can end early");
    }

    private void examine(Instruction instruction) {
        NotVectorizable.unless(!instruction.hasMessage(), "the loop has an operation that can end in a run-time error");
        NotVectorizable.unless(
                instruction.is(Opcode.SET_ELEMENT) || instruction.effect().isRemovable(),
                "the loop has a call or writes a variable in memory");
        if (ArrayAccess.isAccess(instruction)) {
            ArrayAccess access = ArrayAccess.of(instruction, variables);
            if (access == null) {
                throw new NotVectorizable("an index has no fixed step");
            }
            if (access.isStore()) {
                NotVectorizable.unless(!access.index().isInvariant(), "every iteration stores to the same element");
                NotVectorizable.unless(access.isConsecutive(), "the index of a store does not step by 1 or -1");
            }
            NotVectorizable.unless(accesses.size() < MAX_ACCESSES, "the loop has too many array accesses");
            accesses.put(instruction, access);
        }
    }

    private void findReductions() {
        List<Parameter> parameters = variables.loop().header().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (variables.affine(parameters.get(i)) == null) {
                LoopReduction reduction = LoopReduction.of(i, variables);
                if (reduction == null) {
                    throw new NotVectorizable("an iteration needs a value from the one before it");
                }
                requireAnyOrder(reduction);
                reductions.add(reduction);
            }
        }
    }

    // Rounding depends on the order of a sum, and the order of a minimum decides between 0.0 and -0.0.
    private static void requireAnyOrder(LoopReduction reduction) {
        String what = switch (reduction.kind()) {
            case MINIMUM -> "minimum";
            case MAXIMUM -> "maximum";
            case SUM, ALL, ANY -> "sum";
        };
        NotVectorizable.unless(
                !reduction.parameter().type().isFloat(), "this " + what + " of Doubles must keep its order");
    }

    private void findNeededValues() {
        reductions.forEach(reduction -> need(variables.backEdge().argument(reduction.index())));
        for (ArrayAccess access : accesses.values()) {
            if (access.isStore()) {
                need(access.instruction().storedValue());
                count(1, isConditional(access) ? 3 : 1);
            }
        }
        for (Block block : variables.loop().ownBlocks()) {
            if (block.edges().size() > 1 && !block.equals(count.test())) {
                need(block.terminator().operand(0));
                count(1, 2);
            }
        }
    }

    private void need(Value value) {
        Type type = value.type();
        NotVectorizable.unless(
                type == Primitive.I64 || type == Primitive.F64 || type == Primitive.BOOL,
                "the loop works on values that are neither numbers nor Booleans");
        if (!needed.add(value) || variables.isInvariant(value)) {
            return;
        }
        if (variables.affine(value) != null) {
            count(1, 3);
        } else if (value instanceof Instruction instruction) {
            boolean isGather =
                    accesses.containsKey(instruction) && accessOf(instruction).isStrided();
            count(1, isGather ? GATHER_COST : costOf(instruction));
            inputsOf(instruction).forEach(this::need);
        } else if (!variables.loop().header().parameters().contains(value)) {
            needChoice((Parameter) value);
        }
    }

    /** The operands that are vectors when the instruction is. */
    static List<Value> inputsOf(Instruction instruction) {
        return switch (instruction.opcode()) {
            case GET_ELEMENT, GET_BYTE -> List.of();
            case SHL, SAR, SHR -> List.of(instruction.operand(0));
            default -> instruction.operands();
        };
    }

    private void needChoice(Parameter parameter) {
        Block block = blockOf(parameter);
        for (Edge edge : variables.loops().flow().incomingEdges(block)) {
            need(edge.argument(block.parameters().indexOf(parameter)));
            count(0, 1);
        }
    }

    /** AVX2 has no instruction to multiply 64-bit integers, to convert them or to shift in their sign. */
    private static int costOf(Instruction instruction) {
        boolean isFloat = instruction.type().isFloat();
        return switch (instruction.opcode()) {
            case GET_ELEMENT, GET_BYTE, ADD, SUB, NEG, SQRT, AND, OR, XOR, NOT, SHL, SHR, EQ, LT, GT, SELECT -> 1;
            case NE, LE, GE -> 2;
            case SAR -> 4;
            case MUL -> isFloat ? 1 : 7;
            case DIV, REM ->
                isFloat
                        ? 1
                        : costIf(shiftOf(instruction) > 0, 8, "there is no vector instruction that divides integers");
            case CONVERT ->
                instruction.operand(0).type() == Primitive.BOOL
                        ? 1
                        : costIf(isFloat, 6, "there is no vector instruction that converts a Double to an integer");
            case RUNTIME -> costIf(instruction.routine() == Routine.ABS_F64, 3, "the loop calls the library");
            default -> throw new NotVectorizable("there is no vector instruction for `" + instruction.opcode() + "`");
        };
    }

    /** For a division by 2^k, which shifts can do, the k. For any other it is 0. */
    static int shiftOf(Instruction division) {
        long divisor = UnsignedDivision.powerOfTwo(division);
        return divisor > 0 ? Long.numberOfTrailingZeros(divisor) : 0;
    }

    private static int costIf(boolean isSupported, int cost, String reason) {
        NotVectorizable.unless(isSupported, reason);
        return cost;
    }

    private void count(int scalar, int vector) {
        scalarCost += scalar;
        vectorCost += vector;
    }

    /** A dependence that is known to be too short rules the loop out. The others are tested at run time. */
    private void requireSafeDistances() {
        for (Dependence dependence : dependences()) {
            Polynomial distance = dependence.distance();
            boolean isTooShort = distance != null
                    && distance.isConstant()
                    && 0 < distance.constant()
                    && distance.constant() < lanes();
            boolean isSameArray =
                    dependence.first().array().equals(dependence.second().array());
            NotVectorizable.unless(
                    !isSameArray || !isTooShort, "an iteration uses an element that an earlier one has just used");
            NotVectorizable.unless(
                    !isSameArray || !dependence.isStrided(),
                    "the loop stores to an array that it reads with another step");
        }
    }

    /** Two accesses that may meet, in their order in the loop's body. */
    record Dependence(ArrayAccess first, ArrayAccess second) {
        /**
         * The vector loop does all lanes of the first before any of the second. That changes their order only if this
         * distance is from 1 to the number of lanes less 1.
         */
        @Nullable
        Polynomial distance() {
            return first.distanceFrom(second);
        }

        boolean isStrided() {
            return first.isStrided() || second.isStrided();
        }
    }

    List<Dependence> dependences() {
        List<ArrayAccess> all = accesses();
        List<Dependence> dependences = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (ArrayAccess later : all.subList(i + 1, all.size())) {
                if (all.get(i).mayDependOn(later, pointsTo)) {
                    dependences.add(new Dependence(all.get(i), later));
                }
            }
        }
        return dependences;
    }

    /** Bytes cannot be reversed, gathered or collected, so a loop gets 32 lanes only if it needs none of that. */
    int lanes() {
        boolean isOnBytes = reductions.isEmpty()
                && needed.stream().allMatch(value -> value.type() == Primitive.BOOL)
                && accesses().stream().noneMatch(access -> isReversed(access) || access.isStrided());
        return isOnBytes ? BYTE_LANES : NUMBER_LANES;
    }

    /** How many vectors one iteration of the main loop handles. Each has its own accumulators. */
    int unrolling() {
        int byCost = UNROLLED_COST / Math.max(1, vectorCost);
        int byRegisters = 2 * MAX_UNROLLING / Math.max(1, reductions.size());
        return Integer.highestOneBit(Math.max(1, Math.min(MAX_UNROLLING, Math.min(byCost, byRegisters))));
    }

    /** Whether no index steps by 1. Lane 0 then holds the last of a vector's iterations, as memory does. */
    boolean isBackward() {
        return accesses().stream().noneMatch(access -> access.index().step().is(1));
    }

    /** Whether an access goes through memory against the order of the lanes. */
    boolean isReversed(ArrayAccess access) {
        return access.index().step().is(-1) && !isBackward();
    }

    boolean isConditional(ArrayAccess access) {
        return !variables.runsInEveryIteration(blockOf(access.instruction()));
    }

    private Block blockOf(Value value) {
        return requireNonNull(blocks.get(value));
    }

    InductionVariables variables() {
        return variables;
    }

    TripCount tripCount() {
        return count;
    }

    List<LoopReduction> reductions() {
        return reductions;
    }

    List<ArrayAccess> accesses() {
        return List.copyOf(accesses.values());
    }

    ArrayAccess accessOf(Instruction instruction) {
        return requireNonNull(accesses.get(instruction));
    }

    /** The values that become vectors. */
    Set<Value> needed() {
        return needed;
    }
}
