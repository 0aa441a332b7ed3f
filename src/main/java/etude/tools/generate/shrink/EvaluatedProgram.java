package etude.tools.generate.shrink;

import static java.util.Objects.requireNonNull;

import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An acceptable program, with the values that its expressions had in its run. */
final class EvaluatedProgram {
    private final Program program;
    private final Rules rules;
    private final IdentityHashMap<Expr, Object> firstValues = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Object> lastValues = new IdentityHashMap<>();

    EvaluatedProgram(Program program, Rules rules) {
        // One node object may occur at several places in a tree. It is copied, because each place has its own values.
        this.program = TreeWalks.rewrite(
                program, node -> node instanceof Variable use ? new Variable(use.name(), use.type()) : node);
        this.rules = rules;
        Evaluator.run(this.program, rules, (expr, value) -> {
            firstValues.putIfAbsent(expr, value);
            lastValues.put(expr, value);
        });
    }

    Program program() {
        return program;
    }

    Rules rules() {
        return rules;
    }

    /**
     * Constants that might stand for a node of {@link #program()}: its first value and its last, or the simplest value
     * of its type if it was never evaluated. There are none for a type without constants, such as a pointer.
     */
    List<Expr> valuesOf(Expr expr) {
        Object first = firstValues.get(expr);
        if (first == null) {
            return Literal.simplest(expr.type()).<List<Expr>>map(List::of).orElse(List.of());
        }
        return Stream.of(first, requireNonNull(lastValues.get(expr)))
                .distinct()
                .flatMap(value -> constant(value, expr.type()).stream())
                .toList();
    }

    /** The first value of a node, or the node itself if no constant can stand for it. */
    Expr folded(Expr expr) {
        List<Expr> values = valuesOf(expr);
        return values.isEmpty() ? expr : values.get(0);
    }

    /** The direct calls of a function that were executed. */
    Stream<Expr> callsOf(Function function) {
        return program.nodes().stream()
                .filter(node -> TreeWalks.isCallOf(function, node) && firstValues.containsKey(node));
    }

    private static Optional<Expr> constant(Object value, Type type) {
        if (type instanceof Type.Signature) {
            return Optional.of(new Variable((String) value, type));
        }
        if (type instanceof Type.OrNull nullable && value != Expr.Nothing.NULL) {
            return constant(value, nullable.base()).map(base -> Operation.of(Operator.WRAP, type, base));
        }
        return Literal.simplest(type).map(simplest -> new Literal(value, type));
    }
}
