package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NOTHING;

import etude.front.k0.check.K0Type;
import etude.ir.Constant;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import java.util.ArrayList;
import java.util.List;

/** Converts values to strings, concatenates them and prints them. */
final class StringConversions {
    private final Builder code;
    private final NullableValues nullables;

    StringConversions(Builder code) {
        this.code = code;
        this.nullables = new NullableValues(code);
    }

    Value of(TypedValue part) {
        if (part.type().base() == NOTHING) {
            return Constant.utf8("null");
        }
        if (part.type().isNullable()) {
            return nullables.choose(
                    nullables.isNull(part), () -> Constant.utf8("null"), () -> of(nullables.nonNull(part)));
        }
        return switch ((K0Type.Simple) part.type()) {
            case INT, BYTE -> code.runtime(Routine.I64_TO_STRING, part.value());
            case DOUBLE -> code.runtime(Routine.F64_TO_STRING, part.value());
            case CHAR -> code.runtime(Routine.BYTE_TO_STRING, part.value());
            case BOOLEAN -> code.select(part.value(), Constant.utf8("true"), Constant.utf8("false"));
            default -> part.value();
        };
    }

    Value concatenate(List<TypedValue> parts) {
        List<Value> strings = new ArrayList<>();
        for (TypedValue part : parts) {
            strings.add(of(part));
        }
        if (strings.size() > 1) {
            LengthLimit.check(code, totalLength(strings));
        }
        return join(strings);
    }

    private Value totalLength(List<Value> strings) {
        Value total = code.length(strings.get(0));
        for (Value string : strings.subList(1, strings.size())) {
            total = code.binary(Opcode.ADD, total, code.length(string));
        }
        return total;
    }

    /** Joins the two halves recursively, so that each of n strings is copied only log n times. */
    private Value join(List<Value> strings) {
        if (strings.size() == 1) {
            return strings.get(0);
        }
        int half = strings.size() / 2;
        return code.runtime(
                Routine.CONCAT, join(strings.subList(0, half)), join(strings.subList(half, strings.size())));
    }

    /** Prints the parts one by one, which builds no string, and then an {@code ending}. */
    void print(List<TypedValue> parts, String ending) {
        StringBuilder known = new StringBuilder();
        for (TypedValue part : parts) {
            if (part.value() instanceof Constant.Text text) {
                known.append(text.bytes());
            } else {
                flush(known);
                print(part);
            }
        }
        flush(known.append(ending));
    }

    private void flush(StringBuilder bytes) {
        if (bytes.length() == 1) {
            code.runtime(Routine.PRINT_BYTE, Constant.i32(bytes.charAt(0)));
        } else if (!bytes.isEmpty()) {
            code.runtime(Routine.PRINT_STRING, new Constant.Text(bytes.toString()));
        }
        bytes.setLength(0);
    }

    private void print(TypedValue part) {
        if (part.type() == INT || part.type() == BYTE) {
            code.runtime(Routine.PRINT_I64, part.value());
        } else if (part.type() == CHAR) {
            code.runtime(Routine.PRINT_BYTE, code.convert(part.value(), Primitive.I32));
        } else {
            code.runtime(Routine.PRINT_STRING, of(part));
        }
    }
}
