package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;
import static etude.source.diagnostic.Wording.quote;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.tree.UnhandledNodeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one {@code if} or {@code when}. */
final class ChoiceChecker {
    private final BodyChecker checker;
    private final FlowAnalysis flow;
    private final Expr.Choice choice;
    private final String keyword;

    /** The variable that the subject names, for as long as no test has assigned it another value. */
    private @Nullable Binding<K0Type> subjectVariable;

    /** The type of the subject, given that the tests so far have failed. */
    private K0Type subjectType = UNKNOWN;

    ChoiceChecker(BodyChecker checker, Expr.Choice choice) {
        this.checker = checker;
        this.flow = checker.flow;
        this.choice = choice;
        this.keyword = keyword(choice);
    }

    private static String keyword(Expr.Choice choice) {
        if (choice instanceof Expr.If) {
            return "`if`";
        } else if (choice instanceof Expr.When) {
            return "`when`";
        }
        throw new UnhandledNodeException(choice);
    }

    K0Type asValue() {
        check(true);
        if (!checker.annotations.isExhaustive(choice)) {
            checker.reporter.report(FlowErrors.missingElse(choice, keyword));
            return UNKNOWN;
        }
        return checker.common(choice.bodies(), "the branches of this " + keyword);
    }

    void asStatement() {
        check(false);
    }

    private void check(boolean isValue) {
        Expr subject = choice.subject();
        if (subject != null) {
            subjectType = checker.typeOf(subject);
            subjectVariable = checker.names.variable(subject);
        }
        List<FlowAnalysis.State> ends = new ArrayList<>();
        for (Expr.Branch branch : choice.branches()) {
            if (subject == null && !branch.tests().isEmpty()) {
                boolean isLast = ends.size() == choice.branches().size() - 1;
                checker.warnIfDeadBranch(branch.tests().get(0), branch.body(), isLast ? choice.otherwise() : null);
            }
            FlowAnalysis.Outcomes outcomes = tests(branch);
            flow.resume(outcomes.ifTrue());
            body(branch.body(), isValue);
            ends.add(flow.here());
            flow.resume(outcomes.ifFalse());
        }
        Expr.Block otherwise = choice.otherwise();
        if (otherwise != null) {
            body(otherwise, isValue);
        } else if (checker.annotations.isExhaustive(choice)) {
            flow.resume(ends.get(0));
        }
        flow.merge(ends, choice.span());
    }

    private void body(Expr.Block body, boolean isValue) {
        if (isValue) {
            checker.typeOf(body);
        } else {
            checker.block(body);
        }
    }

    /** Checks the tests of one branch. The branch is taken if any of them succeeds. */
    private FlowAnalysis.Outcomes tests(Expr.Branch branch) {
        List<FlowAnalysis.State> successes = new ArrayList<>();
        for (Expr test : branch.tests()) {
            FlowAnalysis.Outcomes outcomes = test(test);
            successes.add(outcomes.ifTrue());
            flow.resume(outcomes.ifFalse());
        }
        FlowAnalysis.State failure = flow.here();
        flow.resume(successes.isEmpty() ? failure : successes.get(0));
        flow.merge(successes, branch.span());
        return new FlowAnalysis.Outcomes(flow.here(), failure);
    }

    private FlowAnalysis.Outcomes test(Expr test) {
        Expr subject = choice.subject();
        if (subject == null) {
            return checker.condition(test, "the condition of " + keyword);
        }
        int assignments = flow.assignmentCount(subjectVariable);
        if (test instanceof Expr.Range range) {
            checker.range(subject, subjectType, range);
        } else {
            comparison(subject, test);
        }
        if (flow.assignmentCount(subjectVariable) != assignments) {
            subjectVariable = null;
        }
        FlowAnalysis.State ifTrue = flow.here();
        if (test.bare() instanceof Expr.NullLiteral && subjectVariable != null) {
            flow.resume(flow.assumingNonNull(subjectVariable));
            subjectType = flow.typeOf(subjectVariable);
        }
        return new FlowAnalysis.Outcomes(ifTrue, flow.here());
    }

    private void comparison(Expr subject, Expr test) {
        if (!checker.checkAgainst(test, subjectType.orNull()) && subjectType != NULL) {
            checker.reporter.report(TypeErrors.mismatch(test, "a test of this `when`", subjectType, checker.annotations)
                    .secondary(subject.span(), "the subject is " + quote(subjectType)));
        } else if (subjectType == UNIT || checker.annotations.type(test) == UNIT) {
            checker.reporter.report(TypeErrors.unitValue((subjectType == UNIT ? subject : test).span()));
        }
    }
}
