package etude.target.x86;

import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.ArgumentSelector.Pair;
import etude.target.x86.X86Operation.Plain;
import org.jspecify.annotations.Nullable;

/** Selects wrapping arithmetic and logic on integers and booleans. */
final class IntegerRules {
    /** {@code value * factor}. */
    private record Scaled(Value value, int factor) {}

    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    IntegerRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    void add(Instruction add) {
        Pair pair = arguments.ordered(add);
        Immediate constant = Immediate.of(pair.right());
        if (constant != null) {
            addConstant(add, pair.left(), constant);
        } else if (!addScaled(add, pair.left(), pair.right(), 0)) {
            Allocated result = arguments.result(add);
            selection.emit(new X86Operation.Add(
                    result,
                    arguments.hintedRegisterOrSlot(pair.left(), result),
                    arguments.hintedAny(pair.right(), result)));
        }
    }

    // x + y + 1 -> lea 1(x,y)     x * 3 + 1 -> lea 1(x,x,2)
    private void addConstant(Instruction add, Value x, Immediate constant) {
        int displacement = (int) constant.value();
        Instruction sum = selection.foldable(x, Opcode.ADD);
        Scaled multiple = foldableMultiple(x);
        if (sum != null && isPlain(sum.operand(0)) && isPlain(sum.operand(1))) {
            if (!addScaled(add, sum.operand(0), sum.operand(1), displacement)) {
                lea(add, sum.operand(0), new Scaled(sum.operand(1), 1), displacement);
            }
        } else if (multiple == null || !multiplyByLea(add, multiple, displacement)) {
            Allocated result = arguments.result(add);
            selection.emit(new X86Operation.Add(result, arguments.hintedRegisterOrSlot(x, result), constant));
        }
    }

    private boolean isPlain(Value value) {
        return !(value instanceof Constant) && arguments.foldableLoad(value) == null;
    }

    // x + y * 4 -> lea (x,y,4)
    private boolean addScaled(Instruction add, Value left, Value right, int displacement) {
        return addScaledRight(add, left, right, displacement) || addScaledRight(add, right, left, displacement);
    }

    private boolean addScaledRight(Instruction add, Value base, Value index, int displacement) {
        Scaled scaled = foldableMultiple(index);
        if (scaled == null || !isScale(scaled.factor())) {
            return false;
        }
        lea(add, base, scaled, displacement);
        return true;
    }

    private boolean multiplyByLea(Instruction instruction, Scaled multiple, int displacement) {
        if (isScale(multiple.factor() - 1)) {
            lea(instruction, multiple.value(), new Scaled(multiple.value(), multiple.factor() - 1), displacement);
        } else if (isScale(multiple.factor())) {
            lea(instruction, null, multiple, displacement);
        } else {
            return false;
        }
        return true;
    }

    private void lea(Instruction instruction, @Nullable Value base, Scaled index, int displacement) {
        Operand baseRegister = base == null ? null : arguments.register(base).operand();
        Operand indexRegister = arguments.register(index.value()).operand();
        Address address = new Address(baseRegister, indexRegister, index.factor(), displacement);
        selection.emit(new Plain("lea", Width.of(instruction), address, arguments.result(instruction)));
    }

    private static boolean isScale(long factor) {
        return factor == 1 || factor == 2 || factor == 4 || factor == 8;
    }

    /** The value as a small multiple of another, if it is one that nothing else needs. */
    private @Nullable Scaled foldableMultiple(Value value) {
        Instruction instruction = selection.foldable(value);
        if (instruction == null || !(instruction.is(Opcode.SHL) || instruction.is(Opcode.MUL))) {
            return null;
        }
        if (!(instruction.operand(1) instanceof Constant.Int constant)) {
            return null;
        }
        long factor = instruction.is(Opcode.SHL) ? 1L << constant.value() : constant.value();
        return factor > 1 && factor <= 9 ? new Scaled(instruction.operand(0), (int) factor) : null;
    }

    void subtract(Instruction subtract) {
        Immediate constant = Immediate.of(subtract.operand(1));
        if (constant != null && Immediate.fits(-constant.value())) {
            addConstant(subtract, subtract.operand(0), new Immediate(-constant.value()));
            return;
        }
        Allocated result = arguments.resultInPlace(subtract, subtract.operand(0), Constraint.REGISTER);
        selection.emit(new Plain("sub", result.width(), arguments.any(subtract.operand(1)), result));
    }

