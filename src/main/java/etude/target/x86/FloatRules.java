package etude.target.x86;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.analysis.Extremum;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Sequence;

/**
 * Selects arithmetic on floats, and conversions to and from them.
 *
 * <p>A scalar SSE instruction keeps the upper part of its destination, and so waits for whatever wrote that register
 * last. To avoid this false dependency, the destination is always either an input or freshly cleared.
 */
final class FloatRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final boolean hasAvx;

    FloatRules(InstructionSelection selection, ArgumentSelector arguments, boolean hasAvx) {
        this.hasAvx = hasAvx;
        this.selection = selection;
        this.arguments = arguments;
    }

    static boolean covers(Instruction instruction) {
        return switch (instruction.opcode()) {
            case ADD, SUB, MUL, DIV, NEG, SQRT -> instruction.type().isFloat();
            case CONVERT ->
                instruction.type().isFloat() || instruction.operand(0).type().isFloat();
            case EQ, NE -> instruction.operand(0).type().isFloat();
            case SELECT -> instruction.type().isFloat() && Extremum.of(instruction) != null;
            case RUNTIME ->
                switch (instruction.routine()) {
                    case ABS_F32, ABS_F64, MIN_F64, MAX_F64 -> true;
                    default -> false;
                };
            default -> false;
        };
    }

    void select(Instruction instruction) {
        String stem = instruction.opcode().toString();
        switch (instruction.opcode()) {
            case ADD, MUL -> commutative(stem, instruction);
            case SUB, DIV ->
                binary(stem, selection.registerOf(instruction), instruction.operand(0), instruction.operand(1));
            case SELECT -> {
                Extremum extremum = requireNonNull(Extremum.of(instruction));
                binary(extremum.abbreviation(), selection.registerOf(instruction), extremum.left(), extremum.right());
            }
            case RUNTIME -> routine(instruction);
            case SQRT -> {
                Allocated result = inPlace(instruction);
                selection.emit(new Plain(stem, result.width(), result, result));
            }
            case NEG -> negate(instruction);
            case CONVERT -> convert(instruction);
            default -> compareForEquality(instruction);
        }
    }

    private void commutative(String stem, Instruction instruction) {
        if (hasAvx) {
            ArgumentSelector.Pair pair = arguments.ordered(instruction);
            binary(stem, selection.registerOf(instruction), pair.left(), pair.right());
        } else {
            selection.emit(arguments.commutative(stem, instruction));
        }
    }

    // An SSE instruction overwrites its left operand, while the AVX form has a destination of its own.
    private void binary(String stem, VirtualRegister result, Value left, Value right) {
        Width width = Width.of(left);
        Argument source = arguments.registerOrMemory(right);
        if (hasAvx) {
            selection.emit(new Plain("v" + stem, width, source, arguments.register(left), arguments.result(result)));
        } else {
            selection.emit(new Plain(stem, width, source, inPlace(result, selection.registerOf(left))));
        }
    }

    private void routine(Instruction call) {
        if (call.routine() == Routine.MIN_F64 || call.routine() == Routine.MAX_F64) {
            minimumOrMaximum(call, call.routine() == Routine.MIN_F64);
        } else {
            long allButSign = call.type() == Primitive.F32 ? Integer.MAX_VALUE : Long.MAX_VALUE;
            selection.emit(new Plain("andps", VectorTree.splat(allButSign), inPlace(call)));
        }
    }

    // The instructions give their right operand if the two are equal or either is NaN. So both orders are computed.
    // Then `or` prefers -0.0 to 0.0 and keeps a NaN, while `and` prefers 0.0 and needs the NaN put back.
    private void minimumOrMaximum(Instruction call, boolean isMinimum) {
        String stem = isMinimum ? "min" : "max";
        VirtualRegister result = selection.registerOf(call);
        ArgumentSelector.Pair pair = arguments.ordered(call);
        if (pair.right() instanceof Constant.Real limit && Math.abs(limit.value()) > 0) {
            binary(stem, result, limit, pair.left());
            return;
        }
        VirtualRegister forward = temporary(stem, pair.left(), pair.right());
        VirtualRegister backward = temporary(stem, pair.right(), pair.left());
        if (isMinimum) {
            bitwise("orps", result, forward, backward);
        } else {
            VirtualRegister both = selection.temporary(Primitive.F64);
            bitwise("andps", both, forward, backward);
            bitwise("orps", result, both, temporary("cmpunord", pair.left(), pair.right()));
        }
    }

    private VirtualRegister temporary(String stem, Value left, Value right) {
        VirtualRegister result = selection.temporary(left.type());
        binary(stem, result, left, right);
        return result;
    }

    private void bitwise(String mnemonic, VirtualRegister result, VirtualRegister left, VirtualRegister right) {
        Allocated source = new Allocated(selection.operands().use(right, Constraint.REGISTER));
        selection.emit(new Plain(mnemonic, source, inPlace(result, left)));
    }

    private Allocated inPlace(VirtualRegister result, VirtualRegister input) {
        return new Allocated(selection.operands().defInPlace(result, Constraint.REGISTER, input));
    }

    private Allocated inPlace(Instruction instruction) {
        return arguments.resultInPlace(instruction, instruction.operand(0), Constraint.REGISTER);
    }

    // Subtracting from zero would give 0.0 for 0.0, where -0.0 is right.
    private void negate(Instruction negate) {
        Constant signBit = new Constant.Real((Primitive) negate.type(), -0.0);
        selection.emit(new Plain("xorps", arguments.register(signBit), inPlace(negate)));
    }

    private void convert(Instruction convert) {
        Value input = convert.operand(0);
        String to = Width.of(convert).suffix();
        if (!convert.type().isFloat()) {
            selection.emit(new X86Operation.Truncate(arguments.result(convert), arguments.register(input)));
        } else if (input.type().isFloat()) {
            Allocated result = inPlace(convert);
            selection.emit(new Plain("cvt" + Width.of(input).suffix() + "2" + to, result, result));
        } else {
            Allocated result = arguments.result(convert);
            selection.emit(new Sequence(
                    new Plain("xorps", result, result),
                    new Plain("cvtsi2" + to, Width.of(input), arguments.registerOrMemory(input), result)));
        }
    }

    // After ucomisd, equality would be a matter of two flags. A mask of all ones or all zeros is simpler.
    private void compareForEquality(Instruction comparison) {
        String stem = comparison.is(Opcode.EQ) ? "cmpeq" : "cmpneq";
        VirtualRegister mask = temporary(stem, comparison.operand(0), comparison.operand(1));
        Allocated result = arguments.result(comparison);
        selection.emit(new Sequence(
                new Plain("movd", new Allocated(selection.operands().use(mask, Constraint.REGISTER)), result),
                new Plain("andl", new Argument.Immediate(1), result)));
    }
}
