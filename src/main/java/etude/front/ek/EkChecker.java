package etude.front.ek;

import static etude.front.ek.EkType.Basic.INT;
import static etude.front.ek.EkType.Basic.UNKNOWN;
import static etude.front.ek.EkType.Basic.VOID;

import etude.front.check.Annotations;
import etude.front.check.Reachability;
import etude.front.report.Reporter;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The type checker for ek's declarations and statements. An illegal type is reported where it is written, and is then
 * replaced by the error type.
 */
final class EkChecker {
    /** The function whose body is being checked. */
    private record Body(Decl.Function function, EkType.Basic result, Reachability flow) {}

    private final Decl.Program program;
    private final Reporter reporter;
    private final Annotations<EkType> annotations = new Annotations<>();
    private final EkNames names;
    private final EkExpressionChecker expressions;

    EkChecker(Decl.Program program, Reporter reporter) {
        this.program = program;
        this.reporter = reporter;
        this.names = new EkNames(program, reporter, annotations);
        this.expressions = new EkExpressionChecker(reporter, annotations, names);
    }

    Annotations<EkType> check() {
        program.externs().forEach(this::extern);
        program.functions().forEach(this::function);
        names.finish();
        return annotations;
    }

    private void extern(Decl.Extern extern) {
        List<EkType> parameters = new ArrayList<>();
        for (Decl.Type parameter : extern.parameters()) {
            parameters.add(variableType(parameter, "parameter"));
        }
        names.declare(extern, functionType(resultType(extern.result()), parameters, extern.span()));
    }

    private void function(Decl.Function function) {
        EkType.Basic result = resultType(function.result());
        List<EkType> parameters = new ArrayList<>();
        for (Decl.Variable parameter : function.parameters()) {
            parameters.add(variableType(parameter.declared(), "parameter"));
        }
        Span header = function.span().before(function.body().span());
        EkType type = functionType(result, parameters, header);
        if (function.name().text().equals(EkNames.RUN) && type != UNKNOWN) {
            result = entryPoint(function, result);
        }
        names.enter(function, type);
        for (int i = 0; i < parameters.size(); i++) {
            Decl.Variable parameter = function.parameters().get(i);
            names.declare(parameter.name(), SymbolKind.PARAMETER, parameters.get(i), parameter.span());
        }
        // The parameters belong to the outermost block.
        statements(function.body(), new Body(function, result, new Reachability(reporter)));
        names.variables().close();
    }

    /** Checks the header of {@code run}, and returns the type to check its {@code return}s against. */
    private EkType.Basic entryPoint(Decl.Function run, EkType.Basic result) {
        if (!run.parameters().isEmpty()) {
            reporter.report(EkErrors.runParameters(run));
        }
        if (result.family() == INT) {
            return result;
        }
        reporter.report(EkErrors.runResult(run));
        return UNKNOWN;
    }

    /** Calls are not checked against a header that has an error. */
    private EkType functionType(EkType result, List<EkType> parameters, Span header) {
        boolean isValid = !reporter.touchesSyntaxError(header) && result != UNKNOWN && !parameters.contains(UNKNOWN);
        return isValid ? new EkType.Signature(result, parameters) : UNKNOWN;
    }

    private EkType.Basic resultType(Decl.Type written) {
        if (written.type() instanceof EkType.Basic basic) {
            return basic;
        }
        reporter.report(EkErrors.referenceResult(written));
        return UNKNOWN;
    }

    private EkType variableType(Decl.Type written, String noun) {
        if (written.type() == VOID) {
            reporter.report(EkErrors.voidVariable(written, noun));
            return UNKNOWN;
        }
        if (written.type() instanceof EkType.Reference reference
                && (reference.target() == VOID || reference.target() instanceof EkType.Reference)) {
            reporter.report(EkErrors.referenceTarget(written, reference));
            return UNKNOWN;
        }
        return written.type();
    }

    private void statements(Stmt.Block block, Body body) {
        for (Stmt statement : block.statements()) {
            body.flow().statement(statement.span());
            statement(statement, body);
        }
    }

    /**
     * A block has a scope of its own, and so has any other statement that an {@code if} or a {@code while} controls.
     */
    private void scoped(Stmt statement, Body body) {
        names.variables().open(statement.span());
        if (statement instanceof Stmt.Block block) {
            statements(block, body);
        } else {
            statement(statement, body);
        }
        names.variables().close();
    }

    private void statement(Stmt statement, Body body) {
        if (statement instanceof Stmt.Block) {
            scoped(statement, body);
        } else if (statement instanceof Stmt.Declare declaration) {
            declaration(declaration);
        } else if (statement instanceof Stmt.Evaluate evaluation) {
            expressions.typeOf(evaluation.expression());
        } else if (statement instanceof Stmt.Print print) {
            expressions.value(print.value());
        } else if (statement instanceof Stmt.Return jump) {
            returnStatement(jump, body);
        } else if (statement instanceof Stmt.If conditional) {
            conditional(conditional, body);
        } else if (statement instanceof Stmt.While loop) {
            whileLoop(loop, body);
        } else if (statement instanceof Stmt.PrintString || statement instanceof Stmt.Missing) {
            // These contain nothing to check.
        } else {
            throw new UnhandledNodeException(statement);
        }
    }

    private void declaration(Stmt.Declare declaration) {
        Decl.Type written = declaration.variable().declared();
        EkType type = variableType(written, "variable");
        expressions.initializer(
                declaration.initializer(),
                type,
                error -> error.secondary(written.span(), "the reference is declared here"));
        names.declare(declaration.variable().name(), SymbolKind.VARIABLE, type, declaration.span());
    }

    private void returnStatement(Stmt.Return jump, Body body) {
        Expr value = jump.value();
        if (value == null) {
            if (body.result() != VOID && body.result() != UNKNOWN) {
                reporter.report(EkErrors.missingResult(jump, body.function()));
            }
        } else if (body.result() == VOID) {
            expressions.typeOf(value);
            reporter.report(EkErrors.unwantedResult(value, body.function()));
        } else {
            expressions.convert(value, body.result());
        }
        body.flow().jump(jump.span());
    }

    private void conditional(Stmt.If conditional, Body body) {
        Reachability flow = body.flow();
        condition(conditional.condition(), conditional.then(), conditional.otherwise(), flow);
        Reachability.Point afterCondition = flow.here();
        scoped(conditional.then(), body);
        Reachability.Point afterThen = flow.here();
        flow.resume(afterCondition);
        if (conditional.otherwise() != null) {
            scoped(conditional.otherwise(), body);
            flow.merge(afterThen, conditional.span());
        }
    }

    private void whileLoop(Stmt.While loop, Body body) {
        body.flow().enterLoop();
        condition(loop.condition(), loop.body(), null, body.flow());
        scoped(loop.body(), body);
        body.flow().leaveLoop(loop.span(), constantValue(loop.condition()).orElse(false));
    }

    private void condition(Expr condition, Stmt ifTrue, @Nullable Stmt ifFalse, Reachability flow) {
        expressions.value(condition);
        constantValue(condition).ifPresent(holds -> flow.constantCondition(condition, holds, ifTrue, ifFalse));
    }

    private static Optional<Boolean> constantValue(Expr condition) {
        if (condition.bare() instanceof Expr.IntLiteral literal) {
            return Optional.of(literal.value() != 0);
        }
        return condition.bare() instanceof Expr.BoolLiteral literal ? Optional.of(literal.value()) : Optional.empty();
    }
}
