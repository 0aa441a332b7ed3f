package etude.tools.generate.policy;

import static etude.tools.generate.model.TreeFactory.onlyIf;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.UnacceptableException.require;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.print;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the globals, functions and calls of one piece. It runs each call first. A call that returns becomes a step,
 * and one that fails becomes an ending, so a policy can try dangerous arguments without knowing which are safe.
 */
final class PieceBuilder {
    private static final int MAX_ENDINGS = 16;

    private final PolicyContext context;
    private final PortableOperators portable = new PortableOperators(this);
    private final EdgeValues edges;
    private final List<Declare> globals = new ArrayList<>();
    private final List<Function> functions = new ArrayList<>();
    private final List<Expr> steps = new ArrayList<>();
    private final List<Expr> failures = new ArrayList<>();

    PieceBuilder(PolicyContext context) {
        this.context = context;
        this.edges = new EdgeValues(context.random(), context.bits());
    }

    RandomChoices random() {
        return context.random();
    }

    PortableOperators portable() {
        return portable;
    }

    EdgeValues edges() {
        return edges;
    }

    boolean has(LanguageFeature feature) {
        return context.has(feature);
    }

    boolean has(Operator operator) {
        return context.has(operator);
    }

    /** Whether the library has functions for the minimum and the maximum. */
    boolean hasMinimum() {
        return has(LanguageFeature.LIBRARY) && context.language() == SourceLanguage.K0;
    }

    List<Type> basicTypes() {
        return context.basicTypes();
    }

    Expr round() {
        return context.round();
    }

    Expr opaque(long value) {
        return context.opaque(value);
    }

    Expr opaque(double value, Type type) {
        return context.opaque(value, type);
    }

    String name(String word) {
        return context.freshName(word);
    }

    Variable global(String word, Expr initial) {
        Declare global = new Declare(name(word), initial);
        globals.add(global);
        return global.variable();
    }

    FunctionBuilder function(String word) {
        return new FunctionBuilder(this, name(word));
    }

    void add(Function function) {
        functions.add(function);
    }

    /** The value that a term has for the given parameters. There is none if it fails. */
    Optional<Long> valueOf(Expr term, List<Variable> parameters, List<Long> values) {
        Function probe = new Function("probe", parameters, cast(INT, term));
        List<Expr> arguments = IntStream.range(0, values.size())
                .mapToObj(i -> number(parameters.get(i).type(), values.get(i)))
                .toList();
        List<Function> all = Stream.concat(functions.stream(), Stream.of(probe)).toList();
        return context.valueOf(globals, all, new Call(probe.name(), arguments, INT));
    }

    /** Shows the result of a call whose arguments come from input. */
    void show(DefinedFunction callee, long... values) {
        show(callee.call(IntStream.range(0, values.length)
                .mapToObj(i -> cast(callee.parameters().get(i).type(), opaque(values[i])))
                .toList()));
    }

    /** Shows a number. */
    void show(Expr call) {
        showBy(print(call), call);
    }

    /** Shows a number in the last round only, which saves time if it is the same in all. */
    void showOnce(Expr call) {
        showBy(onlyIf(portable.compare(Operator.EQUAL, round(), 0), print(call)), call);
    }

    private void showBy(Expr step, Expr call) {
        if (fails(call)) {
            failures.add(cast(INT, call));
        } else {
            steps.add(step);
        }
    }

    /**
     * Finds by bisection a call that barely fails, among calls that go ever further from 1 to {@code most}. A test that
     * is off by one lets just that call through.
     */
    void endInFirstFailure(IntFunction<Expr> calls, int most) {
        Expr failure = calls.apply(most);
        if (!fails(failure)) {
            return;
        }
        int passing = 0;
        int failing = most;
        while (failing - passing > 1) {
            int middle = (passing + failing) / 2;
            Expr call = calls.apply(middle);
            if (fails(call)) {
                failure = call;
                failing = middle;
            } else {
                passing = middle;
            }
        }
        failures.add(cast(INT, failure));
    }

    private boolean fails(Expr call) {
        return context.valueOf(globals, functions, cast(INT, call)).isEmpty();
    }

    /** Leaves the endings to the calls that are shown from now on. */
    void forgetFailures() {
        failures.clear();
    }

    Piece build() {
        require(!steps.isEmpty(), "every call fails");
        while (failures.size() > MAX_ENDINGS) {
            failures.remove(random().between(0, failures.size() - 1));
        }
        return new Piece(globals, functions, steps, failures);
    }
}
