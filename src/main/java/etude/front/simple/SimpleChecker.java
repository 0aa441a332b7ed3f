package etude.front.simple;

import static etude.front.simple.SimpleType.BOOL;
import static etude.front.simple.SimpleType.INT;
import static etude.front.simple.SimpleType.UNIT;
import static etude.front.simple.SimpleType.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Reachability;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.List;

/** The type checker of simple. There are no implicit conversions, and unreachable code is checked too. */
final class SimpleChecker {
    private final Reporter reporter;
    private final SimpleNames names;
    private final Annotations<SimpleType> annotations = new Annotations<>();
    private final Reachability flow;

    SimpleChecker(Reporter reporter, SimpleNames names) {
        this.reporter = reporter;
        this.names = names;
        this.flow = new Reachability(reporter);
    }

    Annotations<SimpleType> check(Decl.Program program) {
        Reachability.Point entry = flow.here();
        for (Binding<Signature> function : names.declareFunctions(program)) {
            flow.resume(entry);
            names.enter(function);
            function(function.type().function());
            names.leave();
        }
        names.warnOfUnused();
        return annotations;
    }

    private void function(Decl.Function function) {
        for (Decl.Variable parameter : function.parameters()) {
            annotations.setMeaning(parameter.name(), names.declare(parameter, SymbolKind.PARAMETER, parameter.span()));
        }
        SimpleType found = typeOf(function.body());
        if (!found.isCompatibleWith(function.result().type())) {
            reporter.report(SimpleErrors.result(function, found));
        }
    }

    private SimpleType typeOf(Expr expr) {
        SimpleType type = computeType(expr);
        annotations.setType(expr, type);
        return type;
    }

