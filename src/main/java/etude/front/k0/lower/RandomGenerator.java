package etude.front.k0.lower;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.RecordType;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code Random}, written in the IR. It is the linear congruential generator of 48 bits that the documentation of
 * {@code java.util.Random} specifies (Knuth, "The Art of Computer Programming", volume 2, section 3.2.1).
 */
final class RandomGenerator {
    static final RecordType STATE = RecordType.of(Primitive.I64);

    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long ADDEND = 0xB;
    private static final int STATE_BITS = 48;
    private static final long MASK = (1L << STATE_BITS) - 1;

    private final Program program;
    private @Nullable Global shared;
    private @Nullable Function below;

    RandomGenerator(Program program) {
        this.program = program;
    }

    static Value seeded(Builder code, Value seed) {
        return code.newRecord(code.binary(Opcode.AND, code.binary(Opcode.XOR, seed, MULTIPLIER), MASK));
    }

    static Value unseeded(Builder code) {
        return seeded(code, code.runtime(Routine.RANDOM_SEED));
    }

    /** The generator for {@code Random.nextInt}, which is created when it is first needed. */
    Value shared(Builder code) {
        if (shared == null) {
            shared = program.newGlobal("random.shared", STATE);
        }
        Global global = shared;
        Value known = code.getGlobal(global);
        Supplier<Value> first = () -> {
            Value generator = unseeded(code);
            code.setGlobal(global, generator);
            return generator;
        };
        return new NullableValues(code).choose(code.binary(Opcode.EQ, known, Constant.zero(STATE)), first, () -> known);
    }

    /** Any 32-bit value, or with one of the {@code bounds} a value in {@code 0..<n}, or with two in {@code a..<b}. */
    Value nextInt(Builder code, Value generator, List<Value> bounds) {
        if (bounds.isEmpty()) {
            Value atTop = code.binary(Opcode.SHL, step(code, generator), Long.SIZE - STATE_BITS);
            return code.binary(Opcode.SAR, atTop, Integer.SIZE);
        }
        Value limit = bounds.get(bounds.size() - 1);
        if (bounds.size() == 1) {
            code.check(isCount(code, limit), "`nextInt` needs a bound from 1 to 2147483647, not {}", limit);
            return code.call(below(code.span()), List.of(generator, limit));
        }
        Value from = bounds.get(0);
        Value count = code.binary(Opcode.SUB, limit, from);
        Value isLegal = code.binary(Opcode.AND, code.binary(Opcode.LT, from, limit), isCount(code, count));
        code.check(isLegal, "`nextInt` needs a range of 1 to 2147483647 numbers, not {}..<{}", from, limit);
        return code.binary(Opcode.ADD, from, code.call(below(code.span()), List.of(generator, count)));
    }

    private static Value isCount(Builder code, Value count) {
        return code.binary(Opcode.BELOW, code.binary(Opcode.SUB, count, 1), Integer.MAX_VALUE);
    }

    private static Value step(Builder code, Value generator) {
        Value product = code.binary(Opcode.MUL, code.getField(generator, 0), MULTIPLIER);
        Value state = code.binary(Opcode.AND, code.binary(Opcode.ADD, product, ADDEND), MASK);
        code.setField(generator, 0, state);
        return state;
    }

    private Function below(Span use) {
        if (below == null) {
            below = program.newFunction(
                    "random.below", new FunctionType(List.of(STATE, Primitive.I64), Primitive.I64), use);
            writeBelow(
                    new Builder(below),
                    below.parameters().get(0),
                    below.parameters().get(1));
        }
        return below;
    }

    /** Draws 31 bits. A power of two takes the top ones, which are the most random. */
    private static void writeBelow(Builder code, Value generator, Value bound) {
        Block draw = code.newBlock("draw");
        Block scale = code.newBlock("scale");
        Block divide = code.newBlock("divide");
        Block accept = code.newBlock("accept");
        Value largest = code.binary(Opcode.SUB, bound, 1);
        code.jump(draw);

        code.enter(draw);
        Value bits = code.binary(Opcode.SHR, step(code, generator), STATE_BITS - 31);
        code.branch(code.binary(Opcode.EQ, code.binary(Opcode.AND, bound, largest), 0), scale, divide);

        code.enter(scale);
        code.returnValue(code.binary(Opcode.SHR, code.binary(Opcode.MUL, bound, bits), 31));

        // The last run of `bound` values below 2^31 is incomplete, and would favour the small results.
        code.enter(divide);
        Value result = code.binary(Opcode.REM, bits, bound);
        Value endOfRun = code.binary(Opcode.ADD, code.binary(Opcode.SUB, bits, result), largest);
        code.branch(code.binary(Opcode.LE, endOfRun, Integer.MAX_VALUE), accept, draw);

        code.enter(accept);
        code.returnValue(result);
        code.finish();
    }
}
