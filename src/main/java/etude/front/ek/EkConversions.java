package etude.front.ek;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.I32;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;

/**
 * Emits ek's type conversions, both the implicit ones (coercions) and the casts.
 *
 * <p>An {@code int} that comes from a comparison or from logic stays an IR boolean until a number is needed, so a
 * conversion depends on the type that a value has in the IR.
 */
final class EkConversions {
    private static final Constant ZERO = Constant.zero(F32);
    private static final Constant LOWEST_INT = new Constant.Real(F32, -0x1p31);
    private static final Constant ABOVE_HIGHEST_INT = new Constant.Real(F32, 0x1p31);

    private final Builder code;

    EkConversions(Builder code) {
        this.code = code;
    }

    Value convert(Value value, EkType.Basic target, Span span) {
        code.at(span);
        Type type = Representation.of(target);
        if (type == BOOL) {
            return booleanValue(value);
        }
        if (value instanceof Constant.Int known) {
            return type == F32 ? new Constant.Real(F32, (float) known.value()) : Constant.integer(I32, known.value());
        }
        if (target == EkType.Basic.CINT && value.type() == F32) {
            requireIntRange(value);
        }
        return code.convert(value.type() == BOOL ? code.convert(value, I32) : value, type);
    }

    private void requireIntRange(Value real) {
        Block inside = code.newBlock("fits");
        Block outside = code.newBlock("overflow");
        // NaN fails both tests.
        Value isInRange = code.binary(
                Opcode.AND, code.binary(Opcode.GE, real, LOWEST_INT), code.binary(Opcode.LT, real, ABOVE_HIGHEST_INT));
        code.branch(isInRange, inside, outside);
        code.enter(outside);
        code.runtime(Routine.FAIL_ON_F32, "cannot convert {} to `cint`, which holds -2147483648 to 2147483647", real);
        // This is unreachable, but every block needs a terminator.
        code.fail("cannot convert this value to `cint`");
        code.enter(inside);
    }

    private Value booleanValue(Value value) {
        if (value instanceof Constant.Int known) {
            return Constant.bool(known.value() != 0);
        }
        if (value.type() == F32) {
            // NaN counts as false, though it is unequal to zero.
            return code.binary(Opcode.OR, code.binary(Opcode.LT, value, ZERO), code.binary(Opcode.GT, value, ZERO));
        }
        return value.type() == BOOL ? value : code.binary(Opcode.NE, value, 0);
    }
}
