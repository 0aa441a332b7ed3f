package etude.target.x86;

import static etude.ir.VectorType.BYTE_MASK;
import static etude.ir.VectorType.FLOATS;
import static etude.ir.VectorType.INTEGERS;
import static etude.ir.VectorType.WORD_MASK;
import static etude.target.x86.VectorTree.binary;
import static etude.target.x86.VectorTree.blend;
import static etude.target.x86.VectorTree.commutative;
import static etude.target.x86.VectorTree.shift;
import static etude.target.x86.VectorTree.splat;
import static etude.target.x86.VectorTree.unary;

import etude.codegen.select.InstructionSelection;
import etude.ir.Arithmetic;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.Extremum;
import etude.target.x86.Argument.VectorConstant;
import etude.target.x86.VectorTree.Apply;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Selects AVX2 instructions for arithmetic, logic and comparisons on vectors. AVX-512 fills a few gaps in AVX2.
 *
 * <p>In a mask of four lanes, true is a lane of all ones, as the comparisons of x86 give it. In a mask of 32 lanes, true
 * is the byte 1, as in an array.
 */
final class VectorRules {
    /** A mask of four lanes, or its opposite where that takes fewer instructions. */
    private record Mask(VectorTree tree, boolean isInverted) {
        Mask inverted() {
            return new Mask(tree, !isInverted);
        }

        VectorTree upright() {
            return isInverted ? commutative("vpxor", tree, splat(-1)) : tree;
        }
    }

    private static final long TRUE_BYTES = 0x0101_0101_0101_0101L;

    /** The immediate of {@code vpermq} that takes the lanes 3, 2, 1 and 0. */
    private static final int REVERSED_LANES = 0b00_01_10_11;

    /** The immediate of {@code vpblendd} that takes the upper half of each lane from the second input. */
    private static final int UPPER_HALVES = 0b1010_1010;

    private final InstructionSelection selection;
    private final VectorEmitter emitter;
    private final VectorTransferRules transfers;
    private final boolean hasAvx512;

    VectorRules(InstructionSelection selection, ArgumentSelector arguments, boolean hasAvx512) {
        this.selection = selection;
        this.hasAvx512 = hasAvx512;
        emitter = new VectorEmitter(selection, arguments);
        transfers = new VectorTransferRules(selection, arguments, emitter);
    }

    void select(Instruction instruction) {
        switch (instruction.opcode()) {
            case END_VECTORS -> selection.emit(new X86Operation.ZeroUpper());
            case GET_VECTOR -> transfers.load(instruction);
            case SET_VECTOR -> transfers.store(instruction, emitter.hold(input(instruction.storedValue())));
            case GET_LANE -> transfers.getLane(instruction, emitter.hold(input(instruction.operand(0))));
            case SPLAT -> {
                VectorConstant constant = constantOf(instruction);
                if (constant != null) {
                    emitter.emit(constant, selection.registerOf(instruction));
                } else {
                    transfers.broadcast(instruction);
                }
            }
            default -> emitter.emit(treeOf(instruction), selection.registerOf(instruction));
        }
    }

    private VectorTree treeOf(Instruction instruction) {
        Type type = instruction.type();
        return switch (instruction.opcode()) {
            case LANE_INDICES -> new VectorConstant(List.of(0L, 1L, 2L, 3L));
            case REVERSE -> new Apply("vpermq", List.of(input(instruction, 0)), 0, REVERSED_LANES);
            case SELECT -> type.equals(BYTE_MASK) ? selectBytes(instruction) : selectWords(instruction);
            case CONVERT -> type.equals(FLOATS) ? toFloats(input(instruction, 0)) : toIntegers(instruction.operand(0));
            default -> {
                if (type.equals(FLOATS)) {
                    yield floats(instruction);
                }
                if (type.equals(INTEGERS)) {
                    yield integers(instruction);
                }
                yield type.equals(WORD_MASK) ? wordMask(instruction).upright() : byteMask(instruction);
            }
        };
    }

    private VectorTree input(Instruction instruction, int index) {
        return input(instruction.operand(index));
    }

    /** A vector as a leaf. A constant from an earlier block is read from its register, as it is outside the loop. */
    private VectorTree input(Value vector) {
        Instruction load = selection.foldable(vector, Opcode.GET_VECTOR);
        if (load != null && VectorTransferRules.readsWholeVector(load)) {
            return new VectorTree.Load(load);
        }
        VectorConstant constant = selection.nearby(vector) != null ? constantOf(vector) : null;
        return constant != null ? constant : new VectorTree.Held(selection.registerOf(vector));
    }

