package etude.tools.generate.model;

import static etude.tools.generate.model.Expr.Nothing.UNIT;
import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Rules.Trait;
import etude.tools.generate.model.Store.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * A tree-walking interpreter with a step limit. It is the test oracle: it says what a program must print, and decides
 * whether the program is valid, has defined behaviour and terminates.
 *
 * <p>A value is represented as in a literal, except that a pointer is a {@link Cell}, an array is a {@code Cell[]}, a generator of pseudorandom numbers is a {@link java.util.Random}, and
 * a function is its name. This class handles calls and control flow, and leaves the operators to
 * {@link EffectfulOperations}.
 */
public final class Evaluator {
    /** Shells reserve the higher statuses for commands that could not run or were killed. */
    private static final int LARGEST_PLAIN_STATUS = 125;

    /**
     * A call whose arguments have been evaluated, but which has not been made yet. Its result is also the value of the
     * {@code waiting} nodes.
     */
    private record PendingCall(Function function, List<Object> arguments, List<Expr> waiting) {
        PendingCall(Function function, List<Object> arguments) {
            this(function, arguments, new ArrayList<>());
        }
    }

    private final Program program;
    private final FunctionTable functions;
    private final Rules rules;
    private final BiConsumer<Expr, Object> observer;
    private final Primitives primitives;
    private final EffectfulOperations operations;
    private final Store memory;
    private final Scope<Cell> globals = new Scope<>(null);
    private int steps;
    private int depth;

    private Evaluator(Program program, Rules rules, BiConsumer<Expr, Object> observer) {
        this.program = program;
        this.functions = new FunctionTable(program);
        this.rules = rules;
        this.memory = new Store(rules);
        this.observer = observer;
        this.primitives = new Primitives(rules);
        this.operations = new EffectfulOperations(this, rules, memory, primitives);
    }

    /**
     * Checks and runs a program.
     *
     * @throws UnacceptableException if it is ill formed, exceeds the limits, or relies on what the rules leave
     *     unspecified
     */
    public static Behaviour run(Program program, Rules rules) {
        return run(program, rules, (expr, value) -> {});
    }

    /** Checks and runs a program, and tells an observer the value of each node that is evaluated. */
    public static Behaviour run(Program program, Rules rules, BiConsumer<Expr, Object> observer) {
        Checker.check(program, rules);
        Evaluator evaluator = new Evaluator(program, rules, observer);
        int status;
        try {
            status = evaluator.runMain();
        } catch (Jump jump) {
            require(rules.has(Trait.RUNTIME_ERRORS), "there is a run-time error");
            status = Behaviour.RUNTIME_ERROR;
        }
        return new Behaviour(evaluator.memory.input(), evaluator.memory.output(), status);
    }

    private int runMain() {
        Function main = program.main();
        program.globals().forEach(global -> evaluate(global, globals));
        Object result = complete(new PendingCall(main, List.of()));
        if (rules.has(Trait.RESULT_IS_STATUS)) {
            require(main.result().isInteger(), "main gives no status");
            long status = (Long) result;
            require(rules.rulings() || (0 <= status && status <= LARGEST_PLAIN_STATUS), "the status is out of range");
            return Math.floorMod(status, 256);
        }
        if (result != UNIT) {
            require(main.result() instanceof Type.Basic, "the result of main cannot be printed");
            memory.printLine(primitives.text(result, main.result()));
        }
        return 0;
    }

    Object evaluate(Expr expr, Scope<Cell> scope) {
        return complete(begin(expr, scope));
    }

    /**
     * Makes a pending call and the tail calls that follow from it, in a loop (a trampoline). Any other value is
     * returned unchanged.
     */
    private Object complete(Object begun) {
        if (!(begun instanceof PendingCall)) {
            return begun;
        }
        int outerDepth = depth;
        Object value = begun;
        List<Expr> waiting = new ArrayList<>();
        while (value instanceof PendingCall call) {
            depth = (rules.has(Trait.FREE_TAIL_CALLS) ? outerDepth : depth) + 1;
            require(depth <= rules.depth(), "calls nest too deep");
            waiting.addAll(call.waiting());
            value = enter(call);
        }
        for (Expr expr : waiting) {
            observer.accept(expr, value);
        }
        depth = outerDepth;
        return value;
    }

