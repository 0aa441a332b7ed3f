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

/** k0's rules for blocks, loops and jumps, applied to one function or to one declaration of globals. */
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
        if (flow.isReachable() && !function.result().fits(UNIT) && !isDamaged()) {
            reporter.report(FlowErrors.missingReturn(function.function(), function.result()));
        }
        arrays.finish();
    }

    @Override
    boolean isDamaged() {
        return enclosing != null && reporter.isDamaged(enclosing.function().span());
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
        startLoop(loop);
        warnIfRuledOut(loop.condition(), loop.body(), null);
        FlowAnalysis.Outcomes outcomes = condition(loop.condition(), "the condition of `while`");
        flow.resume(outcomes.ifTrue());
        flow.enterLoop();
        block(loop.body());
        leave(loop, outcomes.ifFalse(), loop.condition().isLiteral(true), flow.leaveLoop());
    }

    /** The condition is in the scope of the body, but like that of {@code while} it is no place for its jumps. */
    private void doLoop(Stmt.DoWhile loop) {
        startLoop(loop);
        names.scopes().open(loop.span());
        flow.enterLoop();
        statements(loop.body().statements());
        FlowAnalysis.Loop jumps = flow.leaveLoop();
        flow.merge(jumps.continues(), loop.body().span());
        FlowAnalysis.Outcomes outcomes = condition(loop.condition(), "the condition of `while`");
        names.scopes().close();
        leave(loop, outcomes.ifFalse(), loop.condition().isLiteral(true), jumps);
    }

    private void forLoop(Stmt.For loop) {
        require(loop.range().from(), INT, "a bound of a `for` loop");
        require(loop.range().to(), INT, "a bound of a `for` loop");
        TypeExpr written = loop.type();
        K0Type type = written == null ? INT : names.type(written);
        if (written != null && !type.fits(INT)) {
            reporter.report(typeMismatch(written.span(), "the variable of a `for` loop", INT, type));
        }
        startLoop(loop);
        FlowAnalysis.State entry = flow.here();
        names.scopes().open(loop.span());
        // A loop that only repeats something cannot do without a variable.
        names.declare(loop.variable(), Role.LOOP_VARIABLE, INT, loop.variable().span())
                .markUsed();
        flow.enterLoop();
        block(loop.body());
        names.scopes().close();
        leave(loop, entry, false, flow.leaveLoop());
    }

    /** Goes on behind a loop, which is {@code finished} when its condition fails, unless it {@code isEndless}. */
    private void leave(Stmt loop, FlowAnalysis.State finished, boolean isEndless, FlowAnalysis.Loop jumps) {
        flow.resume(finished);
        if (isEndless) {
            flow.jump(loop.span());
        }
        flow.merge(jumps.breaks(), loop.span());
    }

    void warnIfRuledOut(Expr condition, Expr ifTrue, @Nullable Expr ifFalse) {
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
            returning(returning);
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

    private void returning(Expr.Return jump) {
        Expr value = jump.value();
        K0Type expected = enclosing == null ? UNKNOWN : enclosing.result();
        boolean fits = value == null ? UNIT.fits(expected) : fits(value, expected);
        if (enclosing == null) {
            reporter.report(FlowErrors.outsideFunction(jump));
        } else if (!fits) {
            reporter.report(TypeErrors.result(enclosing.function(), jump, expected, findings));
        }
    }
}