    private static @Nullable VectorConstant constantOf(Value vector) {
        if (!(vector instanceof Instruction splat
                && splat.is(Opcode.SPLAT)
                && splat.operand(0) instanceof Constant scalar)) {
            return null;
        }
        long bits = Arithmetic.encode(scalar);
        if (vector.type().equals(BYTE_MASK)) {
            return splat(bits * TRUE_BYTES);
        }
        return splat(vector.type().equals(WORD_MASK) ? -bits : bits);
    }

    private VectorTree floats(Instruction instruction) {
        String mnemonic = "v" + instruction.opcode() + "pd";
        VectorTree left = input(instruction, 0);
        return switch (instruction.opcode()) {
            case NEG -> binary("vxorpd", left, splat(Long.MIN_VALUE));
            case SQRT -> unary(mnemonic, left);
            case ADD, MUL -> commutative(mnemonic, left, input(instruction, 1));
            default -> binary(mnemonic, left, input(instruction, 1));
        };
    }

    private VectorTree integers(Instruction instruction) {
        return switch (instruction.opcode()) {
            case ADD -> add(instruction.operand(0), instruction.operand(1));
            case SUB -> binary("vpsubq", input(instruction, 0), input(instruction, 1));
            case MUL -> multiply(instruction.operand(0), instruction.operand(1));
            case NEG -> binary("vpsubq", splat(0), input(instruction, 0));
            case SHL -> shift("vpsllq", input(instruction, 0), countOf(instruction));
            case SHR -> shift("vpsrlq", input(instruction, 0), countOf(instruction));
            case SAR -> shiftArithmetically(input(instruction, 0), countOf(instruction));
            default -> bitwise(instruction);
        };
    }

    private static int countOf(Instruction shift) {
        return (int) ((Constant.Int) shift.operand(1)).value();
    }

    private VectorTree bitwise(Instruction instruction) {
        return commutative("vp" + instruction.opcode(), input(instruction, 0), input(instruction, 1));
    }

    // x + convert(mask)  =>  x - mask, since true is -1
    private VectorTree add(Value left, Value right) {
        Instruction conversion = selection.foldable(right, Opcode.CONVERT);
        if (conversion != null) {
            return binary("vpsubq", input(left), mask(conversion.operand(0)).upright());
        }
        return selection.foldable(left, Opcode.CONVERT) != null
                ? add(right, left)
                : commutative("vpaddq", input(left), input(right));
    }

    // AVX2 multiplies only the lower halves of lanes. With h for the upper half and l for the lower,
    // a * b = al * bl + ((ah * bl + al * bh) << 32).
    private VectorTree multiply(Value left, Value right) {
        VectorConstant constant = constantOf(right);
        if (constant == null && constantOf(left) != null) {
            return multiply(right, left);
        }
        if (constant != null && Long.bitCount(constant.lanes().get(0)) == 1) {
            return shift(
                    "vpsllq",
                    input(left),
                    Long.numberOfTrailingZeros(constant.lanes().get(0)));
        }
        // Three multiplications of halves take as long as vpmullq does, so it pays only where all three are needed.
        boolean needsThree =
                constant == null ? !left.equals(right) : constant.lanes().get(0) >>> Integer.SIZE != 0;
        if (hasAvx512 && needsThree) {
            return commutative("vpmullq", input(left), input(right));
        }
        VectorTree a = emitter.hold(input(left));
        VectorTree b = constant != null ? input(right) : emitter.hold(input(right));
        VectorTree low = binary("vpmuludq", a, b);
        VectorTree cross = binary("vpmuludq", upperHalves(a), b);
        if (left.equals(right)) {
            return binary("vpaddq", low, shift("vpsllq", cross, Integer.SIZE + 1));
        }
        VectorTree upper = constant != null ? splat(constant.lanes().get(0) >>> Integer.SIZE) : upperHalves(b);
        if (needsThree) {
            cross = binary("vpaddq", cross, binary("vpmuludq", a, upper));
        }
        return binary("vpaddq", low, shift("vpsllq", cross, Integer.SIZE));
    }

    private static VectorTree upperHalves(VectorTree vector) {
        return shift("vpsrlq", vector, Integer.SIZE);
    }

    // AVX2 has only the logical shift. With s for the shifted sign bit, (x ^ s) - s extends the sign.
    // Warren, "Hacker's Delight", section 2-7.
    private VectorTree shiftArithmetically(VectorTree vector, int count) {
        if (hasAvx512) {
            return shift("vpsraq", vector, count);
        }
        if (count == Long.SIZE - 1) {
            return binary("vpcmpgtq", splat(0), vector);
        }
        VectorTree sign = splat(Long.MIN_VALUE >>> count);
        return binary("vpsubq", binary("vpxor", shift("vpsrlq", vector, count), sign), sign);
    }

