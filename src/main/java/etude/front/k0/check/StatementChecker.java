package etude.front.k0.check;

import static etude.front.check.CommonErrors.typeMismatch;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;
import static java.util.Objects.requireNonNull;

import etude.front.check.CommonErrors;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.TypeExpr;
import etude.front.tree.UnhandledNodeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type checker for k0's blocks, loops and jumps. An instance checks one function or one global declaration. */
final class StatementChecker extends ExpressionChecker {
    /** The function that is being checked, and the type that it has to return. */
    record Enclosing(Decl.Function function, K0Type result) {}

    private final @Nullable Enclosing enclosing;

    StatementChecker(CheckerContext context, @Nullable Enclosing enclosing) {
        super(context);
        this.enclosing = enclosing;
    }

    void global(Stmt.Declaration declaration) {
        new DeclarationChecker(this, declaration, true).check();
        arrays.finish();
    }

    void body() {
        Enclosing function = requireNonNull(enclosing);
        block(function.function().body());
        if (flow.isReachable() && !function.result().isAssignableTo(UNIT) && !hasSyntaxError()) {
            reporter.report(FlowErrors.missingReturn(function.function(), function.result()));
        }
        arrays.finish();
    }

    @Override
    boolean hasSyntaxError() {
        return enclosing != null
                && reporter.touchesSyntaxError(enclosing.function().span());
    }

    void block(Expr.Block block) {
        names.scopes().open(block.span());
        statements(block.statements());
        names.scopes().close();
    }

    private void statements(List<Stmt> statements) {
        for (Stmt statement : statements) {
            flow.statement(statement.span());
            statement(statement);
        }
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Declaration declaration) {
            new DeclarationChecker(this, declaration, false).check();
        } else if (statement instanceof Stmt.Assign assign) {
            new AssignmentChecker(this).assignment(assign);
        } else if (statement instanceof Stmt.While loop) {
            whileLoop(loop);
        } else if (statement instanceof Stmt.DoWhile loop) {
            doLoop(loop);
        } else if (statement instanceof Stmt.For loop) {
            forLoop(loop);
        } else if (statement instanceof Expr.Choice choice) {
            new ChoiceChecker(this, choice).asStatement();
        } else if (statement instanceof Expr expr) {
            typeOf(expr);
        } else {
            throw new UnhandledNodeException(statement);
        }
    }

    @Override
    K0Type choiceValue(Expr.Choice choice) {
        return new ChoiceChecker(this, choice).asValue();
    }

    @Override
    K0Type blockValue(Expr.Block block) {
        names.scopes().open(block.span());
        statements(block.lead());
        Expr result = block.result();
        K0Type type = UNIT;
        if (result != null) {
            flow.statement(result.span());
            type = typeOf(result);
        }
        names.scopes().close();
        return type;
    }

    private void whileLoop(Stmt.While loop) {
        dropSmartCastsAssignedIn(loop);
        warnIfDeadBranch(loop.condition(), loop.body(), null);
        FlowAnalysis.Outcomes outcomes = condition(loop.condition(), "the condition of `while`");
        flow.resume(outcomes.ifTrue());
        flow.enterLoop();
        block(loop.body());
        exitLoop(loop, outcomes.ifFalse(), loop.condition().isLiteral(true), flow.leaveLoop());
    }

    /**
     * The condition is in the scope of the body. As with {@code while}, a jump in the condition belongs to an outer
     * loop.
     */
    private void doLoop(Stmt.DoWhile loop) {
        dropSmartCastsAssignedIn(loop);
        names.scopes().open(loop.span());
        flow.enterLoop();
        statements(loop.body().statements());
        FlowAnalysis.Loop jumps = flow.leaveLoop();
        flow.merge(jumps.continues(), loop.body().span());
        FlowAnalysis.Outcomes outcomes = condition(loop.condition(), "the condition of `while`");
        names.scopes().close();
        exitLoop(loop, outcomes.ifFalse(), loop.condition().isLiteral(true), jumps);
    }

    private void forLoop(Stmt.For loop) {
        require(loop.range().from(), INT, "a bound of a `for` loop");
        require(loop.range().to(), INT, "a bound of a `for` loop");
        TypeExpr written = loop.type();
        K0Type type = written == null ? INT : names.type(written);
        if (written != null && !type.isAssignableTo(INT)) {
            reporter.report(typeMismatch(written.span(), "the variable of a `for` loop", INT, type));
        }
        dropSmartCastsAssignedIn(loop);
        FlowAnalysis.State entry = flow.here();
        names.scopes().open(loop.span());
        // A `for` loop must have a variable even if the body does not need it, so there is no warning.
        names.declare(
                        loop.variable(),
                        VariableKind.LOOP_VARIABLE,
                        INT,
                        loop.variable().span())
                .markUsed();
        flow.enterLoop();
        block(loop.body());
        names.scopes().close();
        exitLoop(loop, entry, false, flow.leaveLoop());
    }

    /**
     * Computes the state after a loop from its {@code break}s and, unless it {@code isInfinite}, from the state
     * {@code finished} in which its condition is false.
     */
    private void exitLoop(Stmt loop, FlowAnalysis.State finished, boolean isInfinite, FlowAnalysis.Loop jumps) {
        flow.resume(finished);
        if (isInfinite) {
            flow.jump(loop.span());
        }
        flow.merge(jumps.breaks(), loop.span());
    }

    void warnIfDeadBranch(Expr condition, Expr ifTrue, @Nullable Expr ifFalse) {
        if (condition.bare() instanceof Expr.BoolLiteral literal && flow.isReachable()) {
            Expr skipped = literal.value() ? ifFalse : ifTrue;
            if (skipped != null) {
                reporter.report(CommonErrors.neverChosen(skipped.span(), condition.span(), literal.value()));
            }
        }
    }

    @Override
    void jump(Expr.Jump jump) {
        FlowAnalysis.Loop loop = flow.innermostLoop();
        if (jump instanceof Expr.Return returning) {
            returnStatement(returning);
            flow.jump(jump.span());
        } else if (jump instanceof Expr.Break) {
            loopJump(jump, "break", loop == null ? null : loop.breaks());
        } else if (jump instanceof Expr.Continue) {
            loopJump(jump, "continue", loop == null ? null : loop.continues());
        } else {
            throw new UnhandledNodeException(jump);
        }
    }

    /** Adds the current state to the {@code states} at the other jumps of this kind, which are null outside a loop. */
    private void loopJump(Expr.Jump jump, String keyword, @Nullable List<FlowAnalysis.State> states) {
        if (states == null) {
            reporter.report(FlowErrors.outsideLoop(jump, keyword));
        } else {
            states.add(flow.here());
            flow.jump(jump.span());
        }
    }

    private void returnStatement(Expr.Return jump) {
        Expr value = jump.value();
        K0Type expected = enclosing == null ? UNKNOWN : enclosing.result();
        boolean hasRightType = value == null ? UNIT.isAssignableTo(expected) : checkAgainst(value, expected);
        if (enclosing == null) {
            reporter.report(FlowErrors.outsideFunction(jump));
        } else if (!hasRightType) {
            reporter.report(TypeErrors.result(enclosing.function(), jump, expected, annotations));
        }
    }
}
