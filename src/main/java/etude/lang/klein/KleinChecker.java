package etude.lang.klein;

import static etude.lang.klein.KleinType.BOOLEAN;
import static etude.lang.klein.KleinType.INTEGER;
import static etude.lang.klein.KleinType.UNKNOWN;

import etude.source.Span;
import etude.source.SymbolKind;
import etude.syntax.Binding;
import etude.syntax.Chain;
import etude.syntax.CommonErrors;
import etude.syntax.Identifier;
import etude.syntax.Reporter;
import etude.syntax.Scopes;
import java.util.ArrayList;
import java.util.List;

/** Klein's rules for names and types. Functions and parameters have separate name spaces. */
final class KleinChecker {
    private final Reporter reporter;
    private final Scopes<Signature> functions;
    private final Scopes<KleinType> parameters;

    KleinChecker(Reporter reporter) {
        this.reporter = reporter;
        this.functions = new Scopes<>(reporter);
        this.parameters = new Scopes<>(reporter);
    }

    /** Reports what is wrong with a program, and returns the names that it declares. */
    List<Binding<?>> check(Decl.Program program) {
        // Every function sees every other, so all are declared before any body is read.
        List<Binding<Signature>> declared = new ArrayList<>();
        for (Decl.Function function : program.functions()) {
            declared.add(functions.declare(function.name(), SymbolKind.FUNCTION, signature(function), function.span()));
        }
        for (int i = 0; i < declared.size(); i++) {
            function(program.functions().get(i), declared.get(i));
        }
        functions.requireMain(program.span(), "function main(n: integer): integer n");
        functions.warnOfUnused(CommonErrors::withRemoval);
        parameters.warnOfUnused(CommonErrors::withRemoval);
        List<Binding<?>> all = new ArrayList<>(functions.everDeclared());
        all.addAll(parameters.everDeclared());
        return all;
    }

    private Signature signature(Decl.Function function) {
        Span heading = function.name().span().to(function.result().span());
        return new Signature(function.formals(), function.result().type(), !reporter.isDamaged(heading));
    }

    private void function(Decl.Function function, Binding<Signature> binding) {
        parameters.open(function.span(), binding);
        for (Decl.Formal formal : function.formals()) {
            parameters.declare(
                    formal.name(), SymbolKind.PARAMETER, formal.declared().type(), formal.span());
        }
        for (Decl.Print print : function.prints()) {
            printable(print.value());
        }
        KleinType found = typeOf(function.body());
        if (!found.fits(function.result().type())) {
            reporter.report(KleinErrors.result(function, found));
        }
        parameters.close();
    }

    /** Directly under {@code print}, and only there, the branches of an {@code if} may differ in type. */
    private void printable(Expr expr) {
        if (expr.bare() instanceof Expr.If conditional) {
            condition(conditional);
            printable(conditional.then());
            printable(conditional.otherwise());
        } else {
            typeOf(expr);
        }
    }

    private KleinType typeOf(Expr expr) {
        if (expr instanceof Expr.IntegerLiteral) {
            return INTEGER;
        } else if (expr instanceof Expr.BooleanLiteral) {
            return BOOLEAN;
        } else if (expr instanceof Expr.Name name) {
            return parameter(name.name());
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
        }
        return UNKNOWN;
    }

    private KleinType parameter(Identifier name) {
        Binding<KleinType> parameter = parameters.find(name.text());
        if (parameter == null) {
            parameters.reportUndefined(
                    name, "parameter", error -> KleinErrors.noParameter(error, name, functions.find(name.text())));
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
        Binding<Signature> callee = functions.find(name.text());
        if (callee == null) {
            functions.reportUndefined(
                    name, "function", error -> KleinErrors.noFunction(error, name, parameters.find(name.text())));
            return UNKNOWN;
        }
        callee.readAt(name.span());
        if (callee.type().isComplete()) {
            arguments(call, callee, found);
        }
        return callee.type().result();
    }

    private void arguments(Expr.Call call, Binding<Signature> callee, List<KleinType> found) {
        List<Decl.Formal> formals = callee.type().formals();
        if (found.size() != formals.size()) {
            reporter.report(CommonErrors.argumentCount(call.span(), callee, formals.size(), found.size()));
            return;
        }
        for (int i = 0; i < formals.size(); i++) {
            KleinType expected = formals.get(i).declared().type();
            if (!found.get(i).fits(expected)) {
                Span argument = call.arguments().get(i).span();
                reporter.report(CommonErrors.argumentMismatch(argument, i, callee, expected, found.get(i))
                        .secondary(formals.get(i).span(), "the parameter is declared here"));
            }
        }
    }

    private KleinType unary(String operator, Expr operand, KleinType type) {
        KleinType found = typeOf(operand);
        if (!found.fits(type)) {
            reporter.report(CommonErrors.operandMismatch(operand.span(), operator, type, found));
        }
        return type;
    }

    private KleinType comparison(Expr.Binary comparison) {
        if (!MissingParentheses.spoil(comparison)) {
            return binary(comparison);
        }
        MissingParentheses slip = new MissingParentheses(comparison, reporter.source());
        slip.operands().forEach(this::typeOf);
        reporter.report(slip.error());
        return BOOLEAN;
    }

    private KleinType binary(Expr.Binary last) {
        // A comparison on the left has been searched for missing parentheses together with this one.
        List<Expr.Binary> chain = Chain.endingIn(last, link -> link.left() instanceof Expr.Binary left ? left : null);
        KleinType type = typeOf(chain.get(0).left());
        for (Expr.Binary link : chain) {
            type = operation(link, type);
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
        if (!left.fits(operator.operand())) {
            reporter.report(KleinErrors.operand(binary, binary.left(), left));
        }
        if (!right.fits(operator.operand())) {
            reporter.report(KleinErrors.operand(binary, binary.right(), right));
        }
        return operator.result();
    }

    private KleinType conditional(Expr.If conditional) {
        condition(conditional);
        KleinType then = typeOf(conditional.then());
        KleinType otherwise = typeOf(conditional.otherwise());
        if (!otherwise.fits(then)) {
            reporter.report(KleinErrors.branches(conditional, then, otherwise));
            return UNKNOWN;
        }
        return then == UNKNOWN ? otherwise : then;
    }

    private void condition(Expr.If conditional) {
        Expr condition = conditional.condition();
        KleinType found = typeOf(condition);
        if (!found.fits(BOOLEAN)) {
            reporter.report(KleinErrors.condition(condition, found));
        }
        if (condition.bare() instanceof Expr.BooleanLiteral literal) {
            Expr skipped = literal.value() ? conditional.otherwise() : conditional.then();
            reporter.report(CommonErrors.neverChosen(skipped.span(), condition.span(), literal.value()));
        }
    }
}