    // Each half of an integer is put into the fraction of a float, which gives 2^52 + low and 2^84 + 2^63 + high *
    // 2^32.
    // Subtracting the three powers of two is exact, so only the last addition rounds.
    private VectorTree toFloats(VectorTree integers) {
        if (hasAvx512) {
            return unary("vcvtqq2pd", integers);
        }
        VectorTree x = emitter.hold(integers);
        VectorTree low = new Apply("vpblendd", List.of(x, splatFloat(0x1p52)), 1, UPPER_HALVES);
        VectorTree high = binary("vpxor", upperHalves(x), splatFloat(0x1p84 + 0x1p63));
        return binary("vaddpd", binary("vsubpd", high, splatFloat(0x1p84 + 0x1p63 + 0x1p52)), low);
    }

    private static VectorTree splatFloat(double value) {
        return splat(Double.doubleToLongBits(value));
    }

    private VectorTree toIntegers(Value condition) {
        Mask mask = mask(condition);
        return mask.isInverted()
                ? binary("vpaddq", mask.tree(), splat(1))
                : shift("vpsrlq", mask.tree(), Long.SIZE - 1);
    }

    private Mask mask(Value condition) {
        Instruction instruction = selection.foldable(condition);
        boolean mayBeInverted = instruction != null
                && (instruction.is(Opcode.NOT) || instruction.opcode().isComparison());
        return mayBeInverted ? wordMask((Instruction) condition) : new Mask(input(condition), false);
    }

    private Mask wordMask(Instruction instruction) {
        return switch (instruction.opcode()) {
            case NOT -> mask(instruction.operand(0)).inverted();
            case AND -> and(mask(instruction.operand(0)), mask(instruction.operand(1)));
            case OR ->
                and(
                                mask(instruction.operand(0)).inverted(),
                                mask(instruction.operand(1)).inverted())
                        .inverted();
            case XOR -> new Mask(bitwise(instruction), false);
            default -> compare(instruction);
        };
    }

    private static Mask and(Mask a, Mask b) {
        if (a.isInverted() == b.isInverted()) {
            return new Mask(commutative(a.isInverted() ? "vpor" : "vpand", a.tree(), b.tree()), a.isInverted());
        }
        return a.isInverted() ? new Mask(binary("vpandn", a.tree(), b.tree()), false) : and(b, a);
    }

    // Integers have only the comparisons "equal" and "greater".
    private Mask compare(Instruction comparison) {
        Opcode opcode = comparison.opcode();
        VectorTree left = input(comparison, 0);
        VectorTree right = input(comparison, 1);
        if (comparison.operand(0).type().equals(FLOATS)) {
            return new Mask(binary(opcode == Opcode.NE ? "vcmpneqpd" : "vcmp" + opcode + "pd", left, right), false);
        }
        return switch (opcode) {
            case EQ, NE -> new Mask(commutative("vpcmpeqq", left, right), opcode == Opcode.NE);
            case GT, LE -> new Mask(binary("vpcmpgtq", left, right), opcode == Opcode.LE);
            default -> new Mask(binary("vpcmpgtq", right, left), opcode == Opcode.GE);
        };
    }

    private VectorTree selectWords(Instruction select) {
        Extremum extremum = Extremum.of(select);
        boolean isFloats = select.type().equals(FLOATS);
        if (extremum != null && (isFloats || hasAvx512)) {
            String mnemonic = isFloats ? "v" + extremum.abbreviation() + "pd" : "vp" + extremum.abbreviation() + "sq";
            return binary(mnemonic, input(extremum.left()), input(extremum.right()));
        }
        Mask mask = mask(select.operand(0));
        Value ifSet = select.operand(mask.isInverted() ? 2 : 1);
        Value ifClear = select.operand(mask.isInverted() ? 1 : 2);
        if (splat(0).equals(constantOf(ifClear))) {
            return binary("vpand", mask.tree(), input(ifSet));
        }
        return splat(0).equals(constantOf(ifSet))
                ? binary("vpandn", mask.tree(), input(ifClear))
                : blend(mask.tree(), input(ifSet), input(ifClear));
    }

    private VectorTree byteMask(Instruction instruction) {
        return switch (instruction.opcode()) {
            case NOT -> binary("vpxor", input(instruction, 0), splat(TRUE_BYTES));
            case NE -> commutative("vpxor", input(instruction, 0), input(instruction, 1));
            case EQ ->
                binary("vpxor", commutative("vpxor", input(instruction, 0), input(instruction, 1)), splat(TRUE_BYTES));
            default -> bitwise(instruction);
        };
    }

    private VectorTree selectBytes(Instruction select) {
        VectorTree mask = emitter.hold(input(select, 0));
        return binary("vpor", binary("vpand", mask, input(select, 1)), binary("vpandn", mask, input(select, 2)));
    }
}
