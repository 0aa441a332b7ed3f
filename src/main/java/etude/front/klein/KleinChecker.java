package etude.front.klein;

import static etude.front.klein.KleinType.BOOLEAN;
import static etude.front.klein.KleinType.INTEGER;
import static etude.front.klein.KleinType.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.report.Reporter;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Type checking for Klein. Each method checks one construct and returns its type. */
final class KleinChecker {
    private final Reporter reporter;
    private final KleinNames names;
    private final Annotations<KleinType> annotations = new Annotations<>();

    KleinChecker(Reporter reporter, KleinNames names) {
        this.reporter = reporter;
        this.names = names;
    }

    Annotations<KleinType> check(Decl.Program program) {
        for (Binding<Signature> function : names.declareFunctions(program)) {
            names.enter(function);
            function(function.type().function());
            names.leave();
        }
        names.warnOfUnused();
        return annotations;
    }

    private void function(Decl.Function function) {
        for (Decl.Print print : function.prints()) {
            printable(print.value());
        }
        KleinType found = typeOf(function.body());
        if (!found.isCompatibleWith(function.result().type())) {
            reporter.report(KleinErrors.result(function, found));
        }
    }

    /**
     * Checks the operand of {@code print}. Only here may the branches of an {@code if} have different types, and then
     * the {@code if} itself has no type.
     */
    private KleinType printable(Expr expr) {
        if (!(expr.bare() instanceof Expr.If conditional)) {
            return typeOf(expr);
        }
        condition(conditional);
        KleinType then = printable(conditional.then());
        KleinType otherwise = printable(conditional.otherwise());
        return then == otherwise && then != UNKNOWN ? recordType(conditional, then) : UNKNOWN;
    }

    private KleinType typeOf(Expr expr) {
        return recordType(expr, computeType(expr));
    }

    private KleinType recordType(Expr expr, KleinType type) {
        annotations.setType(expr, type);
        return type;
    }

    private KleinType computeType(Expr expr) {
        if (expr instanceof Expr.IntegerLiteral) {
            return INTEGER;
        } else if (expr instanceof Expr.BooleanLiteral) {
            return BOOLEAN;
        } else if (expr instanceof Expr.Name name) {
            return read(name.name());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Negate negate) {
            return unary("-", negate.operand(), INTEGER);
        } else if (expr instanceof Expr.Not not) {
            return unary("not", not.operand(), BOOLEAN);
        } else if (expr instanceof Expr.Binary binary) {
            return binary.operator().isComparison() ? comparison(binary) : binary(binary);
        } else if (expr instanceof Expr.If conditional) {
            return conditional(conditional);
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return typeOf(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(expr);
    }

    private KleinType read(Identifier name) {
        Binding<KleinType> parameter = names.parameter(name);
        if (parameter == null) {
            return UNKNOWN;
        }
        parameter.readAt(name.span());
        return parameter.type();
    }

    private KleinType call(Expr.Call call) {
        List<KleinType> found = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            found.add(typeOf(argument));
        }
        Identifier name = call.function();
        Binding<Signature> callee = names.function(name);
        if (callee == null) {
            return UNKNOWN;
        }
        callee.readAt(name.span());
        if (callee.type().isComplete()) {
            arguments(call, callee, found);
        }
        return callee.type().result();
    }

    private void arguments(Expr.Call call, Binding<Signature> callee, List<KleinType> found) {
        List<Decl.Formal> formals = callee.type().function().formals();
        if (found.size() != formals.size()) {
            reporter.report(CommonErrors.argumentCount(call.span(), callee, formals.size(), found.size()));
            return;
        }
        for (int i = 0; i < formals.size(); i++) {
            KleinType expected = formals.get(i).declared().type();
            if (!found.get(i).isCompatibleWith(expected)) {
                Span argument = call.arguments().get(i).span();
                reporter.report(CommonErrors.argumentMismatch(argument, i, callee, expected, found.get(i))
                        .secondary(formals.get(i).span(), "the parameter is declared here"));
            }
        }
    }

    private KleinType unary(String operator, Expr operand, KleinType type) {
        KleinType found = typeOf(operand);
        if (!found.isCompatibleWith(type)) {
            reporter.report(CommonErrors.operandMismatch(operand.span(), operator, type, found));
        }
        return type;
    }

    private KleinType comparison(Expr.Binary comparison) {
        if (!MissingParentheses.areLikelyIn(comparison)) {
            return binary(comparison);
        }
        MissingParentheses missing = new MissingParentheses(comparison, reporter.source());
        missing.operands().forEach(this::typeOf);
        reporter.report(missing.error());
        return BOOLEAN;
    }

    private KleinType binary(Expr.Binary last) {
        // A comparison on the left has been searched for missing parentheses together with this one.
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
        KleinType type = typeOf(chain.get(0).left());
        for (Expr.Binary link : chain) {
            type = recordType(link, operation(link, type));
        }
        return type;
    }

    private KleinType operation(Expr.Binary binary, KleinType left) {
        Operator operator = binary.operator();
        KleinType right = typeOf(binary.right());
        if (operator == Operator.EQUAL && left == BOOLEAN && right == BOOLEAN) {
            reporter.report(KleinErrors.equalBooleans(binary));
            return BOOLEAN;
        }
        if (!left.isCompatibleWith(operator.operand())) {
            reporter.report(KleinErrors.operand(binary, binary.left(), left));
        }
        if (!right.isCompatibleWith(operator.operand())) {
            reporter.report(KleinErrors.operand(binary, binary.right(), right));
        }
        return operator.result();
    }

    private KleinType conditional(Expr.If conditional) {
        condition(conditional);
        KleinType then = typeOf(conditional.then());
        KleinType otherwise = typeOf(conditional.otherwise());
        if (!otherwise.isCompatibleWith(then)) {
            reporter.report(KleinErrors.branches(conditional, then, otherwise));
            return UNKNOWN;
        }
        return then == UNKNOWN ? otherwise : then;
    }

    private void condition(Expr.If conditional) {
        Expr condition = conditional.condition();
        KleinType found = typeOf(condition);
        if (!found.isCompatibleWith(BOOLEAN)) {
            reporter.report(KleinErrors.condition(condition, found));
        }
        if (condition.bare() instanceof Expr.BooleanLiteral literal) {
            Expr skipped = literal.value() ? conditional.otherwise() : conditional.then();
            reporter.report(CommonErrors.neverChosen(skipped.span(), condition.span(), literal.value()));
        }
    }
}
