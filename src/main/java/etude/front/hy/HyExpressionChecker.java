package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNIT;
import static etude.front.hy.HyType.Basic.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Reachability;
import etude.front.recovery.Reporter;
import etude.front.tree.Chain;
import etude.front.tree.Identifier;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * hy's rules for the types of operations, calls and pointers. Each method checks one construct and returns its type.
 * {@link HyChecker} adds the constructs that declare names or steer control.
 */
abstract class HyExpressionChecker {
    final Reporter reporter;
    final Annotations<HyType> annotations = new Annotations<>();
    final HyNames names;
    final Reachability flow;

    HyExpressionChecker(Reporter reporter) {
        this.reporter = reporter;
        this.names = new HyNames(reporter, annotations);
        this.flow = new Reachability(reporter);
    }

    /** The type of a declaration, a block, an {@code if}, a loop or a jump. */
    abstract HyType ofStatementLike(Expr expr);

    final HyType typeOf(Expr expr) {
        return noteType(expr, byConstruct(expr));
    }

    /** After a syntax error the tree may not be what was meant, so nothing is sure about its type. */
    private HyType noteType(Expr expr, HyType type) {
        HyType known = reporter.isDamaged(expr.span()) ? UNKNOWN : type;
        annotations.setType(expr, known);
        return known;
    }

    private HyType byConstruct(Expr expr) {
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
        } else if (expr instanceof Expr.Parenthesized parentheses) {
            return typeOf(parentheses.inner());
        }
        return ofStatementLike(expr);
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
            if (!found.get(i).fits(expected.get(i))) {
                reporter.report(HyErrors.argument(call, i, callee, expected.get(i), found.get(i)));
            }
        }
    }

    private HyType unary(String operator, Expr operand, HyType type) {
        HyType found = typeOf(operand);
        if (found.fits(type)) {
            return type;
        }
        reporter.report(HyErrors.unaryOperand(operator, operand, type, found));
        // In `not n == 2` the result is not what was meant either.
        return UNKNOWN;
    }

    private HyType binary(Expr.Binary last) {
        List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
        HyType type = typeOf(chain.get(0).left());
        for (Expr.Binary link : chain) {
            type = noteType(link, operation(link, type));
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
        if (HyErrors.swallowsNextItem(binary, left, right, reporter.source())) {
            reporter.report(HyErrors.swallowedItem(binary));
            return UNKNOWN;
        }
        if (operator.operand() == UNKNOWN && !left.fits(right)) {
            reporter.report(HyErrors.unequalTypes(binary, left, right));
        }
        if (!left.fits(operator.operand())) {
            reporter.report(HyErrors.operand(binary, binary.left(), left));
        }
        if (!right.fits(operator.operand())) {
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
        if (expected != UNKNOWN && !isCell(target, variable)) {
            reporter.report(HyErrors.notAssignable(assign, variable));
            return UNKNOWN;
        }
        if (!found.fits(expected)) {
            reporter.report(HyErrors.assignment(assign, variable, expected, found));
            return UNKNOWN;
        }
        return found;
    }

    /** Whether an expression names a place that holds a value. {@code meaning} is its binding, if it is a name. */
    private static boolean isCell(Expr expr, @Nullable Binding<HyType> meaning) {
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
        if (!isCell(operand, variable)) {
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
        if (!found.fits(type)) {
            reporter.report(HyErrors.allocation(allocation, type, found));
        }
        return new HyType.Pointer(type);
    }
}
