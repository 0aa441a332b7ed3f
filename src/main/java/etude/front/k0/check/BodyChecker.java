package etude.front.k0.check;

import static etude.front.check.CommonErrors.typeMismatch;
import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NOTHING;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.PRINTABLE;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.TypeExpr;
import etude.front.report.Reporter;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Opcode;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type checker for k0's statements and expressions. An instance checks the body of one function, or one global
 * declaration. Each method checks one construct, and for an expression it returns the type.
 */
final class BodyChecker {
    /** The function that is being checked, and the type that it has to return. */
    record Enclosing(Decl.Function function, K0Type result) {}

    final CheckerContext context;
    final Reporter reporter;
    final K0Annotations annotations;
    final K0Names names;
    final FlowAnalysis flow;
    final OperatorRules operators;
    final ArrayChecker arrays;
    private final LoopAssignments loopAssignments;
    private final @Nullable Enclosing enclosing;

    BodyChecker(CheckerContext context, @Nullable Enclosing enclosing) {
        this.context = context;
        this.reporter = context.reporter();
        this.annotations = context.annotations();
        this.names = context.names();
        this.flow = new FlowAnalysis(reporter, annotations);
        this.operators = new OperatorRules(context);
        this.arrays = new ArrayChecker(context);
        this.loopAssignments = new LoopAssignments(names);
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

    /** Whether this function has a syntax error. A statement may then be missing, so flow analysis is unreliable. */
    private boolean hasSyntaxError() {
        return enclosing != null
                && reporter.touchesSyntaxError(enclosing.function().span());
    }

    // Statements

    void block(Expr.Block block) {
        names.scopes().open(block.span());
        statements(block.statements());
        names.scopes().close();
    }

    /** Checks a block whose value is used. */
    private K0Type blockValue(Expr.Block block) {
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

    // Loops and jumps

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
     * A later iteration may see another value, so a loop starts without the smart casts of the variables that it
     * assigns.
     */
    private void dropSmartCastsAssignedIn(Stmt loop) {
        if (flow.hasSmartCasts()) {
            flow.dropSmartCasts(loopAssignments.of(loop));
        }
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

    private void jump(Expr.Jump jump) {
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

    // Expressions

    K0Type typeOf(Expr written) {
        return recordType(written, computeType(written));
    }

    private K0Type recordType(Expr written, K0Type type) {
        annotations.setType(written, reporter.touchesSyntaxError(written.span()) ? UNKNOWN : type);
        return annotations.type(written);
    }

    /** Checks an expression, and returns whether it can have the expected type. */
    boolean checkAgainst(Expr expr, K0Type expected) {
        typeOf(expr);
        return context.expectedTypes().coerce(expr, expected);
    }

    /**
     * Reports an error unless an expression has the expected type. The message names its {@code role}, such as "an
     * index".
     */
    private void require(Expr expr, K0Type expected, String role) {
        if (!checkAgainst(expr, expected)) {
            reporter.report(TypeErrors.mismatch(expr, role, expected, annotations));
        }
    }

    private K0Type computeType(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal(literal);
        } else if (expr instanceof Expr.Name name) {
            return names.isVariable(name.name().text()) ? read(name.name()) : new CallChecker(this).typeOf(name);
        } else if (expr instanceof Expr.Call || expr instanceof Expr.Member) {
            return new CallChecker(this).typeOf(expr);
        } else if (expr instanceof Expr.Binary binary) {
            return binary.shortCircuits() ? mergeOutcomes(shortCircuit(binary), binary) : operations(binary);
        } else if (expr instanceof Expr.Not not) {
            return mergeOutcomes(not(not), not);
        } else if (expr instanceof Expr.Template template) {
            return template(template);
        } else if (expr instanceof Expr.Negate negate) {
            return negation(negate.operand());
        } else if (expr instanceof Expr.Cast cast) {
            return new CallChecker(this).cast(cast);
        } else if (expr instanceof Expr.Index index) {
            return element(index);
        } else if (expr instanceof Expr.NewArray array) {
            return allocation(array);
        } else if (expr instanceof Expr.In in) {
            range(in.value(), typeOf(in.value()), in.range());
            return BOOLEAN;
        } else if (expr instanceof Expr.Elvis elvis) {
            return elvis(elvis);
        } else if (expr instanceof Expr.NotNull assertion) {
            return assertion(assertion.operand());
        } else if (expr instanceof Expr.Increment increment) {
            return new AssignmentChecker(this).increment(increment);
        } else if (expr instanceof Expr.Choice choice) {
            return new ChoiceChecker(this, choice).asValue();
        } else if (expr instanceof Expr.Block block) {
            return blockValue(block);
        } else if (expr instanceof Expr.Jump jump) {
            jump(jump);
            return NOTHING;
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return computeType(parentheses.inner());
        } else if (expr instanceof Expr.Missing || expr instanceof Expr.Range) {
            // A range stands in the place of a value only after a syntax error.
            return UNKNOWN;
        }
        throw new UnhandledNodeException(expr);
    }

    private K0Type operations(Expr.Binary last) {
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class, link -> !link.shortCircuits());
        K0Type type = typeOf(chain.get(0).left());
        for (Expr.Binary link : chain) {
            typeOf(link.right());
            type = recordType(link, operators.apply(link.left(), link.operator(), link.operatorSpan(), link.right()));
        }
        return type;
    }

    private static K0Type literal(Expr.Literal literal) {
        if (literal instanceof Expr.IntLiteral) {
            return INT;
        } else if (literal instanceof Expr.RealLiteral) {
            return DOUBLE;
        } else if (literal instanceof Expr.CharLiteral) {
            return CHAR;
        } else if (literal instanceof Expr.BoolLiteral) {
            return BOOLEAN;
        } else if (literal instanceof Expr.StringLiteral) {
            return STRING;
        } else if (literal instanceof Expr.NullLiteral) {
            return NULL;
        }
        throw new UnhandledNodeException(literal);
    }

    K0Type read(Identifier name) {
        Binding<K0Type> variable = names.resolve(name, context.functions());
        if (variable == null) {
            return UNKNOWN;
        }
        variable.readAt(name.span());
        return currentType(variable, name.span());
    }

    /** The type of a variable here, after smart casts. Reports an error if it is not definitely assigned. */
    K0Type currentType(Binding<K0Type> variable, Span use) {
        if (!flow.isDefinitelyAssigned(variable) && !hasSyntaxError()) {
            reporter.report(FlowErrors.unassigned(use, variable));
            flow.initialize(variable);
        }
        return flow.typeOf(variable);
    }

    private K0Type template(Expr.Template template) {
        for (Expr part : template.parts()) {
            require(part, PRINTABLE, "a template");
        }
        return STRING;
    }

    private K0Type negation(Expr operand) {
        K0Type found = typeOf(operand);
        K0Type result = OperatorRules.negated(found);
        if (result == null && found != UNKNOWN) {
            reporter.report(OperatorErrors.negation(operand, annotations));
        }
        return result == null ? UNKNOWN : result;
    }

    private K0Type element(Expr.Index index) {
        K0Type receiver = typeOf(index.receiver());
        require(index.index(), INT, "an index");
        K0Type element = elementOf(receiver.base());
        if (element == UNKNOWN && receiver != UNKNOWN) {
            reporter.report(OperatorErrors.notIndexable(index.receiver(), receiver));
        } else if (receiver.isNullable()) {
            reporter.report(TypeErrors.mayBeNull(index.receiver(), "it cannot be indexed", annotations));
        }
        return element;
    }

    private static K0Type elementOf(K0Type type) {
        if (type instanceof K0Type.Array array) {
            return array.element();
        }
        return type == STRING ? CHAR : UNKNOWN;
    }

    private K0Type allocation(Expr.NewArray array) {
        require(array.size(), INT, "the size of an array");
        dropSmartCastsAssignedIn(array);
        FlowAnalysis.State withoutElements = flow.here();
        typeOf(array.element());
        flow.resume(withoutElements);
        return arrays.allocation(array);
    }

    /** Checks the range in {@code value in range}, where the value has the given type. */
    void range(Expr value, K0Type type, Expr.Range range) {
        boolean isLegal = OperatorRules.hasRanges(type);
        if (!isLegal) {
            reporter.report(OperatorErrors.notInRanges(value, type, annotations));
        }
        require(range.from(), isLegal ? type : UNKNOWN, "a bound of this range");
        require(range.to(), isLegal ? type : UNKNOWN, "a bound of this range");
    }

    /** After {@code x!!}, the variable {@code x} is smart cast to its non-null type. */
    private K0Type assertion(Expr operand) {
        K0Type type = typeOf(operand);
        flow.resume(flow.assumingNonNull(names.variable(operand)));
        return type.base();
    }

    private K0Type elvis(Expr.Elvis elvis) {
        typeOf(elvis.left());
        FlowAnalysis.State ifPresent = flow.assumingNonNull(names.variable(elvis.left()));
        boolean isNullable = typeOf(elvis.right()).isNullable();
        flow.merge(ifPresent, elvis.span());
        return common(List.of(elvis.left(), elvis.right()), "the two sides of `?:`")
                .base()
                .orNullIf(isNullable);
    }

    K0Type common(List<Expr> alternatives, String what) {
        K0Type common = context.expectedTypes().unify(alternatives);
        if (common == null) {
            reporter.report(TypeErrors.noCommonType(what, alternatives, annotations));
        }
        return common == null ? UNKNOWN : common;
    }

    // Conditions

    /** Checks a condition, and returns the flow states for when it is true and for when it is false. */
    FlowAnalysis.Outcomes condition(Expr written, String role) {
        Expr expr = written.bare();
        if (expr instanceof Expr.Not not) {
            annotations.setType(not, BOOLEAN);
            return not(not);
        }
        if (expr instanceof Expr.Binary binary && binary.shortCircuits()) {
            annotations.setType(binary, BOOLEAN);
            return shortCircuit(binary);
        }
        require(written, BOOLEAN, role);
        if (expr instanceof Expr.Binary binary && binary.operator().isEquality()) {
            FlowAnalysis.Outcomes ofEquality =
                    new FlowAnalysis.Outcomes(flow.here(), flow.assumingNonNull(comparedWithNull(binary)));
            return binary.operator().opcode() == Opcode.EQ ? ofEquality : ofEquality.swapped();
        }
        return new FlowAnalysis.Outcomes(flow.here(), flow.here());
    }

    /** The variable on one side of an equality that has {@code null} on the other. */
    private @Nullable Binding<K0Type> comparedWithNull(Expr.Binary equality) {
        if (equality.right().bare() instanceof Expr.NullLiteral) {
            return names.variable(equality.left());
        }
        return equality.left().bare() instanceof Expr.NullLiteral ? names.variable(equality.right()) : null;
    }

    private FlowAnalysis.Outcomes not(Expr.Not not) {
        return condition(not.operand(), "the operand of `!`").swapped();
    }

    private FlowAnalysis.Outcomes shortCircuit(Expr.Binary binary) {
        // `a || b` is `a && b` with true and false exchanged.
        boolean isOr = binary.operator() == Operator.OR;
        String role = isOr ? "an operand of `||`" : "an operand of `&&`";
        FlowAnalysis.Outcomes left = swappedIf(isOr, condition(binary.left(), role));
        flow.resume(left.ifTrue());
        FlowAnalysis.Outcomes right = swappedIf(isOr, condition(binary.right(), role));
        flow.resume(left.ifFalse());
        flow.merge(right.ifFalse(), binary.span());
        return swappedIf(isOr, new FlowAnalysis.Outcomes(right.ifTrue(), flow.here()));
    }

    /** Merges the two outcomes of a logical operation that is used as a value, and returns its type. */
    private K0Type mergeOutcomes(FlowAnalysis.Outcomes outcomes, Expr expr) {
        flow.resume(outcomes.ifTrue());
        flow.merge(outcomes.ifFalse(), expr.span());
        return BOOLEAN;
    }

    private static FlowAnalysis.Outcomes swappedIf(boolean swap, FlowAnalysis.Outcomes outcomes) {
        return swap ? outcomes.swapped() : outcomes;
    }

    void warnIfDeadBranch(Expr condition, Expr ifTrue, @Nullable Expr ifFalse) {
        if (condition.bare() instanceof Expr.BoolLiteral literal && flow.isReachable()) {
            Expr skipped = literal.value() ? ifFalse : ifTrue;
            if (skipped != null) {
                reporter.report(CommonErrors.neverChosen(skipped.span(), condition.span(), literal.value()));
            }
        }
    }
}
