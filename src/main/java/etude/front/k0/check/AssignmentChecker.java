package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.front.recovery.Reporter;
import org.jspecify.annotations.Nullable;

/** The rules for {@code =}, {@code +=}, {@code -=}, {@code ++} and {@code --}. */
final class AssignmentChecker {
    /**
     * Where a value is to be stored.
     *
     * @param type what it can hold; unknown if it cannot be written
     * @param variable null for an element
     */
    private record Place(K0Type type, @Nullable Binding<K0Type> variable) {}

    private static final Place NOWHERE = new Place(UNKNOWN, null);

    private final ExpressionChecker checker;
    private final Reporter reporter;
    private final K0Annotations findings;

    AssignmentChecker(ExpressionChecker checker) {
        this.checker = checker;
        this.reporter = checker.reporter;
        this.findings = checker.findings;
    }

    void assignment(Stmt.Assign assign) {
        Operator operator = assign.operator();
        Place place = place(assign.target(), operator != null);
        K0Type stored;
        if (operator == null) {
            if (!checker.fits(assign.value(), place.type())) {
                reporter.report(TypeErrors.assignment(assign, place.variable(), place.type(), findings));
            }
            stored = findings.type(assign.value());
        } else {
            checker.typeOf(assign.value());
            stored = checker.operators.apply(assign.target(), operator, assign.operatorSpan(), assign.value());
            if (!stored.fits(place.type())) {
                reporter.report(OperatorErrors.compoundResult(assign, stored, place.type()));
            }
        }
        if (place.variable() != null) {
            checker.flow.assign(place.variable(), stored);
        }
    }

    K0Type increment(Expr.Increment increment) {
        Binding<K0Type> variable = place(increment.target(), true).variable();
        if (variable != null) {
            // The old value is the value of the expression, which may be all that the variable is for.
            variable.markUsed();
            checker.flow.assign(variable, INT);
        }
        if (!findings.type(increment.target()).fits(INT)) {
            reporter.report(OperatorErrors.increment(increment, findings));
            return UNKNOWN;
        }
        return INT;
    }

    /** Checks a target. If it {@code isRead} too, it gets the type of its present value. */
    private Place place(Expr written, boolean isRead) {
        Expr target = written.bare();
        if (target instanceof Expr.Name name) {
            return variable(name, isRead);
        }
        K0Type type = checker.typeOf(target);
        if (type == UNKNOWN) {
            return NOWHERE;
        }
        if (!(target instanceof Expr.Index index)
                || findings.type(index.receiver()).base() == STRING) {
            reporter.report(NameErrors.notAPlace(target));
            findings.setType(target, UNKNOWN);
            return NOWHERE;
        }
        Binding<K0Type> array = index.receiver() instanceof Expr.Name ? checker.names.variable(index.receiver()) : null;
        if (array != null && findings.role(array).isVal()) {
            reporter.report(NameErrors.readOnlyArray(target.span(), array, findings));
        }
        return new Place(type, null);
    }

    private Place variable(Expr.Name name, boolean isRead) {
        Binding<K0Type> variable = checker.names.resolve(name.name(), checker.context.functions());
        findings.setType(name, UNKNOWN);
        if (variable == null) {
            return NOWHERE;
        }
        variable.assignedAt(name.span());
        if (!findings.role(variable).isAssignable()) {
            reporter.report(NameErrors.readOnly(name.span(), variable, findings));
        }
        findings.setType(name, isRead ? checker.currentType(variable, name.span()) : variable.type());
        return new Place(variable.type(), variable);
    }
}
