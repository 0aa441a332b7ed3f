package etude.opt.scalar;

import static etude.ir.Opcode.ADD;
import static etude.ir.Opcode.DIV;
import static etude.ir.Opcode.MUL;
import static etude.ir.Opcode.NEG;
import static etude.ir.Opcode.REM;
import static etude.ir.Opcode.SUB;
import static etude.opt.scalar.Patterns.isConstant;
import static etude.opt.scalar.Patterns.match;
import static etude.opt.scalar.Patterns.matchWithConstant;
import static etude.opt.scalar.Patterns.otherOperand;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identities of integers. Wrapping arithmetic is a ring, so they hold for every value, overflow or not. */
final class ArithmeticRules {
    private final Algebra algebra;

    ArithmeticRules(Algebra algebra) {
        this.algebra = algebra;
    }

    @Nullable
    Value add(Value a, Value b) {
        // a + 0  =>  a
        if (isConstant(b, 0)) {
            return a;
        }
        // a + (-x)  =>  a - x
        Instruction negation = match(NEG, b);
        if (negation != null) {
            return algebra.binary(SUB, a, negation.operand(0));
        }
        // (x - b) + b  =>  x
        Instruction difference = match(SUB, a);
        if (difference != null && difference.operand(1).equals(b)) {
            return difference.operand(0);
        }
        // b * c + b  =>  b * (c + 1)
        Instruction product = matchWithConstant(MUL, a);
        if (product != null && product.operand(0).equals(b)) {
            return algebra.binary(MUL, b, algebra.binary(ADD, product.operand(1), Constant.integer(b.type(), 1)));
        }
        // (b + b) + b  =>  b * 3
        if (b.equals(otherOperand(match(ADD, a), b))) {
            return algebra.binary(MUL, b, Constant.integer(b.type(), 3));
        }
        return gatherConstants(ADD, a, b);
    }

    @Nullable
    Value subtract(Value a, Value b) {
        // a - a  =>  0
        if (a.equals(b)) {
            return Constant.zero(a.type());
        }
        // 0 - b  =>  -b
        if (isConstant(a, 0)) {
            return algebra.unary(NEG, b);
        }
        // a - c  =>  a + (-c), which the rules for addition then know; and a - (-x)  =>  a + x
        if (b instanceof Constant || match(NEG, b) != null) {
            return algebra.binary(ADD, a, algebra.unary(NEG, b));
        }
        // (x + b) - b  =>  x
        Value addend = otherOperand(match(ADD, a), b);
        return addend != null ? addend : asRemainder(a, b);
    }

    // a - a / d * d  =>  a % d, which is how a language without a remainder operator has to spell it
    private @Nullable Value asRemainder(Value a, Value b) {
        Instruction product = match(MUL, b);
        for (int side = 0; product != null && side < 2; side++) {
            Instruction quotient = match(DIV, product.operand(side));
            Value divisor = product.operand(1 - side);
            if (quotient != null && quotient.operands().equals(List.of(a, divisor))) {
                return algebra.binary(REM, a, divisor);
            }
        }
        return null;
    }

    @Nullable
    Value multiply(Value a, Value b) {
        // a * 0  =>  0
        if (isConstant(b, 0)) {
            return b;
        }
        Value simpler = byUnit(a, b);
        return simpler != null ? simpler : gatherConstants(MUL, a, b);
    }

    @Nullable
    Value divide(Value a, Value b) {
        return byUnit(a, b);
    }

    // a * 1, a / 1  =>  a    and    a * -1, a / -1  =>  -a
    private @Nullable Value byUnit(Value a, Value b) {
        if (isConstant(b, 1)) {
            return a;
        }
        return isConstant(b, -1) ? algebra.unary(NEG, a) : null;
    }

    // a % 1, a % -1  =>  0
    @Nullable
    Value remainder(Value a, Value b) {
        return isConstant(b, 1) || isConstant(b, -1) ? Constant.zero(a.type()) : null;
    }

    // -(-x)  =>  x, for floats too
    @Nullable
    Value negate(Value a) {
        Instruction negation = match(NEG, a);
        return negation != null ? negation.operand(0) : null;
    }

    // (x + c) + d  =>  x + (c + d), and the same for products
    private @Nullable Value gatherConstants(Opcode opcode, Value a, Value b) {
        Instruction inner = matchWithConstant(opcode, a);
        if (inner == null || !(b instanceof Constant)) {
            return null;
        }
        return algebra.binary(opcode, inner.operand(0), algebra.binary(opcode, inner.operand(1), b));
    }
}
