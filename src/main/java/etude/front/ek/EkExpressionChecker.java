package etude.front.ek;

import static etude.front.ek.EkType.Basic.*;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.ek.EkType.Basic;
import etude.front.report.Reporter;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.diagnostic.Diagnostic;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The type checker for ek's expressions. Every value converts implicitly to every value type, so there are few errors.
 * The main task is to record the type of each expression, which decides whether its arithmetic wraps, is checked for
 * overflow, or is floating-point.
 */
final class EkExpressionChecker {
    private final Reporter reporter;
    private final Annotations<EkType> annotations;
    private final EkNames names;

    /**
     * The constant expressions, which consist only of integer literals, parentheses, unary {@code -} and {@code + - *
     * /}.
     */
    private final Set<Expr> constants = Collections.newSetFromMap(new IdentityHashMap<>());

    EkExpressionChecker(Reporter reporter, Annotations<EkType> annotations, EkNames names) {
        this.reporter = reporter;
        this.annotations = annotations;
        this.names = names;
    }

    /** Checks an expression whose result is discarded, and which may therefore be {@code void}. */
    Basic typeOf(Expr expr) {
        Basic type = computeType(expr);
        annotations.setType(expr.bare(), type);
        return type;
    }

    /** Checks an expression that has to give a value. */
    Basic value(Expr expr) {
        Basic type = typeOf(expr);
        if (type == VOID && expr.bare() instanceof Expr.Call call) {
            reporter.report(EkErrors.voidValue(call, annotations.meaning(call.function())));
            return UNKNOWN;
        }
        return type;
    }

    /** Checks the expression that initializes a variable, a parameter or a result of the type {@code target}. */
    void initializer(Expr expr, EkType target, UnaryOperator<Diagnostic> showTarget) {
        if (target instanceof EkType.Reference reference) {
            bind(expr, reference, showTarget);
        } else {
            convert(expr, target.valueType());
        }
    }

    void convert(Expr expr, Basic target) {
        value(expr);
        coerceConstant(expr, target);
    }

    private void bind(Expr expr, EkType.Reference reference, UnaryOperator<Diagnostic> showReference) {
        Basic found = typeOf(expr);
        Basic expected = reference.valueType();
        if (found == UNKNOWN) {
            return;
        }
        if (!(expr.bare() instanceof Expr.Name name)) {
            reporter.report(showReference.apply(EkErrors.notAVariable(expr)));
            return;
        }
        annotations.takeAddress(annotations.meaning(name.name()));
        if (expected != UNKNOWN && found.family() != expected.family()) {
            reporter.report(showReference.apply(EkErrors.referenceMismatch(name, reference, found)));
        }
    }

    /**
     * If the {@code context} is {@code cint}, gives that type to a constant expression and to all of its
     * subexpressions. Returns whether it did.
     */
    private boolean coerceConstant(Expr written, Basic context) {
        Expr expr = written.bare();
        if (context != CINT || !constants.contains(expr)) {
            return false;
        }
        annotations.setType(expr, CINT);
        if (expr instanceof Expr.Negate negate) {
            coerceConstant(negate.operand(), CINT);
        } else if (expr instanceof Expr.Binary binary) {
            coerceConstant(binary.left(), CINT);
            coerceConstant(binary.right(), CINT);
        }
        return true;
    }

    private boolean isConstant(Expr expr) {
        return constants.contains(expr.bare());
    }

    private Basic computeType(Expr expr) {
        if (expr instanceof Expr.IntLiteral) {
            constants.add(expr);
            return INT;
        } else if (expr instanceof Expr.FloatLiteral) {
            return FLOAT;
        } else if (expr instanceof Expr.BoolLiteral) {
            return BOOL;
        } else if (expr instanceof Expr.Name name) {
            return read(name.name());
        } else if (expr instanceof Expr.Assign assign) {
            return assignment(assign);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Negate negate) {
            return negation(negate);
        } else if (expr instanceof Expr.Not not) {
            value(not.operand());
            return INT;
        } else if (expr instanceof Expr.Cast cast) {
            return cast(cast);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return computeType(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(expr);
    }

    private Basic read(Identifier name) {
        Binding<EkType> variable = names.variable(name);
        if (variable == null) {
            return UNKNOWN;
        }
        variable.readAt(name.span());
        return variable.type().valueType();
    }

    private Basic assignment(Expr.Assign assign) {
        Binding<EkType> variable = names.variable(assign.name());
        Basic type = variable == null ? UNKNOWN : variable.type().valueType();
        if (variable != null && variable.type() instanceof EkType.Reference) {
            // The assignment changes the target of the reference. The reference itself is only read.
            variable.readAt(assign.name().span());
        } else if (variable != null) {
            variable.assignedAt(assign.name().span());
        }
        convert(assign.value(), type);
        return type;
    }

    private Basic call(Expr.Call call) {
        Binding<EkType> callee = names.callee(call.function());
        List<Expr> arguments = call.arguments();
        if (callee == null || !(callee.type() instanceof EkType.Signature signature)) {
            arguments.forEach(this::value);
            return UNKNOWN;
        }
        List<EkType> parameters = signature.parameters();
        if (arguments.size() != parameters.size()) {
            reporter.report(CommonErrors.argumentCount(call.span(), callee, parameters.size(), arguments.size()));
            arguments.forEach(this::value);
        } else {
            for (int i = 0; i < arguments.size(); i++) {
                initializer(arguments.get(i), parameters.get(i), error -> CommonErrors.withDeclaration(error, callee));
            }
        }
        return signature.result().valueType();
    }

    private Basic negation(Expr.Negate negate) {
        Basic type = value(negate.operand());
        if (isConstant(negate.operand())) {
            constants.add(negate);
        }
        return type == BOOL ? INT : type;
    }

    private Basic cast(Expr.Cast cast) {
        Basic type = cast.target().type().valueType();
        if (type == VOID || cast.target().type() instanceof EkType.Reference) {
            reporter.report(EkErrors.castType(cast.target()));
            type = UNKNOWN;
        }
        convert(cast.operand(), type);
        return type;
    }

    private Basic binary(Expr.Binary last) {
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
        Basic type = value(chain.get(0).left());
        for (Expr.Binary link : chain) {
            type = operation(link, type);
            annotations.setType(link, type);
        }
        return type;
    }

    private Basic operation(Expr.Binary binary, Basic left) {
        Basic right = value(binary.right());
        if (binary.operator().isLogical()) {
            return INT;
        }
        boolean isLeftCoerced = coerceConstant(binary.left(), right);
        boolean isRightCoerced = coerceConstant(binary.right(), left);
        if (!binary.operator().isArithmetic()) {
            return INT;
        }
        if (isConstant(binary.left()) && isConstant(binary.right())) {
            constants.add(binary);
        }
        return isLeftCoerced || isRightCoerced ? CINT : Basic.common(left, right);
    }
}
