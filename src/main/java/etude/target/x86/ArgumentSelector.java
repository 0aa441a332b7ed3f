package etude.target.x86;

import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.NativeAbi;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns IR values into the arguments of the next machine instruction, using immediates and addressing modes wherever it
 * can. An x86 instruction has room for one argument in memory, so a rule asks for at most one that may be.
 */
final class ArgumentSelector {
    /** The operands of a commutative operation, in the order that suits x86. */
    record Pair(Value left, Value right) {}

    private final InstructionSelection selection;
    private final InstructionBuilder operands;
    private final Map<Instruction, StackSlot> stackRecords = new HashMap<>();

    ArgumentSelector(InstructionSelection selection) {
        this.selection = selection;
        operands = selection.operands();
    }

    Allocated register(Value value) {
        return new Allocated(operands.use(selection.invariantRegisterOf(value), Constraint.REGISTER));
    }

    /** A register or a stack slot. */
    Allocated registerOrSlot(Value value) {
        return new Allocated(operands.use(selection.invariantRegisterOf(value), loosest(value)));
    }

    /** A {@link #registerOrSlot} with a hint to share the location of the result. */
    Allocated hintedRegisterOrSlot(Value value, Allocated result) {
        return new Allocated(
                operands.useWithHint(selection.invariantRegisterOf(value), loosest(value), result.operand()));
    }

    /** A {@link #registerOrSlot} that is still needed after the results are written. */
    Allocated lateRegisterOrSlot(Value value) {
        return new Allocated(operands.lateUse(selection.invariantRegisterOf(value), loosest(value)));
    }

    // Of the constants, only floats are kept in memory.
    private static Constraint loosest(Value value) {
        return value instanceof Constant && !value.type().isFloat() ? Constraint.REGISTER : Constraint.ANY;
    }

    /** A {@link #registerOrSlot}, or the memory that the value would be loaded from. */
    Argument registerOrMemory(Value value) {
        Instruction load = foldableLoad(value);
        return load != null ? address(load) : registerOrSlot(value);
    }

    /** An immediate, or else {@link #registerOrMemory}. */
    Argument any(Value value) {
        Immediate immediate = Immediate.of(value);
        return immediate != null ? immediate : registerOrMemory(value);
    }

    /** Like {@link #any}, but a register or a slot has a hint to share the location of the result. */
    Argument hintedAny(Value value, Allocated result) {
        boolean isRegisterOrSlot = Immediate.of(value) == null && foldableLoad(value) == null;
        return isRegisterOrSlot ? hintedRegisterOrSlot(value, result) : any(value);
    }

    Argument registerOrImmediate(Value value) {
        Immediate immediate = Immediate.of(value);
        return immediate != null ? immediate : register(value);
    }

    Allocated result(Value value) {
        return result(selection.registerOf(value));
    }

    Allocated result(VirtualRegister value) {
        return new Allocated(operands.def(value, Constraint.REGISTER));
    }

    /** A result whose register holds none of the inputs. */
    Allocated earlyResult(Value value) {
        return new Allocated(operands.earlyDef(selection.registerOf(value), Constraint.REGISTER));
    }

    /** The destination of a two-address instruction, which holds {@code input} at first. */
    Allocated resultInPlace(Value value, Value input, Constraint constraint) {
        return new Allocated(operands.defInPlace(selection.registerOf(value), constraint, selection.registerOf(input)));
    }

    /** Whether two operands should be exchanged, since only the right one can be an immediate or in memory. */
    boolean shouldExchange(Value left, Value right) {
        return !(right instanceof Constant) && (left instanceof Constant || foldableLoad(left) != null);
    }

    Pair ordered(Instruction commutative) {
        Value left = commutative.operand(0);
        Value right = commutative.operand(1);
        return shouldExchange(left, right) ? new Pair(right, left) : new Pair(left, right);
    }

    /** A commutative instruction with all its arguments. */
    X86Operation commutative(String stem, Instruction instruction) {
        Pair pair = ordered(instruction);
        Allocated result = result(instruction);
        String mnemonic = stem + result.width().suffix();
        return new X86Operation.Commutative(
                mnemonic, result, hintedRegisterOrSlot(pair.left(), result), hintedAny(pair.right(), result));
    }

    /** The load that yields a value, if an instruction of the value's own width can do it instead. */
    @Nullable
    Instruction foldableLoad(Value value) {
        if (value instanceof Instruction flag && flag.is(Opcode.HAS_VECTORS)) {
            // It never changes, so it can be read anywhere and needs no register.
            return flag;
        }
        Instruction instruction = selection.foldable(value);
        boolean isLoad = instruction != null
                && switch (instruction.opcode()) {
                    case GET_FIELD, GET_GLOBAL, LENGTH -> true;
                    case GET_ELEMENT -> instruction.type() != Primitive.BOOL;
                    default -> false;
                };
        return isLoad ? instruction : null;
    }

    /** The memory that an instruction reads or writes. */
    Argument address(Instruction access) {
        return switch (access.opcode()) {
            case GET_GLOBAL, SET_GLOBAL -> new Argument.Static(NativeAbi.symbol(access.global()));
            case GET_FIELD, SET_FIELD -> field(access.operand(0), access.field());
            case LENGTH -> new Address(register(access.operand(0)).operand(), NativeAbi.LENGTH_OFFSET);
            case GET_BYTE, GET_ELEMENT, SET_ELEMENT, GET_VECTOR, SET_VECTOR -> element(access);
            case HAS_VECTORS -> new Argument.Static(NativeAbi.HAS_AVX2);
            default -> throw new IllegalArgumentException(access.opcode() + " does not access memory");
        };
    }

    Argument field(Value record, int field) {
        if (!(record instanceof Instruction instruction && instruction.is(Opcode.STACK_RECORD))) {
            return new Address(register(record).operand(), NativeAbi.fieldOffset(field));
        }
        // Even a record without fields takes a slot, so that its address is its own.
        StackSlot first = stackRecords.computeIfAbsent(
                instruction, key -> selection.function().newRecord(Math.max(1, key.operandCount())));
        return new Argument.Placed(new StackSlot(first.area(), first.index() + field), Width.QUAD);
    }

    // a[5] -> 48(a)     a[i] -> 8(a,i,8)     a[i + 1] -> 16(a,i,8)
    private Address element(Instruction access) {
        Value array = access.operand(0);
        Value index = access.operand(1);
        int size = array.type() instanceof ArrayType type ? NativeAbi.elementSize(type.element()) : 1;
        Operand base = register(array).operand();
        Integer displacement = displacement(index, size);
        if (displacement != null) {
            return new Address(base, displacement);
        }
        // A vector loop has no bounds checks, so even an index with several uses is needed only for addresses.
        Instruction sum = access.usesVectors() ? selection.nearby(index) : selection.foldable(index);
        displacement = sum == null || !sum.is(Opcode.ADD) ? null : displacement(sum.operand(1), size);
        if (sum != null && displacement != null) {
            return new Address(base, register(sum.operand(0)).operand(), size, displacement);
        }
        return new Address(base, register(index).operand(), size, NativeAbi.ELEMENTS_OFFSET);
    }

    private static @Nullable Integer displacement(Value index, int size) {
        Immediate constant = Immediate.of(index);
        if (constant == null) {
            return null;
        }
        long displacement = NativeAbi.ELEMENTS_OFFSET + constant.value() * size;
        return Immediate.fits(displacement) ? (int) displacement : null;
    }
}
