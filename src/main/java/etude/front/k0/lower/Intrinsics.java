package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;

import etude.front.k0.check.Intrinsic;
import etude.front.k0.check.K0Type;
import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import java.util.ArrayList;
import java.util.List;

/** Translates each {@link Intrinsic} of the library to the IR. */
final class Intrinsics {
    private final Builder code;
    private final NullableValues nullables;
    private final StringConversions strings;
    private final RandomGenerator random;

    Intrinsics(Builder code, RandomGenerator random) {
        this.code = code;
        this.nullables = new NullableValues(code);
        this.strings = new StringConversions(code);
        this.random = random;
    }

    /** For printing, the {@code arguments} are the parts of the text. */
    Value apply(Intrinsic intrinsic, List<TypedValue> arguments, K0Type result) {
        List<Value> all = new ArrayList<>();
        for (TypedValue argument : arguments) {
            all.add(argument.value());
        }
        return switch (intrinsic) {
            case PRINT, PRINT_LINE -> {
                strings.print(arguments, intrinsic == Intrinsic.PRINT ? "" : "\n");
                yield Representation.NO_VALUE;
            }
            case READ_LINE -> readLine();
            case READ_LINE_OR_NULL -> code.runtime(Routine.READ_LINE);
            case LENGTH -> code.length(all.get(0));
            case CHAR_AT -> nullables.element(all.get(0), all.get(1));
            case EQUALS -> nullables.equal(arguments.get(0), arguments.get(1), true);
            case SUBSTRING -> substring(all);
            case ARRAY_OF -> arrayOf(arguments, ((K0Type.Array) result).element());
            case TEXT -> strings.of(arguments.get(0));
            case CONVERT -> code.convert(all.get(0), Representation.of(result));
            case TO_BYTE -> toByte(all.get(0));
            case TO_CHAR -> nullables.toChar(all.get(0));
            case PARSE -> parse(all.get(0), result);
            case PARSE_OR_NULL -> parseOrNull(all.get(0), result);
            case ABS -> result == DOUBLE ? code.runtime(Routine.ABS_F64, all.get(0)) : abs(all.get(0));
            case MIN -> minOrMax(Opcode.LT, Routine.MIN_F64, all.get(0), all.get(1));
            case MAX -> minOrMax(Opcode.GT, Routine.MAX_F64, all.get(0), all.get(1));
            case POW -> code.runtime(Routine.POW, all.get(0), code.convert(all.get(1), Primitive.F64));
            case SIN -> code.runtime(Routine.SIN, all.get(0));
            case COS -> code.runtime(Routine.COS, all.get(0));
            case TAN -> code.runtime(Routine.TAN, all.get(0));
            case SQRT -> code.unary(Opcode.SQRT, all.get(0));
            case PI -> new Constant.Real(Primitive.F64, Math.PI);
            case NEW_RANDOM ->
                all.isEmpty() ? RandomGenerator.unseeded(code) : RandomGenerator.seeded(code, all.get(0));
            case NEXT_INT -> random.nextInt(code, all.get(0), all.subList(1, all.size()));
            case SHARED_NEXT_INT -> random.nextInt(code, random.shared(code), all);
        };
    }

    private Value readLine() {
        Value line = code.runtime(Routine.READ_LINE);
        code.check(
                code.binary(Opcode.NE, line, Constant.zero(Primitive.STRING)),
                "`readln` needs another line, but the input has ended");
        return line;
    }

    private Value substring(List<Value> arguments) {
        Value length = code.length(arguments.get(0));
        Value from = arguments.get(1);
        Value to = arguments.size() > 2 ? arguments.get(2) : length;
        Value isOrdered = code.binary(Opcode.AND, code.binary(Opcode.GE, from, 0), code.binary(Opcode.LE, from, to));
        code.check(
                code.binary(Opcode.AND, isOrdered, code.binary(Opcode.LE, to, length)),
                "a string of length {} has no substring from {} to {}",
                length,
                from,
                to);
        return code.runtime(Routine.SUBSTRING, arguments.get(0), from, to);
    }

    private Value arrayOf(List<TypedValue> elements, K0Type type) {
        Value array = code.newArray(Representation.of(type), Constant.i64(elements.size()));
        for (int i = 0; i < elements.size(); i++) {
            code.setElement(array, Constant.i64(i), nullables.convert(elements.get(i), type));
        }
        return array;
    }

    private Value toByte(Value number) {
        int upperBits = Long.SIZE - Byte.SIZE;
        return code.binary(Opcode.SAR, code.binary(Opcode.SHL, number, upperBits), upperBits);
    }

    private Value parse(Value text, K0Type type) {
        return type == INT
                ? code.runtime(Routine.PARSE_I64, "cannot convert `{}` to an `Int`", text)
                : code.runtime(Routine.PARSE_F64, "cannot convert `{}` to a `Double`", text);
    }

    private Value parseOrNull(Value text, K0Type type) {
        return nullables.choose(
                code.runtime(type.base() == INT ? Routine.IS_I64 : Routine.IS_F64, text),
                () -> nullables.convert(new TypedValue(parse(text, type.base()), type.base()), type),
                () -> Representation.zero(type));
    }

    private Value abs(Value number) {
        return code.select(code.binary(Opcode.LT, number, 0), code.unary(Opcode.NEG, number), number);
    }

    private Value minOrMax(Opcode comparison, Routine forDoubles, Value a, Value b) {
        return a.type().isFloat() ? code.runtime(forDoubles, a, b) : code.select(code.binary(comparison, a, b), a, b);
    }
}
