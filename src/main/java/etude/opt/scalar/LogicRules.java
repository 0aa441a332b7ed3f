package etude.opt.scalar;

import static etude.ir.Opcode.ADD;
import static etude.ir.Opcode.AND;
import static etude.ir.Opcode.NOT;
import static etude.ir.Opcode.OR;
import static etude.ir.Opcode.XOR;
import static etude.opt.scalar.Patterns.isConstant;
import static etude.opt.scalar.Patterns.match;
import static etude.opt.scalar.Patterns.otherOperand;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/** Identities of booleans, bits and selects. */
final class LogicRules {
    private final Algebra algebra;

    LogicRules(Algebra algebra) {
        this.algebra = algebra;
    }

    @Nullable
    Value not(Value a) {
        if (!(a instanceof Instruction inner)) {
            return null;
        }
        // not (not x)  =>  x
        if (inner.is(NOT)) {
            return inner.operand(0);
        }
        // not (x < y)  =>  x >= y
        if (Patterns.hasOpposite(inner)) {
            return algebra.binary(inner.opcode().negated(), inner.operand(0), inner.operand(1));
        }
        return null;
    }

    @Nullable
    Value connect(Opcode opcode, Value a, Value b) {
        // a & a, a | a  =>  a    and    a ^ a  =>  0
        if (a.equals(b)) {
            return opcode == XOR ? Constant.zero(a.type()) : a;
        }
        // a & 0  =>  0    and    a | 0, a ^ 0  =>  a
        if (isConstant(b, 0)) {
            return opcode == AND ? b : a;
        }
        // a & true  =>  a,    a | true  =>  true,    a ^ true  =>  not a
        if (b.equals(Constant.bool(true))) {
            return opcode == XOR ? algebra.unary(NOT, a) : opcode == AND ? a : b;
        }
        return null;
    }

    @Nullable
    Value select(Value condition, Value a, Value b) {
        if (a.equals(b) || isConstant(condition, 1)) {
            return a;
        }
        if (isConstant(condition, 0)) {
            return b;
        }
        // select (not c), a, b  =>  select c, b, a
        Instruction not = match(NOT, condition);
        if (not != null) {
            return algebra.select(not.operand(0), b, a);
        }
        return a.type() == Primitive.BOOL ? selectBoolean(condition, a, b) : selectNumber(condition, a, b);
    }

    // select c, true, b  =>  c | b,    select c, a, false  =>  c & a,    and their opposites
    private @Nullable Value selectBoolean(Value condition, Value a, Value b) {
        if (a instanceof Constant) {
            return isConstant(a, 1)
                    ? algebra.binary(OR, condition, b)
                    : algebra.binary(AND, algebra.unary(NOT, condition), b);
        }
        if (b instanceof Constant) {
            return isConstant(b, 0)
                    ? algebra.binary(AND, condition, a)
                    : algebra.binary(OR, algebra.unary(NOT, condition), a);
        }
        return null;
    }

    private @Nullable Value selectNumber(Value condition, Value a, Value b) {
        // select c, 1, 0  =>  convert c
        if (isConstant(a, 1) && isConstant(b, 0)) {
            return algebra.convert(condition, a.type());
        }
        // select c, b + 1, b  =>  b + convert c
        Value step = otherOperand(match(ADD, a), b);
        if (step != null && isConstant(step, 1)) {
            return algebra.binary(ADD, b, algebra.convert(condition, b.type()));
        }
        return null;
    }
}
