package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.front.report.Reporter;
import org.jspecify.annotations.Nullable;

/** Checks {@code =}, {@code +=}, {@code -=}, {@code ++} and {@code --}. */
final class AssignmentChecker {
    /**
     * An l-value: the variable or the array element that is assigned.
     *
     * @param type the type that it holds, or the error type if it cannot be written
     * @param variable null for an element
     */
    private record LValue(K0Type type, @Nullable Binding<K0Type> variable) {}

    private static final LValue INVALID = new LValue(UNKNOWN, null);

    private final BodyChecker checker;
    private final Reporter reporter;
    private final K0Annotations annotations;

    AssignmentChecker(BodyChecker checker) {
        this.checker = checker;
        this.reporter = checker.reporter;
        this.annotations = checker.annotations;
    }

    void assignment(Stmt.Assign assign) {
        Operator operator = assign.operator();
        LValue lvalue = lvalue(assign.target(), operator != null);
        K0Type stored;
        if (operator == null) {
            if (!checker.checkAgainst(assign.value(), lvalue.type())) {
                reporter.report(TypeErrors.assignment(assign, lvalue.variable(), lvalue.type(), annotations));
            }
            stored = annotations.type(assign.value());
        } else {
            checker.typeOf(assign.value());
            stored = checker.operators.apply(assign.target(), operator, assign.operatorSpan(), assign.value());
            if (!stored.isAssignableTo(lvalue.type())) {
                reporter.report(OperatorErrors.compoundResult(assign, stored, lvalue.type()));
            }
        }
        if (lvalue.variable() != null) {
            checker.flow.assign(lvalue.variable(), stored);
        }
    }

    K0Type increment(Expr.Increment increment) {
        Binding<K0Type> variable = lvalue(increment.target(), true).variable();
        if (variable != null) {
            // The expression yields the old value, so it counts as a use of the variable.
            variable.markUsed();
            checker.flow.assign(variable, INT);
        }
        if (!annotations.type(increment.target()).isAssignableTo(INT)) {
            reporter.report(OperatorErrors.increment(increment, annotations));
            return UNKNOWN;
        }
        return INT;
    }

    /** Checks the target of an assignment. If it {@code isRead} too, it gets its type after smart casts. */
    private LValue lvalue(Expr written, boolean isRead) {
        Expr target = written.bare();
        if (target instanceof Expr.Name name) {
            return variable(name, isRead);
        }
        K0Type type = checker.typeOf(target);
        if (type == UNKNOWN) {
            return INVALID;
        }
        if (!(target instanceof Expr.Index index)
                || annotations.type(index.receiver()).base() == STRING) {
            reporter.report(NameErrors.notAnLValue(target));
            annotations.setType(target, UNKNOWN);
            return INVALID;
        }
        Binding<K0Type> array = index.receiver() instanceof Expr.Name ? checker.names.variable(index.receiver()) : null;
        if (array != null && annotations.kind(array).isVal()) {
            reporter.report(NameErrors.readOnlyArray(target.span(), array, annotations));
        }
        return new LValue(type, null);
    }

    private LValue variable(Expr.Name name, boolean isRead) {
        Binding<K0Type> variable = checker.names.resolve(name.name(), checker.context.functions());
        annotations.setType(name, UNKNOWN);
        if (variable == null) {
            return INVALID;
        }
        variable.assignedAt(name.span());
        if (!annotations.kind(variable).isAssignable()) {
            reporter.report(NameErrors.readOnly(name.span(), variable, annotations));
        }
        annotations.setType(name, isRead ? checker.currentType(variable, name.span()) : variable.type());
        return new LValue(variable.type(), variable);
    }
}
