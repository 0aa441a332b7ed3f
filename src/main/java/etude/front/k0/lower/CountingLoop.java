package etude.front.k0.lower;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.Span;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A loop over a range. Its induction variable, the counter, is incremented only when it is below the limit, so it
 * cannot overflow, and range analysis can prove that.
 *
 * <pre>
 *   from..&lt;limit                       from..limit
 *   while (i &lt; limit) {                if (i &lt;= limit) {
 *       body                               while (true) { body; if (i &gt;= limit) break; i++ }
 *       i++                            }
 *   }
 * </pre>
 */
final class CountingLoop {
    private final Builder code;
    private final Span span;
    private final Value limit;
    private final boolean isInclusive;
    private final Block header;
    private final Block next;
    private final Block exit;
    private final Value counter;

    /** Emits the start of the loop. The body comes next, and ends with a jump to {@link #next()}. */
    CountingLoop(Builder code, String name, Value from, Value limit, boolean isInclusive) {
        this.code = code;
        this.span = code.span();
        this.limit = limit;
        this.isInclusive = isInclusive;
        this.header = code.newBlock("for");
        this.next = code.newBlock("next");
        this.exit = code.newBlock("done");
        this.counter = header.addParameter(Primitive.I64, name);
        if (isInclusive) {
            exitUnless(code.binary(Opcode.LE, from, limit), "start");
        }
        code.jump(new Edge(header, List.of(from)));
        code.enter(header);
        if (!isInclusive) {
            exitUnless(code.binary(Opcode.LT, counter, limit), "body");
        }
    }

    /** Gives each element of an array, in order, the value that is computed for its index. */
    static void fill(Builder code, Value array, Value size, UnaryOperator<Value> element) {
        CountingLoop loop = new CountingLoop(code, "index", Constant.i64(0), size, false);
        Value value = element.apply(loop.counter);
        code.at(loop.span).setElement(array, loop.counter, value);
        code.jump(loop.next);
        loop.close();
    }

    Value counter() {
        return counter;
    }

    Block next() {
        return next;
    }

    Block exit() {
        return exit;
    }

    /** Emits the increment and the back edge, and continues after the loop. */
    void close() {
        code.at(span).enter(next);
        if (isInclusive) {
            exitUnless(code.binary(Opcode.LT, counter, limit), "step");
        }
        code.jump(new Edge(header, List.of(code.binary(Opcode.ADD, counter, 1))));
        code.enter(exit);
    }

    private void exitUnless(Value condition, String label) {
        Block stay = code.newBlock(label);
        code.branch(condition, stay, exit);
        code.enter(stay);
    }
}
