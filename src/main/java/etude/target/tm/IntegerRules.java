package etude.target.tm;

import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Value;

/** Selects the arithmetic that cannot fail. {@code LDA} adds a constant without loading it first. */
final class IntegerRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;

    IntegerRules(InstructionSelection selection, ArgumentSelector arguments) {
        this.selection = selection;
        this.arguments = arguments;
    }

    void add(VirtualRegister result, Value left, Value right) {
        if (right instanceof Constant.Int constant) {
            addConstant(result, left, (int) constant.value());
        } else if (left instanceof Constant.Int constant) {
            addConstant(result, right, (int) constant.value());
        } else {
            compute(TmOpcode.ADD, result, arguments.of(left), arguments.of(right));
        }
    }

    void subtract(VirtualRegister result, Value left, Value right) {
        if (right instanceof Constant.Int constant) {
            addConstant(result, left, (int) -constant.value());
        } else {
            compute(TmOpcode.SUB, result, arguments.of(left), arguments.of(right));
        }
    }

    void multiply(VirtualRegister result, Value left, Value right) {
        compute(TmOpcode.MUL, result, arguments.of(left), arguments.of(right));
    }

    /** A register with {@code left - right}, which for a right operand of zero takes no instruction. */
    VirtualRegister difference(Value left, Value right) {
        if (right instanceof Constant.Int constant && constant.value() == 0) {
            return arguments.of(left);
        }
        VirtualRegister difference = selection.temporary(Primitive.I32);
        subtract(difference, left, right);
        return difference;
    }

    void compute(TmOpcode opcode, VirtualRegister result, VirtualRegister left, VirtualRegister right) {
        selection.emit(
                new TmOperation.Compute(opcode, arguments.def(result), arguments.use(left), arguments.use(right)));
    }

    private void addConstant(VirtualRegister result, Value value, int constant) {
        selection.emit(
                new TmOperation.AddConstant(arguments.def(result), arguments.use(arguments.of(value)), constant));
    }
}
