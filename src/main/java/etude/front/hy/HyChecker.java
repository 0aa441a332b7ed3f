package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.UNIT;
import static etude.front.hy.HyType.Basic.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Reachability;
import etude.front.recovery.Reporter;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** hy's rules for functions, declarations, blocks and the flow of control. */
final class HyChecker extends HyExpressionChecker {
    /** A function and its type, as far as its heading could be read. */
    private record Heading(Decl.Function function, HyType.Function type) {}

    private @Nullable Heading enclosing;

    HyChecker(Reporter reporter) {
        super(reporter);
    }

    Annotations<HyType> check(Decl.Program program) {
        List<Heading> headings = new ArrayList<>();
        for (Decl.Function function : program.functions()) {
            headings.add(declare(function));
        }
        Reachability.Point entry = flow.here();
        annotations.setType(program.sequence(), block(program.sequence()));
        names.rememberTopLevelVariables(program.sequence());
        for (Heading heading : headings) {
            flow.resume(entry);
            body(heading);
        }
        names.finish();
        return annotations;
    }

    private Heading declare(Decl.Function function) {
        List<HyType> parameters = new ArrayList<>();
        for (Decl.Parameter parameter : function.parameters()) {
            parameters.add(names.type(parameter.type()));
        }
        HyType result = function.result() == null ? UNIT : names.type(function.result());
        HyType.Function type = new HyType.Function(parameters, result);
        Span heading = function.span().before(function.body().span());
        names.declare(
                function.name(), SymbolKind.FUNCTION, reporter.isDamaged(heading) ? UNKNOWN : type, function.span());
        return new Heading(function, type);
    }

    private void body(Heading heading) {
        Decl.Function function = heading.function();
        enclosing = heading;
        names.scopes().open(function.span(), annotations.meaning(function.name()));
        for (int i = 0; i < function.parameters().size(); i++) {
            Decl.Parameter parameter = function.parameters().get(i);
            names.declare(
                    parameter.name(),
                    SymbolKind.PARAMETER,
                    heading.type().parameters().get(i),
                    parameter.span());
        }
        HyType found = typeOf(function.body());
        HyType result = heading.type().result();
        Expr last = function.body().result();
        // A body of type Unit is always legal: it may leave by `return`, and fails at run time if it does not.
        if (last != null && result != UNIT && found != UNIT && !found.fits(result)) {
            reporter.report(HyErrors.result(function, last, result, found));
        }
        names.scopes().close();
    }

    @Override
    HyType ofStatementLike(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            return declaration(variable);
        } else if (expr instanceof Expr.Block block) {
            return block(block);
        } else if (expr instanceof Expr.If conditional) {
            return conditional(conditional);
        } else if (expr instanceof Expr.While loop) {
            return whileLoop(loop);
        } else if (expr instanceof Expr.Break || expr instanceof Expr.Continue) {
            return loopJump(expr);
        } else if (expr instanceof Expr.Return jump) {
            return returning(jump);
        }
        return UNKNOWN;
    }

    private HyType declaration(Expr.Var variable) {
        HyType type = typeOf(variable.initializer());
        TypeExpr written = variable.type();
        if (written != null) {
            HyType declared = names.type(written);
            if (!type.fits(declared)) {
                reporter.report(HyErrors.initializer(variable, written, declared, type));
            }
            type = declared;
        }
        names.declare(variable.name(), SymbolKind.VARIABLE, type, variable.span());
        return UNIT;
    }

    private HyType block(Expr.Block block) {
        names.scopes().open(block.span());
        HyType last = UNIT;
        for (Expr item : block.items()) {
            flow.statement(item.span());
            last = typeOf(item);
        }
        names.scopes().close();
        return block.result() == null ? UNIT : last;
    }

    private HyType conditional(Expr.If conditional) {
        Expr otherwise = conditional.otherwise();
        condition("if", conditional.condition(), conditional.then(), otherwise);
        Reachability.Point afterCondition = flow.here();
        HyType thenType = typeOf(conditional.then());
        Reachability.Point afterThen = flow.here();
        flow.resume(afterCondition);
        if (otherwise == null) {
            return UNIT;
        }
        HyType otherwiseType = typeOf(otherwise);
        flow.merge(afterThen, conditional.span());
        if (!thenType.fits(otherwiseType)) {
            reporter.report(HyErrors.branches(conditional.then(), thenType, otherwise, otherwiseType));
            return UNKNOWN;
        }
        return thenType == UNKNOWN ? otherwiseType : thenType;
    }

    private HyType whileLoop(Expr.While loop) {
        flow.enterLoop();
        condition("while", loop.condition(), loop.body(), null);
        typeOf(loop.body());
        flow.leaveLoop(loop.span(), loop.condition().bare() instanceof Expr.BoolLiteral literal && literal.value());
        return UNIT;
    }

    private void condition(String keyword, Expr condition, Expr ifTrue, @Nullable Expr ifFalse) {
        HyType found = typeOf(condition);
        if (!found.fits(BOOL)) {
            reporter.report(HyErrors.condition(keyword, condition, found));
        }
        if (condition.bare() instanceof Expr.BoolLiteral literal) {
            flow.constantCondition(condition, literal.value(), ifTrue, ifFalse);
        }
    }

    private HyType loopJump(Expr jump) {
        if (!flow.isInLoop()) {
            reporter.report(HyErrors.outsideLoop(jump));
        } else if (jump instanceof Expr.Break) {
            flow.breakLoop(jump.span());
        } else {
            flow.jump(jump.span());
        }
        return UNIT;
    }

    private HyType returning(Expr.Return jump) {
        Expr value = jump.value();
        HyType found = value == null ? UNIT : typeOf(value);
        if (enclosing == null) {
            reporter.report(HyErrors.outsideFunction(jump));
        } else if (!found.fits(enclosing.type().result())) {
            Expr culprit = value == null ? jump : value;
            reporter.report(HyErrors.result(
                    enclosing.function(), culprit, enclosing.type().result(), found));
        }
        flow.jump(jump.span());
        return UNIT;
    }
}
