package etude.target.x86;

import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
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

    FloatRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    static boolean covers(Instruction instruction) {
        return switch (instruction.opcode()) {
            case ADD, SUB, MUL, DIV, NEG, SQRT -> instruction.type().isFloat();
            case CONVERT ->
                instruction.type().isFloat() || instruction.operand(0).type().isFloat();
            case EQ, NE -> instruction.operand(0).type().isFloat();
            default -> false;
        };
    }

    void select(Instruction instruction) {
        String stem = instruction.opcode().toString();
        switch (instruction.opcode()) {
            case ADD, MUL -> selection.emit(arguments.commutative(stem, instruction));
            case SUB, DIV -> {
                Allocated result = inPlace(instruction);
                selection.emit(
                        new Plain(stem, result.width(), arguments.registerOrMemory(instruction.operand(1)), result));
            }
            case SQRT -> {
                Allocated result = inPlace(instruction);
                selection.emit(new Plain(stem, result.width(), result, result));
            }
            case NEG -> negate(instruction);
            case CONVERT -> convert(instruction);
            default -> compareForEquality(instruction);
        }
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
        Value left = comparison.operand(0);
        VirtualRegister mask = selection.temporary(left.type());
        InstructionBuilder operands = selection.operands();
        Allocated both = new Allocated(operands.defInPlace(mask, Constraint.REGISTER, selection.registerOf(left)));
        String stem = comparison.is(Opcode.EQ) ? "cmpeq" : "cmpneq";
        selection.emit(new Plain(stem, both.width(), arguments.registerOrMemory(comparison.operand(1)), both));

        Allocated result = arguments.result(comparison);
        selection.emit(new Sequence(
                new Plain("movd", new Allocated(operands.use(mask, Constraint.REGISTER)), result),
                new Plain("andl", new Argument.Immediate(1), result)));
    }
}