    private SimpleType computeType(Expr expr) {
        if (expr instanceof Expr.IntLiteral) {
            return INT;
        } else if (expr instanceof Expr.BoolLiteral) {
            return BOOL;
        } else if (expr instanceof Expr.Name name) {
            return read(name.name());
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Negate negate) {
            return unary("-", negate.operand(), INT);
        } else if (expr instanceof Expr.Not not) {
            return unary("~", not.operand(), BOOL);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Block block) {
            return block(block);
        } else if (expr instanceof Expr.If conditional) {
            return conditional(conditional);
        } else if (expr instanceof Expr.Assign assign) {
            assignment(assign);
            return UNIT;
        } else if (expr instanceof Expr.Local local) {
            local(local);
            return UNIT;
        } else if (expr instanceof Expr.While loop) {
            whileLoop(loop);
            return UNIT;
        } else if (expr instanceof Expr.Repeat loop) {
            repeatLoop(loop);
            return UNIT;
        } else if (expr instanceof Expr.Print print) {
            print(print.operand());
            return UNIT;
        } else if (expr instanceof Expr.Skip || expr instanceof Expr.Space || expr instanceof Expr.Newline) {
            return UNIT;
        } else if (expr instanceof Expr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(expr);
    }

    private SimpleType read(Identifier name) {
        Binding<SimpleType> variable = names.variable(name);
        if (variable == null) {
            return UNKNOWN;
        }
        variable.readAt(name.span());
        annotations.setMeaning(name, variable);
        return variable.type();
    }

    private void assignment(Expr.Assign assign) {
        Binding<SimpleType> variable = names.variable(assign.name());
        SimpleType found = typeOf(assign.value());
        if (variable != null) {
            variable.assignedAt(assign.name().span());
            store(assign.name(), variable, assign.value(), found);
        }
    }

    /** The initializer is checked first, because the variable is not in scope in it. */
    private void local(Expr.Local local) {
        SimpleType found = typeOf(local.initializer());
        Binding<SimpleType> variable = names.declare(local.variable(), SymbolKind.VARIABLE, local.span());
        store(local.variable().name(), variable, local.initializer(), found);
    }

    private void store(Identifier name, Binding<SimpleType> variable, Expr value, SimpleType found) {
        annotations.setMeaning(name, variable);
        if (!found.isCompatibleWith(variable.type())) {
            reporter.report(SimpleErrors.assignment(variable, value, found));
        }
    }

    private void print(Expr operand) {
        SimpleType found = typeOf(operand);
        if (!found.isCompatibleWith(INT) && !(operand instanceof Expr.Space || operand instanceof Expr.Newline)) {
            reporter.report(SimpleErrors.printed(operand, found));
        }
    }

    private SimpleType unary(String operator, Expr operand, SimpleType type) {
        SimpleType found = typeOf(operand);
        if (!found.isCompatibleWith(type)) {
            reporter.report(CommonErrors.operandMismatch(operand.span(), operator, type, found));
        }
        return type;
    }

    private SimpleType binary(Expr.Binary binary) {
        SimpleType left = typeOf(binary.left());
        Reachability.Point afterLeft = flow.here();
        SimpleType right = typeOf(binary.right());
        if (binary.shortCircuits()) {
            flow.merge(afterLeft, binary.span());
        }
        SimpleType expected = binary.operator().operand();
        // If the lexer replaced an operator from another language, the intended operand types are not known.
        if (!(left.isCompatibleWith(expected) && right.isCompatibleWith(expected))
                && !reporter.touchesSyntaxError(binary.operatorSpan())) {
            reporter.report(SimpleErrors.operands(binary, left, right, names.edition()));
        }
        return binary.operator().result();
    }

    private SimpleType call(Expr.Call call) {
        for (Expr argument : call.arguments()) {
            typeOf(argument);
        }
        Binding<Signature> callee = names.function(call.function());
        if (callee == null) {
            return UNKNOWN;
        }
        callee.readAt(call.function().span());
        if (callee.type().isComplete()) {
            arguments(call, callee);
        }
        return callee.type().function().result().type();
    }

    private void arguments(Expr.Call call, Binding<Signature> callee) {
        List<Decl.Variable> parameters = callee.type().function().parameters();
        List<Expr> arguments = call.arguments();
        if (arguments.size() != parameters.size()) {
            reporter.report(
                    CommonErrors.argumentCount(call.argumentList(), callee, parameters.size(), arguments.size()));
            return;
        }
        for (int i = 0; i < parameters.size(); i++) {
            SimpleType expected = parameters.get(i).declared().type();
            SimpleType found = annotations.type(arguments.get(i));
            // A `unit` parameter was already reported at its declaration.
            if (!found.isCompatibleWith(expected) && expected != UNIT) {
                reporter.report(CommonErrors.argumentMismatch(arguments.get(i).span(), i, callee, expected, found)
                        .secondary(parameters.get(i).span(), "the parameter is declared here"));
            }
        }
    }

    private SimpleType block(Expr.Block block) {
        for (Expr item : block.items()) {
            flow.statement(item.span());
            typeOf(item);
        }
        // After a syntax error at the end of a block, its last item may not be the one that was meant to be last.
        Span end = new Span(block.last().span().end(), block.span().end());
        return reporter.touchesSyntaxError(end) ? UNKNOWN : annotations.type(block.last());
    }

    private SimpleType conditional(Expr.If conditional) {
        Expr condition = conditional.condition();
        condition(condition, "if");
        warnIfDeadBranch(conditional.then(), condition, false);
        warnIfDeadBranch(conditional.otherwise(), condition, true);
        Reachability.Point afterCondition = flow.here();
        SimpleType then = typeOf(conditional.then());
        Reachability.Point afterThen = flow.here();
        flow.resume(afterCondition);
        SimpleType otherwise = typeOf(conditional.otherwise());
        flow.merge(afterThen, conditional.span());
        if (!otherwise.isCompatibleWith(then)) {
            reporter.report(SimpleErrors.branches(conditional, then, otherwise));
        }
        return then == otherwise ? then : UNKNOWN;
    }

    private void whileLoop(Expr.While loop) {
        condition(loop.condition(), "while");
        warnIfDeadBranch(loop.body(), loop.condition(), false);
        flow.enterLoop();
        loopBody(loop.body());
        flow.leaveLoop(loop.span(), isAlways(true, loop.condition()));
    }

    private void repeatLoop(Expr.Repeat loop) {
        loopBody(loop.body());
        condition(loop.condition(), "until");
        if (isAlways(false, loop.condition())) {
            flow.jump(loop.span());
        }
    }

    private void loopBody(Expr.Block body) {
        SimpleType found = typeOf(body);
        if (!found.isCompatibleWith(UNIT)) {
            reporter.report(SimpleErrors.loopBody(body.last(), found));
        }
    }

    private void condition(Expr condition, String keyword) {
        SimpleType found = typeOf(condition);
        if (!found.isCompatibleWith(BOOL)) {
            reporter.report(SimpleErrors.condition(condition, keyword, found));
        }
    }

    private void warnIfDeadBranch(Expr.Block branch, Expr condition, boolean skippedOn) {
        if (isAlways(skippedOn, condition)) {
            reporter.report(CommonErrors.neverChosen(branch.span(), condition.span(), skippedOn));
        }
    }

    /** The first edition has no boolean literals, so its programs write {@code (0 == 0)} and {@code (0 == 1)}. */
    private static boolean isAlways(boolean value, Expr condition) {
        if (condition instanceof Expr.Binary binary
                && binary.operator() == Operator.EQUAL
                && binary.left() instanceof Expr.IntLiteral left
                && binary.right() instanceof Expr.IntLiteral right) {
            return (left.value() == right.value()) == value;
        }
        return condition instanceof Expr.BoolLiteral literal && literal.value() == value;
    }
}
