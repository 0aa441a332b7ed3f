package etude.opt.scalar;

import static etude.ir.Opcode.CONVERT;
import static etude.ir.Opcode.EQ;
import static etude.ir.Opcode.GE;
import static etude.ir.Opcode.LE;
import static etude.ir.Opcode.MUL;
import static etude.ir.Opcode.NE;
import static etude.ir.Opcode.NOT;
import static etude.ir.Opcode.REM;
import static etude.ir.Opcode.SUB;
import static etude.opt.scalar.Patterns.isConstant;
import static etude.opt.scalar.Patterns.match;
import static etude.opt.scalar.Patterns.matchWithConstant;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Identities of comparisons of anything but floats. */
final class ComparisonRules {
    private final Algebra algebra;

    ComparisonRules(Algebra algebra) {
        this.algebra = algebra;
    }

    @Nullable
    Value compare(Opcode opcode, Value a, Value b) {
        if (a.equals(b)) {
            return Constant.bool(opcode == EQ || opcode == LE || opcode == GE);
        }
        // Only equality survives moving a term to the other side: an order would be upset by wrapping.
        if (opcode != EQ && opcode != NE) {
            return null;
        }
        if (b instanceof Constant.Int constant) {
            return equalsConstant(opcode, a, constant);
        }
        if (b instanceof Constant.Null) {
            boolean isFresh =
                    a instanceof Instruction instruction && instruction.opcode().isAllocation();
            return isFresh ? Constant.bool(opcode == NE) : null;
        }
        Value divisible = asDivisibility(opcode, a, b);
        return divisible != null ? divisible : asDivisibility(opcode, b, a);
    }

    private @Nullable Value equalsConstant(Opcode opcode, Value a, Constant.Int b) {
        // a == true  =>  a    and    a == false  =>  not a
        if (a.type() == Primitive.BOOL) {
            return (opcode == EQ) == (b.value() != 0) ? a : algebra.unary(NOT, a);
        }
        // (convert c) == 1  =>  c == true
        Instruction conversion = match(CONVERT, a);
        if (conversion != null && conversion.operand(0).type() == Primitive.BOOL) {
            return isConstant(b, 0) || isConstant(b, 1)
                    ? algebra.binary(opcode, conversion.operand(0), Constant.bool(b.value() != 0))
                    : Constant.bool(opcode == NE);
        }
        // x - y == 0  =>  x == y
        Instruction difference = match(SUB, a);
        if (difference != null && isConstant(b, 0)) {
            return algebra.binary(opcode, difference.operand(0), difference.operand(1));
        }
        return null;
    }

    // x / c * c == x  =>  x % c == 0
    private @Nullable Value asDivisibility(Opcode opcode, Value multiple, Value x) {
        Instruction product = matchWithConstant(MUL, multiple);
        Instruction quotient = product != null ? match(Opcode.DIV, product.operand(0)) : null;
        if (product == null || quotient == null || !quotient.operands().equals(List.of(x, product.operand(1)))) {
            return null;
        }
        return algebra.binary(opcode, algebra.binary(REM, x, product.operand(1)), Constant.zero(x.type()));
    }
}
