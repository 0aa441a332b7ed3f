package etude.front.hy;

import static etude.front.check.CommonErrors.operandMismatch;
import static etude.front.check.CommonErrors.typeMismatch;
import static etude.front.check.CommonErrors.withDeclaration;
import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNIT;
import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.tree.Identifier;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostics for hy's name and type errors. */
final class HyErrors {
    private HyErrors() {}

    static Diagnostic undefined(Diagnostic error, Identifier name, @Nullable Span topLevelVariable) {
        if (topLevelVariable != null) {
            return error.secondary(topLevelVariable, "a function cannot see the variables of the top level")
                    .help("pass " + quote(name) + " as an argument, or " + quote("&" + name) + " if it has to change");
        }
        return switch (name.text()) {
            case "True" -> replace(error, "true");
            case "False" -> replace(error, "false");
            case "unit" -> replace(error, "{}");
            case "print", "println", "printf" -> error.help("the built-ins are `print_int` and `print_bool`");
            case "for" -> error.help("the only loop is `while CONDITION do BODY`");
            default -> error;
        };
    }

    static Diagnostic undefinedType(Identifier name) {
        Diagnostic error = CommonErrors.undefinedType(name);
        return switch (name.text().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long", "i64" -> replace(error, "Int");
            case "bool", "boolean" -> replace(error, "Bool");
            case "unit", "void", "none" -> replace(error, "Unit");
            default ->
                Spelling.suggest(error, name.text(), List.of("Int", "Bool", "Unit"))
                        .orElse(
                                error.help(
                                        "the types are `Int`, `Bool`, `Unit`, functions such as `(Int) => Bool`, and pointers"));
        };
    }

    static Diagnostic unused(Diagnostic warning, Binding<HyType> binding) {
        return binding.name().equals("main")
                ? warning.help("`main` is not special: a program runs its top level, so call `main` there")
                : warning.help("remove it, or start its name with `_` if this is on purpose");
    }

    static Diagnostic notCallable(Expr.Call call, Binding<HyType> callee) {
        String message = quote(callee.name()) + " is not a function, so it cannot be called";
        return withDeclaration(
                Diagnostic.error(Code.NOT_CALLABLE, call.function().span(), message), callee);
    }

    static Diagnostic argument(Expr.Call call, int index, Binding<HyType> callee, HyType expected, HyType found) {
        Expr argument = call.arguments().get(index);
        Diagnostic error = CommonErrors.argumentMismatch(argument.span(), index, callee, expected, found);
        if (callee.site() != null) {
            return explain(withDeclaration(error, callee), argument, expected, found);
        }
        if (found != INT && found != BOOL) {
            return explain(error, argument, expected, found);
        }
        String printer = (found == INT ? Library.PRINT_INT : Library.PRINT_BOOL).identifier();
        return error.help(
                "print this with " + quote(printer), new Edit(call.function().span(), printer));
    }

    static Diagnostic unaryOperand(String operator, Expr operand, HyType expected, HyType found) {
        Diagnostic error = operandMismatch(operand.span(), operator, expected, found);
        return expected == BOOL && found == INT
                ? error.help("`not` binds tighter than a comparison; write `not (a == b)`")
                : explain(error, operand, expected, found);
    }

    static Diagnostic operand(Expr.Binary binary, Expr operand, HyType found) {
        Operator operator = binary.operator();
        Diagnostic error = operandMismatch(operand.span(), operator, operator.operand(), found);
        if (operand instanceof Expr.Binary inner && inner.operator().isComparison() && operator.isComparison()) {
            return error.help("comparisons do not chain; write `a < b and b < c`");
        }

        return explain(error, operand, operator.operand(), found);
    }

    /**
     * Whether a {@code *p} or a {@code -x} was probably meant to start a new item, but was parsed as a binary
     * operation.
     */
    static boolean continuesPreviousItem(Expr.Binary binary, HyType left, HyType right, SourceFile source) {
        boolean mayBePrefix = binary.operator() == Operator.MULTIPLY || binary.operator() == Operator.SUBTRACT;
        return mayBePrefix
                && (left == UNIT || right instanceof HyType.Pointer)
                && (binary.left() instanceof Expr.Block
                        || source.line(binary.left().span().end())
                                < source.line(binary.operatorSpan().start()));
    }

    static Diagnostic continuedItem(Expr.Binary binary) {
        Span left = binary.left().span();
        Edit semicolon = Edit.insertAfter(left, ";");
        if (!(binary.left() instanceof Expr.Block)) {
            String message = "this " + quote(binary.operator()) + " continues the line above";
            return Diagnostic.error(Code.TYPE_MISMATCH, binary.operatorSpan(), message)
                    .secondary(left, "this becomes its left operand")
                    .help("to start a new item, end that line with `;`", semicolon);
        }
        String message = "this " + quote(binary.operator()) + " takes the block before it as its left operand";
        return Diagnostic.error(Code.TYPE_MISMATCH, binary.operatorSpan(), message)
                .secondary(left, "an operator after `}` continues the expression")
                .help("to start a new item, put `;` after the `}`", semicolon);
    }

    static Diagnostic unequalTypes(Expr.Binary binary, HyType left, HyType right) {
        String message = quote(binary.operator()) + " cannot compare " + quote(left) + " with " + quote(right);
        return Diagnostic.error(Code.TYPE_MISMATCH, binary.right().span(), message)
                .label("this is " + quote(right))
                .secondary(binary.left().span(), "this is " + quote(left));
    }