    void multiply(Instruction multiply) {
        Pair pair = arguments.ordered(multiply);
        Immediate constant = Immediate.of(pair.right());
        if (constant == null) {
            selection.emit(arguments.commutative("imul", multiply));
        } else if (constant.value() > 0 && Long.bitCount(constant.value()) == 1) {
            shift("shl", multiply, pair.left(), Long.numberOfTrailingZeros(constant.value()));
        } else if (!multiplyByLea(multiply, new Scaled(pair.left(), (int) constant.value()), 0)) {
            Argument factor = arguments.registerOrMemory(pair.left());
            selection.emit(new Plain("imul", Width.of(multiply), constant, factor, arguments.result(multiply)));
        }
    }

    void bitwise(Instruction instruction) {
        selection.emit(arguments.commutative(instruction.opcode().toString(), instruction));
    }

    void unary(Instruction instruction) {
        Allocated result = arguments.resultInPlace(instruction, instruction.operand(0), Constraint.ANY);
        selection.emit(
                instruction.is(Opcode.NEG)
                        ? new Plain("neg", result.width(), result)
                        : new Plain("xorl", new Immediate(1), result));
    }

    void shift(Instruction shift) {
        int count = (int) ((Constant.Int) shift.operand(1)).value();
        Instruction product = selection.foldable(shift.operand(0), Opcode.MUL_HIGH);
        if (product != null && shift.is(Opcode.SAR) && shift.type() == Primitive.I32) {
            multiplyHigh32(shift, product, count);
        } else {
            shift(shift.opcode().toString(), shift, shift.operand(0), count);
        }
    }

    private void shift(String stem, Instruction instruction, Value input, int count) {
        if (stem.equals("shl") && count == 1) {
            Allocated result = arguments.result(instruction);
            Allocated half = arguments.hintedRegisterOrSlot(input, result);
            selection.emit(new X86Operation.Add(result, half, half));
            return;
        }
        Allocated result = arguments.resultInPlace(instruction, input, Constraint.ANY);
        selection.emit(new Plain(stem, result.width(), new Immediate(count), result));
    }

    void convert(Instruction convert) {
        Value input = convert.operand(0);
        if (Width.of(input) == Width.QUAD || Width.of(convert) == Width.LONG) {
            arguments.resultInPlace(convert, input, Constraint.ANY);
            selection.emit(MachineOperation.Common.COPY);
        } else {
            selection.emit(new Plain("movslq", arguments.registerOrMemory(input), arguments.result(convert)));
        }
    }

    void multiplyHigh(Instruction product) {
        if (product.type() == Primitive.I32) {
            multiplyHigh32(product, product, 0);
            return;
        }
        Pair pair = arguments.ordered(product);
        selection.operands().useFixed(selection.registerOf(pair.right()), X86Machine.RAX);
        selection.operands().defFixed(selection.registerOf(product), X86Machine.RDX);
        selection.emit(new Plain("imulq", arguments.registerOrSlot(pair.left())), RegisterSet.of(X86Machine.RAX));
    }

    // The whole product of two i32 fits in one register, so one shift takes its upper half and shifts that too.
    private void multiplyHigh32(Instruction instruction, Instruction product, int count) {
        Pair pair = arguments.ordered(product);
        InstructionBuilder operands = selection.operands();
        VirtualRegister left = widen(pair.left());
        VirtualRegister whole = selection.temporary(Primitive.I64);
        Immediate constant = Immediate.of(pair.right());
        if (constant != null) {
            Allocated result = new Allocated(operands.defInPlace(whole, Constraint.REGISTER, left));
            selection.emit(new Plain("imulq", constant, result));
        } else {
            Allocated right = new Allocated(operands.use(widen(pair.right()), Constraint.ANY));
            selection.emit(
                    new Plain("imulq", right, new Allocated(operands.defInPlace(whole, Constraint.REGISTER, left))));
        }
        Operand result = operands.defInPlace(selection.registerOf(instruction), Constraint.REGISTER, whole);
        selection.emit(new Plain("sarq", new Immediate(Integer.SIZE + count), new Allocated(result, Width.QUAD)));
    }

    private VirtualRegister widen(Value value) {
        VirtualRegister wide = selection.temporary(Primitive.I64);
        selection.emit(new Plain("movslq", arguments.registerOrSlot(value), arguments.result(wide)));
        return wide;
    }
}
