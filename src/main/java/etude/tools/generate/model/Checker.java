package etude.tools.generate.model;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.UNIT;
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
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the names and types of a whole program, including the parts that never run. */
final class Checker {
    /** What may be done with a variable. */
    private enum Kind {
        GLOBAL,
        LOCAL,
        CONSTANT,
        /** Known not to be null, which stays true because it cannot be assigned. */
        TESTED
    }

    private record Binding(Type type, Kind kind) {}

    private final FunctionTable functions;
    private final Rules rules;
    private Type result = UNIT;
    private boolean isInMain;
    private boolean isInLoop;

    private Checker(Program program, Rules rules) {
        this.functions = new FunctionTable(program);
        this.rules = rules;
    }

    static void check(Program program, Rules rules) {
        Checker checker = new Checker(program, rules);
        Scope<Binding> globals = new Scope<>(null);
        for (Declare global : program.globals()) {
            boolean isPlain = global.initial().nodes().stream()
                    .allMatch(node -> node instanceof Literal || node instanceof Operation);
            require(isPlain, "the initial value of a global is not made of literals");
            checker.declare(global, Kind.GLOBAL, globals);
        }
        Set<List<Object>> headings = new HashSet<>();
        for (Function function : program.functions()) {
            require(
                    headings.add(List.of(function.name(), function.signature().parameters())),
                    "a function is repeated");
            require(!function.isMain() || function.parameters().isEmpty(), "main has parameters");
            checker.function(function, globals.inner());
        }
    }

    private void function(Function function, Scope<Binding> scope) {
        result = function.result();
        isInMain = function.isMain();
        Kind kind = rules.has(Rules.Trait.CONSTANT_PARAMETERS) ? Kind.CONSTANT : Kind.LOCAL;
        for (Variable parameter : function.parameters()) {
            require(parameter.type() != UNIT, "a parameter has no value");
            scope.declare(parameter.name(), new Binding(parameter.type(), kind));
        }
        items(Block.itemsOf(function.body()), scope);
    }

    private void items(List<Expr> items, Scope<Binding> scope) {
        for (int i = 0; i < items.size(); i++) {
            Expr item = items.get(i);
            require(item.type() == UNIT || i == items.size() - 1, "a value stands among statements");
            if (item instanceof Declare declaration) {
                declare(declaration, Kind.LOCAL, scope);
            } else {
                check(item, scope);
            }
        }
    }

    private void declare(Declare declaration, Kind kind, Scope<Binding> scope) {
        check(declaration.initial(), scope);
        require(declaration.initial().type() != UNIT, "a variable has no value");
        scope.declare(declaration.name(), new Binding(declaration.initial().type(), kind));
    }

    private void expect(Type type, Expr expr, Scope<Binding> scope) {
        require(expr.type().equals(type), "an expression has the wrong type");
        check(expr, scope);
    }

    private void check(Expr expr, Scope<Binding> scope) {
        if (expr instanceof Literal literal) {
            require(Typing.accepts(literal, rules), "a literal does not fit its type");
        } else if (expr instanceof Variable variable) {
            resolve(variable.name(), variable.type(), scope);
        } else if (expr instanceof Call call) {
            resolve(call.name(), call.signature(), scope);
            call.children().forEach(argument -> check(argument, scope));
        } else if (expr instanceof Operation operation) {
            operation(operation, scope);
        } else if (expr instanceof Block block) {
            items(block.children(), scope.inner());
        } else if (expr instanceof If choice) {
            expect(BOOL, choice.condition(), scope);
            check(choice.then(), assuming(choice.condition(), scope));
            expect(choice.type(), choice.otherwise(), scope);
        } else if (expr instanceof Loop loop) {
            loop(BOOL, List.of(loop.condition()), loop.body(), scope, scope);
        } else if (expr instanceof For loop) {
            Scope<Binding> inner = scope.inner();
            inner.declare(loop.name(), new Binding(INT, Kind.CONSTANT));
            loop(INT, List.of(loop.from(), loop.to()), loop.body(), scope, inner);
        } else {
            throw new UnacceptableException("a declaration is not an item of a block");
        }
    }

    /**
     * The languages disagree on which loop a jump in a loop's condition or bounds belongs to, so no jump is allowed
     * there.
     */
    private void loop(Type type, List<Expr> heading, Expr body, Scope<Binding> outer, Scope<Binding> inner) {
        boolean wasInLoop = isInLoop;
        isInLoop = false;
        heading.forEach(part -> expect(type, part, outer));
        isInLoop = true;
        expect(UNIT, body, inner);
        isInLoop = wasInLoop;
    }

    private void resolve(String name, Type type, Scope<Binding> scope) {
        boolean isDeclared = scope.find(name)
                .map(binding -> binding.type().equals(type))
                .orElseGet(() -> !name.equals(Function.MAIN)
                        && functions.find(name, type).isPresent());
        require(isDeclared, "a name is not declared with the type of its use");
    }

    /** The scope in which a condition holds: after {@code x != null}, {@code x} is tested. */
    private static Scope<Binding> assuming(Expr condition, Scope<Binding> scope) {
        if (condition.is(Operator.NOT_EQUAL)
                && condition.children().get(0) instanceof Variable variable
                && condition.children().get(1).equals(new Literal(Expr.Nothing.NULL, variable.type()))
                && !isKind(variable, Kind.GLOBAL, scope)) {
            Scope<Binding> inner = scope.inner();
            inner.declare(variable.name(), new Binding(variable.type(), Kind.TESTED));
            return inner;
        }
        return scope;
    }

    private void operation(Operation operation, Scope<Binding> scope) {
        require(Typing.accepts(operation), "an operator has the wrong operands");
        List<Expr> operands = operation.children();
        for (int i = 0; i < operands.size(); i++) {
            check(operands.get(i), i > 0 && operation.is(Operator.AND) ? assuming(operands.get(0), scope) : scope);
        }
        boolean isAllowed = switch (operation.operator()) {
            case ADDRESS -> isKind(operands.get(0), Kind.LOCAL, scope);
            case SMART_CAST -> isKind(operands.get(0), Kind.TESTED, scope);
            case ARGUMENT, READ -> isInMain;
            case BREAK, CONTINUE -> isInLoop;
            case RETURN ->
                result.equals(operands.isEmpty() ? UNIT : operands.get(0).type());
            default -> !operation.operator().assigns() || isPlace(operands.get(0), scope);
        };
        require(isAllowed, "an operator is out of place");
    }

    private static boolean isPlace(Expr expr, Scope<Binding> scope) {
        return expr.is(Operator.DEREFERENCE)
                || expr.is(Operator.INDEX)
                || isKind(expr, Kind.LOCAL, scope)
                || isKind(expr, Kind.GLOBAL, scope);
    }

    private static boolean isKind(Expr expr, Kind kind, Scope<Binding> scope) {
        return expr instanceof Variable variable
                && scope.find(variable.name())
                        .filter(binding -> binding.kind() == kind)
                        .isPresent();
    }
}