    static Diagnostic notAssignable(Expr.Assign assign, @Nullable Binding<HyType> function) {
        Span target = assign.target().span();
        if (function != null) {
            String message = "cannot assign to the function " + quote(function.name());
            return Diagnostic.error(Code.NOT_ASSIGNABLE, target, message)
                    .help("a function's name is a constant; copy it into a variable to have one that can change");
        }
        return Diagnostic.error(Code.NOT_ASSIGNABLE, target, "cannot assign to this expression")
                .label("not a variable, and not `*` of a pointer")
                .help("to compare, write `==`");
    }

    static Diagnostic assignment(
            Expr.Assign assign, @Nullable Binding<HyType> variable, HyType expected, HyType found) {
        Span value = assign.value().span();
        Diagnostic error = variable == null
                ? typeMismatch(value, "the value stored in this cell", expected, found)
                        .secondary(assign.target().span(), "this cell holds " + quote(expected))
                : withDeclaration(
                        typeMismatch(value, "the value assigned to " + quote(variable.name()), expected, found),
                        variable);
        return explain(error, assign.value(), expected, found);
    }

    static Diagnostic initializer(Expr.Var variable, TypeExpr written, HyType expected, HyType found) {
        Expr value = variable.initializer();
        Diagnostic error =
                typeMismatch(value.span(), "the initial value of " + quote(variable.name()), expected, found);
        return explain(error.secondary(written.span(), "the type is declared here"), value, expected, found);
    }

    static Diagnostic allocation(Expr.New allocation, HyType expected, HyType found) {
        Expr value = allocation.value();
        Diagnostic error = typeMismatch(value.span(), "the value of the new cell", expected, found);
        return explain(error.secondary(allocation.type().span(), "the type is declared here"), value, expected, found);
    }

    static Diagnostic result(Decl.Function function, Expr value, HyType expected, HyType found) {
        Diagnostic error = typeMismatch(value.span(), "the result of " + quote(function.name()), expected, found);
        TypeExpr written = function.result();
        if (written == null) {
            return error.secondary(function.name().span(), "a function without a result type returns `Unit`")
                    .help("write " + quote(": " + found) + " after the parameters");
        }
        return explain(error.secondary(written.span(), "the result type is declared here"), value, expected, found);
    }

    static Diagnostic condition(String keyword, Expr condition, HyType found) {
        Diagnostic error = typeMismatch(condition.span(), "the condition of " + quote(keyword), BOOL, found);
        if (condition.bare() instanceof Expr.Assign assign) {
            return error.help("`=` assigns; to compare, write `==`", new Edit(assign.operatorSpan(), "=="));
        }
        return found == INT
                ? error.help("no number counts as true or false; compare it, as in `n != 0`")
                : explain(error, condition, BOOL, found);
    }

    static Diagnostic branches(Expr then, HyType thenType, Expr otherwise, HyType otherwiseType) {
        Diagnostic error = CommonErrors.branchMismatch(valueOf(then), thenType, valueOf(otherwise), otherwiseType);
        return thenType == UNIT || otherwiseType == UNIT
                ? error.help("if the value is not wanted, write the branch that has one as `{ ...; }`")
                : error;
    }

    /** The part of a branch that gives it its value. */
    private static Span valueOf(Expr branch) {
        Expr result = branch instanceof Expr.Block block ? block.result() : null;
        return result == null ? branch.span() : valueOf(result);
    }

    static Diagnostic outsideLoop(Expr jump) {
        String keyword = jump instanceof Expr.Break ? "break" : "continue";
        return CommonErrors.misplacedJump(jump.span(), keyword, "loop")
                .help("it acts on the innermost `while` around it in the same function");
    }

    static Diagnostic outsideFunction(Expr.Return jump) {
        return CommonErrors.misplacedJump(jump.span(), "return", "function")
                .help("a program ends after its last item, and prints its value if no `;` follows");
    }

    static Diagnostic notAddressable(Expr.AddressOf address, @Nullable Binding<HyType> function) {
        Diagnostic error = Diagnostic.error(
                Code.NOT_ADDRESSABLE, address.operand().span(), "only a variable or a parameter has an address");
        return function == null
                ? error.help("to point to a value, put it in a cell with `new TYPE(VALUE)`")
                : error.label("this is a function").help("a function is a value as it is; pass it without `&`");
    }

    static Diagnostic notAPointer(String operator, Expr operand, HyType found) {
        String message = "the operand of " + quote(operator) + " must be a pointer, not " + quote(found);
        return Diagnostic.error(Code.TYPE_MISMATCH, operand.span(), message).label("this is " + quote(found));
    }

    /** Adds the reason why an expression has a type that its author probably did not expect. */
    private static Diagnostic explain(Diagnostic error, Expr written, HyType expected, HyType found) {
        Expr expr = written.bare();
        if (expr instanceof Expr.Block block && block.semicolon() != null) {
            return error.secondary(block.semicolon(), "this `;` drops the value of the last item");
        }
        if (expr instanceof Expr.If conditional && conditional.otherwise() == null) {
            return error.help("an `if` without `else` has no value");
        }
        if (!(expr instanceof Expr.Name name)) {
            return error;
        }
        if (found instanceof HyType.Pointer pointer && pointer.target().isCompatibleWith(expected)) {
            return error.help("read the cell: " + quote("*" + name.name()), Edit.insertBefore(name.span(), "*"));
        }
        if (found instanceof HyType.Function function && function.result().isCompatibleWith(expected)) {
            return function.parameters().isEmpty()
                    ? error.help("call it: " + quote(name.name() + "()"), Edit.insertAfter(name.span(), "()"))
                    : error.help("call it with its arguments");
        }
        if (expected instanceof HyType.Pointer pointer && pointer.target().isCompatibleWith(found)) {
            return error.help("a pointer to the variable is " + quote("&" + name.name()));
        }
        return error;
    }
}
