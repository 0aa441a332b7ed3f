package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNIT;
import static etude.front.hy.HyType.Basic.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Reachability;
import etude.front.report.Reporter;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type checker of hy. Each method checks one construct and returns its type. */
final class HyChecker {
    /** A function and the type that its header declares. */
    private record Header(Decl.Function function, HyType.Function type) {}

    private final Reporter reporter;
    private final Annotations<HyType> annotations = new Annotations<>();
    private final HyNames names;
    private final Reachability flow;
    private @Nullable Header enclosing;

    HyChecker(Reporter reporter) {
        this.reporter = reporter;
        this.names = new HyNames(reporter, annotations);
        this.flow = new Reachability(reporter);
    }

    Annotations<HyType> check(Decl.Program program) {
        List<Header> headers = new ArrayList<>();
        for (Decl.Function function : program.functions()) {
            headers.add(declare(function));
        }
        Reachability.Point entry = flow.here();
        annotations.setType(program.sequence(), block(program.sequence()));
        names.rememberTopLevelVariables(program.sequence());
        for (Header header : headers) {
            flow.resume(entry);
            body(header);
        }
        names.finish();
        return annotations;
    }

    private Header declare(Decl.Function function) {
        List<HyType> parameters = new ArrayList<>();
        for (Decl.Parameter parameter : function.parameters()) {
            parameters.add(names.type(parameter.type()));
        }
        HyType result = function.result() == null ? UNIT : names.type(function.result());
        HyType.Function type = new HyType.Function(parameters, result);
        Span header = function.span().before(function.body().span());
        names.declare(
                function.name(),
                SymbolKind.FUNCTION,
                reporter.touchesSyntaxError(header) ? UNKNOWN : type,
                function.span());
        return new Header(function, type);
    }

    private void body(Header header) {
        Decl.Function function = header.function();
        enclosing = header;
        names.scopes().open(function.span(), annotations.meaning(function.name()));
        for (int i = 0; i < function.parameters().size(); i++) {
            Decl.Parameter parameter = function.parameters().get(i);
            names.declare(
                    parameter.name(),
                    SymbolKind.PARAMETER,
                    header.type().parameters().get(i),
                    parameter.span());
        }
        HyType found = typeOf(function.body());
        HyType result = header.type().result();
        Expr last = function.body().result();
        // A body of type Unit is always legal. It may exit with `return`, and reaching its end is a run-time error.
        if (last != null && result != UNIT && found != UNIT && !found.isCompatibleWith(result)) {
            reporter.report(HyErrors.result(function, last, result, found));
        }
        names.scopes().close();
    }

    private HyType typeOf(Expr expr) {
        return recordType(expr, computeType(expr));
    }

    /**
     * Records the type of an expression. If it contains a syntax error, the tree is a guess and the type is unknown.
     */
    private HyType recordType(Expr expr, HyType type) {
        HyType known = reporter.touchesSyntaxError(expr.span()) ? UNKNOWN : type;
        annotations.setType(expr, known);
        return known;
    }

    private HyType computeType(Expr expr) {
        if (expr instanceof Expr.IntLiteral) {
            return INT;
        } else if (expr instanceof Expr.BoolLiteral) {
            return BOOL;
        } else if (expr instanceof Expr.Name name) {
            return read(name.name());
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Negate negate) {
            return unary("-", negate.operand(), INT);
        } else if (expr instanceof Expr.Not not) {
            return unary("not", not.operand(), BOOL);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Assign assign) {
            return assignment(assign);
        } else if (expr instanceof Expr.AddressOf address) {
            return addressOf(address);
        } else if (expr instanceof Expr.Dereference dereference) {
            return targetOf("*", dereference.pointer());
        } else if (expr instanceof Expr.New allocation) {
            return allocation(allocation);
        } else if (expr instanceof Expr.Delete delete) {
            targetOf("delete", delete.pointer());
            return UNIT;
        } else if (expr instanceof Expr.Var variable) {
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
            return returnExpression(jump);
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return typeOf(parentheses.inner());
        } else if (expr instanceof Expr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(expr);
    }

    private HyType read(Identifier name) {
        Binding<HyType> binding = names.resolve(name, "variable");
        if (binding == null) {
            return UNKNOWN;
        }
        binding.readAt(name.span());
        if (binding.kind() == SymbolKind.FUNCTION) {
            annotations.takeAddress(binding);
        }
        return binding.type();
    }

    private HyType call(Expr.Call call) {
        Binding<HyType> callee = names.resolve(call.function(), "function");
        List<HyType> found = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            found.add(typeOf(argument));
        }
        if (callee == null) {
            return UNKNOWN;
        }
        callee.readAt(call.function().span());
        if (callee.type() instanceof HyType.Function type) {
            arguments(call, callee, type.parameters(), found);
            return type.result();
        }
        if (callee.type() != UNKNOWN) {
            reporter.report(HyErrors.notCallable(call, callee));
        }
        return UNKNOWN;
    }