    private Object enter(PendingCall call) {
        Scope<Cell> scope = globals.inner();
        for (int i = 0; i < call.arguments().size(); i++) {
            scope.declare(
                    call.function().parameters().get(i).name(),
                    memory.allocate(call.arguments().get(i)));
        }
        try {
            return begin(call.function().body(), scope);
        } catch (Jump jump) {
            if (jump.kind != Jump.Kind.RETURN) {
                throw jump;
            }
            return jump.value;
        }
    }

    /** Evaluates an expression, except that a call in tail position is left pending. */
    Object begin(Expr expr, Scope<Cell> scope) {
        require(++steps <= rules.steps(), "the program runs too long");
        Object value = step(expr, scope);
        if (value instanceof PendingCall call) {
            call.waiting().add(expr);
        } else {
            observer.accept(expr, value);
        }
        return value;
    }

    private Object step(Expr expr, Scope<Cell> scope) {
        if (expr instanceof Literal literal) {
            return literal.value();
        } else if (expr instanceof Variable variable) {
            return valueOf(variable.name(), scope);
        } else if (expr instanceof Operation operation) {
            return operations.apply(operation, scope);
        } else if (expr instanceof Call call) {
            Function callee = functions.callee((String) valueOf(call.name(), scope), call);
            return new PendingCall(
                    callee, memory.evaluate(call.children(), rules.arguments(), each -> evaluate(each, scope)));
        } else if (expr instanceof If choice) {
            return begin(holds(choice.condition(), scope) ? choice.then() : choice.otherwise(), scope);
        } else if (expr instanceof Block block) {
            return block(block, scope);
        } else if (expr instanceof Declare declaration) {
            scope.declare(declaration.name(), memory.allocate(evaluate(declaration.initial(), scope)));
        } else if (expr instanceof Loop loop) {
            loop(loop, scope);
        } else {
            count((For) expr, scope);
        }
        return UNIT;
    }

    private Object valueOf(String name, Scope<Cell> scope) {
        Optional<Cell> variable = scope.find(name);
        return variable.isPresent() ? memory.read(variable.get()) : name;
    }

    boolean holds(Expr condition, Scope<Cell> scope) {
        return (Boolean) evaluate(condition, scope);
    }

    /** Most blocks declare nothing, so a block gets its own scope only at its first declaration. */
    private Object block(Block block, Scope<Cell> outer) {
        Scope<Cell> scope = outer;
        Object last = UNIT;
        for (Expr item : block.children()) {
            if (item instanceof Declare && scope == outer) {
                scope = outer.inner();
            }
            complete(last);
            last = begin(item, scope);
        }
        return last;
    }

    private void loop(Loop loop, Scope<Cell> scope) {
        boolean continues = loop.kind() != Loop.Kind.WHILE || holds(loop.condition(), scope);
        while (continues && iteration(loop.body(), scope)) {
            continues = holds(loop.condition(), scope) != (loop.kind() == Loop.Kind.REPEAT_UNTIL);
        }
    }

    private void count(For loop, Scope<Cell> scope) {
        List<Object> bounds = operations.operands(List.of(loop.from(), loop.to()), scope);
        long to = (Long) bounds.get(1);
        for (long i = (Long) bounds.get(0); i < to || (i == to && loop.isInclusive()); i++) {
            Scope<Cell> inner = scope.inner();
            inner.declare(loop.name(), memory.allocate(i));
            if (!iteration(loop.body(), inner) || i == to) {
                return;
            }
        }
    }

    /** Runs one iteration of a loop, and returns false if it ended with a {@code break}. */
    private boolean iteration(Expr body, Scope<Cell> scope) {
        try {
            evaluate(body, scope);
            return true;
        } catch (Jump jump) {
            if (jump.kind != Jump.Kind.BREAK && jump.kind != Jump.Kind.CONTINUE) {
                throw jump;
            }
            return jump.kind == Jump.Kind.CONTINUE;
        }
    }
}
