package etude.front.k0.check;

import static etude.front.check.CommonErrors.withDeclaration;
import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.K0Token;
import etude.front.k0.syntax.Stmt;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Spelling;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostics for k0's errors about names, and about what may be assigned. */
final class NameErrors {
    private static final List<String> TYPES =
            List.of("Int", "Long", "Short", "Byte", "Double", "Float", "Boolean", "Char", "String", "Unit");

    private NameErrors() {}

    static Diagnostic undefinedVariable(Diagnostic error, Identifier name, boolean isFunction) {
        if (isFunction) {
            return error.help(quote(name) + " is a function; call it, as in " + quote(name + "(...)"));
        }
        if (TYPES.contains(name.text())) {
            return error.help(quote(name) + " is a type, and k0 gives it no constants");
        }
        return switch (name.text()) {
            case "True", "False", "Null", "NULL" -> replace(error, name.text().toLowerCase(Locale.ROOT));
            default -> error;
        };
    }

    static Diagnostic undefinedFunction(Diagnostic error, Identifier name, @Nullable Binding<K0Type> variable) {
        if (variable != null) {
            return withDeclaration(error, variable).help(quote(name) + " is a variable, which cannot be called");
        }
        if (name.text().endsWith("Array")
                || name.text().endsWith("ArrayOf")
                || name.text().endsWith("istOf")) {
            return error.help("the only collections are arrays: `Array<Int>(n) { 0 }` or `arrayOf(1, 2)`");
        }
        return error;
    }

    static Diagnostic undefinedType(Identifier name) {
        if (name.text().equals("Unit")) {
            return Diagnostic.error(Code.INVALID_TYPE, name.span(), "`Unit` can only be the result type of a function");
        }
        Diagnostic error = CommonErrors.undefinedType(name);
        for (String type : TYPES) {
            if (type.equalsIgnoreCase(name.text())) {
                return replace(error, type);
            }
            if (name.text().equals(type + "Array")) {
                return replace(error, "Array<" + type + ">");
            }
        }
        return switch (name.text().toLowerCase(Locale.ROOT)) {
            case "integer" -> replace(error, "Int");
            case "bool" -> replace(error, "Boolean");
            case "void" -> replace(error, "Unit");
            default ->
                Spelling.suggest(error, name.text(), TYPES)
                        .orElse(error.help(
                                "the types are `Int`, `Byte`, `Double`, `Boolean`, `Char`, `String`, `Random`,"
                                        + " and arrays such as `Array<Int>`"));
        };
    }

    static Diagnostic laterGlobal(Identifier name, Span declaration) {
        return Diagnostic.error(Code.UNDEFINED_NAME, name.span(), quote(name) + " is used before it has its value")
                .secondary(declaration, "declared here")
                .help("globals are initialized from top to bottom, so an initializer can name only those above it");
    }

    static Diagnostic sameSignature(Identifier name, Callee.Declared earlier) {
        String message = "there is already a function " + quote(name + K0Type.Signature.list(earlier.parameters()));
        return CommonErrors.redeclared(
                        name, requireNonNull(earlier.function().site()).name(), message)
                .help("functions of one name need different parameter types;"
                        + " `Short` and `Long` are `Int`, and `Float` is `Double`");
    }

    static Diagnostic mainParameters(Span program, Binding<K0Type> main) {
        Span end = Span.at(program.end());
        return withDeclaration(
                        Diagnostic.error(Code.MISSING_MAIN, end, "this program has no `main` that can start it"), main)
                .help("write `fun main()` or `fun main(args: Array<String>)`");
    }

    static Diagnostic unused(Diagnostic warning, Binding<K0Type> binding) {
        return binding.name().equals("main") && binding.kind() == SymbolKind.FUNCTION
                ? warning.help("the program starts with the other `main`")
                : warning.help("remove it, or start its name with `_` if this is on purpose");
    }

    static Diagnostic valWithoutValue(Stmt.Item item, Stmt.Declaration declaration, boolean hasType) {
        Diagnostic error = Diagnostic.error(
                Code.MISSING_INITIALIZER, item.span(), "the `val` " + quote(item.name()) + " needs an initializer");
        return hasType
                        && declaration.keyword() == K0Token.VAL
                        && declaration.items().size() == 1
                ? error.help("to assign it later, make it a `var`", new Edit(declaration.keywordSpan(), "var"))
                : error.help("write `=` and its value");
    }

    static Diagnostic readOnly(Span target, Binding<K0Type> variable, K0Annotations annotations) {
        String name = quote(variable.name());
        Diagnostic error = Diagnostic.error(Code.NOT_ASSIGNABLE, target, "cannot assign to " + name);
        Span declaration = requireNonNull(variable.site()).name();
        return switch (annotations.kind(variable)) {
            case PARAMETER ->
                error.secondary(declaration, "a parameter cannot change")
                        .help("make a copy that can: " + quote("var " + variable.name() + " = " + variable.name()));
            case LOOP_VARIABLE ->
                error.secondary(declaration, "only the loop changes its variable")
                        .help("use a `while` loop");
            case CONSTANT -> error.secondary(declaration, "a constant cannot change");
            default -> makeVar(error, variable, annotations);
        };
    }

    static Diagnostic readOnlyArray(Span target, Binding<K0Type> array, K0Annotations annotations) {
        String message = "cannot assign to an element of " + quote(array.name());
        return makeVar(
                Diagnostic.error(Code.NOT_ASSIGNABLE, target, message).label("in k0, `val` protects the elements too"),
                array,
                annotations);
    }

    private static Diagnostic makeVar(Diagnostic error, Binding<K0Type> variable, K0Annotations annotations) {
        Span keyword = annotations.keyword(variable);
        return error.secondary(keyword, "declared as a `val` here").help("make it a `var`", new Edit(keyword, "var"));
    }

    static Diagnostic notAnLValue(Expr target) {
        return target instanceof Expr.Index
                ? Diagnostic.error(Code.NOT_ASSIGNABLE, target.span(), "a string cannot be changed")
                        .help("build a new one with `substring` and `+`")
                : Diagnostic.error(Code.NOT_ASSIGNABLE, target.span(), "cannot assign to this expression")
                        .label("not a variable, and not an element of an array");
    }
}
