package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.NOTHING;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.STRING;

import etude.front.k0.check.K0Type;
import etude.front.k0.syntax.Operator;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Builder;
import java.util.List;
import java.util.function.Supplier;

/** Boxes and unboxes nullable values. Also emits the comparisons and the bounds checks. */
final class NullableValues {
    private final Builder code;

    NullableValues(Builder code) {
        this.code = code;
    }

    /**
     * Boxes or unboxes a value as the target type requires. If that type is not nullable, the value must not be null.
     */
    Value convert(TypedValue from, K0Type to) {
        if (from.type().base() == NOTHING) {
            return Representation.zero(to);
        }
        if (Representation.isBoxed(from.type()) == Representation.isBoxed(to)) {
            return from.value();
        }
        return Representation.isBoxed(to) ? code.newRecord(from.value()) : code.getField(from.value(), 0);
    }

    /** Converts a value that is known not to be null to its non-null type. */
    TypedValue nonNull(TypedValue nullable) {
        return new TypedValue(
                convert(nullable, nullable.type().base()), nullable.type().base());
    }

    Value isNull(TypedValue operand) {
        return operand.type() instanceof K0Type.OrNull
                ? code.binary(Opcode.EQ, operand.value(), Representation.zero(operand.type()))
                : Constant.bool(operand.type() == NULL);
    }

    /** Emits a branch that computes one of two values. */
    Value choose(Value condition, Supplier<Value> ifTrue, Supplier<Value> ifFalse) {
        Block then = code.newBlock("then");
        Block otherwise = code.newBlock("else");
        Block join = code.newBlock("join");
        code.branch(condition, then, otherwise);
        code.enter(then);
        Value first = ifTrue.get();
        Value result = join.addParameter(first.type(), "");
        code.jump(new Edge(join, List.of(first)));
        code.enter(otherwise);
        code.jump(new Edge(join, List.of(ifFalse.get())));
        code.enter(join);
        return result;
    }

    Value compare(TypedValue left, Operator operator, TypedValue right) {
        if (operator.isEquality()) {
            Value equal = equal(left, right, operator == Operator.EQUAL || operator == Operator.NOT_EQUAL);
            return operator.opcode() == Opcode.EQ ? equal : code.unary(Opcode.NOT, equal);
        }
        if (left.type() == STRING) {
            return code.binary(operator.opcode(), code.runtime(Routine.STRING_COMPARE, left.value(), right.value()), 0);
        }
        Type number = left.type() == BOOLEAN ? Primitive.I64 : left.value().type();
        return code.binary(operator.opcode(), code.convert(left.value(), number), code.convert(right.value(), number));
    }

    /** Whether two values are equal. Strings are compared {@code byContent} or else by identity. */
    Value equal(TypedValue left, TypedValue right, boolean byContent) {
        if (left.type().base() == NOTHING || right.type().base() == NOTHING) {
            return isNull(left.type().base() == NOTHING ? right : left);
        }
        boolean isText = byContent && left.type().base() == STRING;
        if (left.type().isNullable() && (isText || Representation.isBoxed(left.type()))) {
            return choose(isNull(left), () -> isNull(right), () -> equal(right, nonNull(left), byContent));
        }
        if (right.type().isNullable() && (isText || Representation.isBoxed(right.type()))) {
            return equal(right, left, byContent);
        }
        return isText
                ? code.runtime(Routine.STRING_EQUAL, left.value(), right.value())
                : code.binary(Opcode.EQ, left.value(), right.value());
    }

    void checkIndex(Value arrayOrString, Value index) {
        Value length = code.length(arrayOrString);
        String what = arrayOrString.type() == Primitive.STRING ? "a string of length {}" : "an array of size {}";
        code.check(code.binary(Opcode.BELOW, index, length), "index {} is out of bounds for " + what, index, length);
    }

    /** An element of an array, or a character of a string. */
    Value element(Value arrayOrString, Value index) {
        checkIndex(arrayOrString, index);
        return arrayOrString.type() == Primitive.STRING
                ? code.getByte(arrayOrString, index)
                : code.getElement(arrayOrString, index);
    }

    /** The low 8 bits of a number, as a {@code Char}. */
    Value toChar(Value number) {
        return code.binary(Opcode.AND, number, 0xFF);
    }
}
