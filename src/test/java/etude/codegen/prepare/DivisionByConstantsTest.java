package etude.codegen.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Arithmetic;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DivisionByConstantsTest {
    private static final Span SPAN = new Span(0, 0);

    @Property(tries = 300, seed = "1")
    void agreesWithDivisionForAnyDivisor(
            @ForAll long bits, @ForAll @IntRange(max = 63) int shift, @ForAll long dividend) {
        checkDivisor(bits >> shift, dividend);
    }

    @Test
    void agreesWithDivisionForSmallDivisorsAndAroundPowersOfTwo() {
        for (long divisor = -130; divisor <= 130; divisor++) {
            checkDivisor(divisor, 123_456_789_123L);
        }
        for (int k = 7; k < 64; k++) {
            for (long divisor : List.of((1L << k) - 1, 1L << k, (1L << k) + 1, -(1L << k))) {
                checkDivisor(divisor, -987_654_321_987L);
            }
        }
    }

    private static void checkDivisor(long bits, long dividend) {
        for (Primitive type : List.of(Primitive.I32, Primitive.I64)) {
            long d = Arithmetic.wrap(type, bits);
            if (d != 0) {
                for (Opcode opcode : List.of(Opcode.DIV, Opcode.REM, Opcode.EQ, Opcode.NE)) {
                    check(opcode, type, d, dividend);
                }
            }
        }
    }

    /** A comparison stands for that of the remainder with zero. */
    private static void check(Opcode opcode, Primitive type, long d, long dividend) {
        Function function = function(opcode, type, d);
        long[] dividends = hardDividends(type, d, dividend);
        long[] expected =
                Arrays.stream(dividends).map(x -> evaluate(function, x)).toArray();
        DivisionByConstants.run(function);
        assertThat(function.instructions()).noneMatch(each -> each.is(Opcode.DIV) || each.is(Opcode.REM));
        assertThat(Arrays.stream(dividends).map(x -> evaluate(function, x)).toArray())
                .as("%s %s by %d", type, opcode, d)
                .isEqualTo(expected);
    }

    // A wrong multiplier shows first next to the greatest multiples of the divisor.
    private static long[] hardDividends(Primitive type, long d, long other) {
        long max = type == Primitive.I32 ? Integer.MAX_VALUE : Long.MAX_VALUE;
        return Arrays.stream(new long[] {0, d, max, max / d * d, other, other / d * d})
                .flatMap(x -> Arrays.stream(new long[] {x - 1, x, x + 1, -x - 1, -x, -x + 1}))
                .map(x -> Arithmetic.wrap(type, x))
                .toArray();
    }

    private static Function function(Opcode opcode, Primitive type, long d) {
        FunctionType signature = new FunctionType(List.of(type), opcode.isComparison() ? Primitive.BOOL : type);
        Function function = new Program(new SourceFile("", "")).newFunction("f", signature, SPAN);
        Emitter out = new Emitter(function.entry(), SPAN);
        Value result = out.binary(
                opcode == Opcode.DIV ? opcode : Opcode.REM,
                function.parameters().get(0),
                d);
        out.returnValue(opcode.isComparison() ? out.binary(opcode, result, 0) : result);
        return function;
    }

    private static long evaluate(Function function, long argument) {
        long[] values = new long[function.localCount()];
        values[function.parameters().get(0).id()] = argument;
        for (Instruction instruction : function.entry().body()) {
            long[] in = instruction.operands().stream()
                    .mapToLong(value -> valueOf(value, values))
                    .toArray();
            Primitive type = (Primitive) instruction.operand(0).type();
            values[instruction.id()] = switch (in.length) {
                case 1 -> Arithmetic.unary(instruction.opcode(), type, in[0]);
                case 2 -> Arithmetic.binary(instruction.opcode(), type, in[0], in[1]);
                default -> in[0] != 0 ? in[1] : in[2];
            };
        }
        return valueOf(function.entry().terminator().operand(0), values);
    }

    private static long valueOf(Value value, long[] values) {
        return value instanceof Local local ? values[local.id()] : Arithmetic.encode((Constant) value);
    }
}