    private void arguments(Expr.Call call, Binding<HyType> callee, List<HyType> expected, List<HyType> found) {
        if (found.size() != expected.size()) {
            reporter.report(CommonErrors.argumentCount(call.span(), callee, expected.size(), found.size()));
            return;
        }
        for (int i = 0; i < found.size(); i++) {
            if (!found.get(i).isCompatibleWith(expected.get(i))) {
                reporter.report(HyErrors.argument(call, i, callee, expected.get(i), found.get(i)));
            }
        }
    }

    private HyType unary(String operator, Expr operand, HyType type) {
        HyType found = typeOf(operand);
        if (found.isCompatibleWith(type)) {
            return type;
        }
        reporter.report(HyErrors.unaryOperand(operator, operand, type, found));
        // In `not n == 2`, the type Bool would cause a second error at the `==`.
        return UNKNOWN;
    }

    private HyType binary(Expr.Binary last) {
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
        HyType type = typeOf(chain.get(0).left());
        for (Expr.Binary link : chain) {
            type = recordType(link, operation(link, type));
        }
        return type;
    }

    private HyType operation(Expr.Binary binary, HyType left) {
        Operator operator = binary.operator();
        Reachability.Point afterLeft = flow.here();
        HyType right = typeOf(binary.right());
        if (binary.shortCircuits()) {
            flow.resume(afterLeft);
        }
        if (HyErrors.continuesPreviousItem(binary, left, right, reporter.source())) {
            reporter.report(HyErrors.continuedItem(binary));
            return UNKNOWN;
        }
        if (operator.operand() == UNKNOWN && !left.isCompatibleWith(right)) {
            reporter.report(HyErrors.unequalTypes(binary, left, right));
        }
        if (!left.isCompatibleWith(operator.operand())) {
            reporter.report(HyErrors.operand(binary, binary.left(), left));
        }
        if (!right.isCompatibleWith(operator.operand())) {
            reporter.report(HyErrors.operand(binary, binary.right(), right));
        }
        return operator.result();
    }

    private HyType assignment(Expr.Assign assign) {
        Expr target = assign.target().bare();
        Binding<HyType> variable = target instanceof Expr.Name name ? names.resolve(name.name(), "variable") : null;
        HyType expected = target instanceof Expr.Name ? UNKNOWN : typeOf(target);
        if (variable != null) {
            variable.assignedAt(target.span());
            expected = variable.type();
            annotations.setType(target, expected);
        }
        HyType found = typeOf(assign.value());
        if (expected != UNKNOWN && !isLValue(target, variable)) {
            reporter.report(HyErrors.notAssignable(assign, variable));
            return UNKNOWN;
        }
        if (!found.isCompatibleWith(expected)) {
            reporter.report(HyErrors.assignment(assign, variable, expected, found));
            return UNKNOWN;
        }
        return found;
    }

    /**
     * Whether an expression is an l-value, which names a memory cell. If it is a name, {@code meaning} is its binding.
     */
    private static boolean isLValue(Expr expr, @Nullable Binding<HyType> meaning) {
        return meaning == null
                ? expr instanceof Expr.Name || expr instanceof Expr.Dereference
                : meaning.kind() != SymbolKind.FUNCTION;
    }

    private HyType addressOf(Expr.AddressOf address) {
        Expr operand = address.operand().bare();
        HyType type = typeOf(operand);
        Binding<HyType> variable = operand instanceof Expr.Name name
                ? names.scopes().find(name.name().text())
                : null;
        if (!isLValue(operand, variable)) {
            reporter.report(HyErrors.notAddressable(address, variable));
            return UNKNOWN;
        }
        if (variable != null) {
            annotations.takeAddress(variable);
        }
        return new HyType.Pointer(type);
    }

    /** The type of the cell that the operand of {@code operator} points to. */
    private HyType targetOf(String operator, Expr pointer) {
        HyType found = typeOf(pointer);
        if (found instanceof HyType.Pointer type) {
            return type.target();
        }
        if (found != UNKNOWN) {
            reporter.report(HyErrors.notAPointer(operator, pointer, found));
        }
        return UNKNOWN;
    }

    private HyType allocation(Expr.New allocation) {
        HyType type = names.type(allocation.type());
        HyType found = typeOf(allocation.value());
        if (!found.isCompatibleWith(type)) {
            reporter.report(HyErrors.allocation(allocation, type, found));
        }
        return new HyType.Pointer(type);
    }

    private HyType declaration(Expr.Var variable) {
        HyType type = typeOf(variable.initializer());
        TypeExpr written = variable.type();
        if (written != null) {
            HyType declared = names.type(written);
            if (!type.isCompatibleWith(declared)) {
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
        if (!thenType.isCompatibleWith(otherwiseType)) {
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
        if (!found.isCompatibleWith(BOOL)) {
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

    private HyType returnExpression(Expr.Return jump) {
        Expr value = jump.value();
        HyType found = value == null ? UNIT : typeOf(value);
        if (enclosing == null) {
            reporter.report(HyErrors.outsideFunction(jump));
        } else if (!found.isCompatibleWith(enclosing.type().result())) {
            Expr offending = value == null ? jump : value;
            reporter.report(HyErrors.result(
                    enclosing.function(), offending, enclosing.type().result(), found));
        }
        flow.jump(jump.span());
        return UNIT;
    }
}
