package etude.target.tm;

import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.Selection;
import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Value;

/** Makes the operands and the plain arithmetic that all the rules need. */
final class Values {
    private final Selection selection;

    Values(Selection selection) {
        this.selection = selection;
    }

    /** The register of an input. Only {@code LDA} takes a constant, so one in a loop is loaded before the loop. */
    VirtualRegister of(Value value) {
        return selection.invariantRegisterOf(value);
    }

    VirtualRegister temporary() {
        return selection.function().newRegister(Primitive.I32, "");
    }

    Operand use(VirtualRegister value) {
        return selection.operands().use(value, Constraint.REGISTER);
    }

    Operand def(VirtualRegister value) {
        return selection.operands().def(value, Constraint.REGISTER);
    }

    Operand earlyDef(VirtualRegister value) {
        return selection.operands().earlyDef(value, Constraint.REGISTER);
    }

    void compute(TmOpcode opcode, VirtualRegister result, VirtualRegister left, VirtualRegister right) {
        selection.emit(new TmOperation.Compute(opcode, def(result), use(left), use(right)));
    }

    void add(VirtualRegister result, Value left, Value right) {
        if (right instanceof Constant.Int constant) {
            addConstant(result, left, (int) constant.value());
        } else if (left instanceof Constant.Int constant) {
            addConstant(result, right, (int) constant.value());
        } else {
            compute(TmOpcode.ADD, result, of(left), of(right));
        }
    }

    void subtract(VirtualRegister result, Value left, Value right) {
        if (right instanceof Constant.Int constant) {
            addConstant(result, left, (int) -constant.value());
        } else {
            compute(TmOpcode.SUB, result, of(left), of(right));
        }
    }

    private void addConstant(VirtualRegister result, Value value, int constant) {
        selection.emit(new TmOperation.AddConstant(def(result), use(of(value)), constant));
    }

    /** A register with {@code left - right}, which for a right operand of zero takes no instruction. */
    VirtualRegister difference(Value left, Value right) {
        if (right instanceof Constant.Int constant && constant.value() == 0) {
            return of(left);
        }
        VirtualRegister difference = temporary();
        subtract(difference, left, right);
        return difference;
    }
}
