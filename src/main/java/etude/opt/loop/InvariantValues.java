package etude.opt.loop;

import static java.util.Objects.requireNonNull;

import etude.ir.Constant;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.Polynomial;
import etude.ir.build.Emitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Computes polynomials of a loop's invariants in front of the loop, each only once. */
final class InvariantValues {
    private final Emitter emitter;
    private final UnaryOperator<Value> hoist;
    private final Map<Polynomial, Value> computed = new HashMap<>();

    /** The function {@code hoist} makes a factor available where the emitter is. */
    InvariantValues(Emitter emitter, UnaryOperator<Value> hoist) {
        this.emitter = emitter;
        this.hoist = hoist;
    }

    Value of(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return Constant.i64(polynomial.constant());
        }
        if (polynomial.constant() != 0) {
            return emitter.binary(Opcode.ADD, of(polynomial.withoutConstant()), polynomial.constant());
        }
        return computed.computeIfAbsent(polynomial, this::sum);
    }

    private Value sum(Polynomial polynomial) {
        Value sum = null;
        for (Map.Entry<List<Local>, Long> term : polynomial.terms().entrySet()) {
            Value product = hoist.apply(term.getKey().get(0));
            for (Local factor : term.getKey().subList(1, term.getKey().size())) {
                product = emitter.binary(Opcode.MUL, product, hoist.apply(factor));
            }
            if (term.getValue() != 1) {
                product = emitter.binary(Opcode.MUL, product, term.getValue());
            }
            sum = sum == null ? product : emitter.binary(Opcode.ADD, sum, product);
        }
        return requireNonNull(sum);
    }
}
