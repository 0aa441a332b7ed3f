package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.RANDOM;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.check.Scopes;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.TypeExpr;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Name resolution for k0's variables and types. Functions have their own symbol table, {@link FunctionTable}. */
final class K0Names {
    private final Reporter reporter;
    private final K0Annotations annotations;
    private final Scopes<K0Type> scopes;

    /** The globals whose initializers have not been checked yet. An earlier initializer must not refer to them. */
    private final Map<String, Span> laterGlobals = new HashMap<>();

    K0Names(Reporter reporter, K0Annotations annotations) {
        this.reporter = reporter;
        this.annotations = annotations;
        this.scopes = new Scopes<>(reporter);
    }

    Scopes<K0Type> scopes() {
        return scopes;
    }

    void predeclareGlobal(Identifier name) {
        laterGlobals.putIfAbsent(name.text(), name.span());
    }

    Binding<K0Type> declare(Identifier name, VariableKind kind, K0Type type, Span definition) {
        SymbolKind symbolKind = kind == VariableKind.PARAMETER ? SymbolKind.PARAMETER : SymbolKind.VARIABLE;
        Binding<K0Type> variable = scopes.declare(name, symbolKind, type, definition);
        annotations.setMeaning(name, variable);
        annotations.setKind(variable, kind);
        if (kind.isGlobal()) {
            laterGlobals.remove(name.text());
        }
        return variable;
    }

    /** Whether the program has a variable of this name, which then shadows the library's name. */
    boolean isVariable(String name) {
        return scopes.find(name) != null || laterGlobals.containsKey(name);
    }

    /** The variable that an expression refers to, or null if the expression is not just a variable's name. */
    @Nullable
    Binding<K0Type> variable(Expr expr) {
        return expr.bare() instanceof Expr.Name name ? scopes.find(name.name().text()) : null;
    }

    /** Looks up a variable. If it is not in scope, reports an error and returns null. */
    @Nullable
    Binding<K0Type> resolve(Identifier name, FunctionTable functions) {
        Binding<K0Type> variable = scopes.find(name.text());
        Span later = laterGlobals.get(name.text());
        if (variable != null) {
            annotations.setMeaning(name, variable);
        } else if (later != null) {
            reporter.report(NameErrors.laterGlobal(name, later));
        } else {
            scopes.reportUndefined(
                    name, "variable", error -> NameErrors.undefinedVariable(error, name, functions.has(name.text())));
        }
        return variable;
    }

    K0Type resultType(@Nullable TypeExpr written) {
        boolean isUnit = written instanceof TypeExpr.TypeName named
                && named.name().text().equals("Unit");
        return written == null || isUnit ? UNIT : type(written);
    }

    K0Type type(TypeExpr written) {
        if (written instanceof TypeExpr.TypeName named) {
            return typeNamed(named.name());
        } else if (written instanceof TypeExpr.OrNull nullable) {
            return type(nullable.base()).orNull();
        } else if (written instanceof TypeExpr.ArrayOf array) {
            return arrayOf(type(array.element()), array.element().span());
        } else if (written instanceof TypeExpr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(written);
    }

    /** The type of an array of these elements. Reports an error if an array cannot hold them. */
    K0Type arrayOf(K0Type element, Span span) {
        if (element.base().isBasic()) {
            return new K0Type.Array(element);
        }
        if (element != UNKNOWN) {
            reporter.report(TypeErrors.elementType(span, element));
        }
        return UNKNOWN;
    }

    K0Type typeNamed(Identifier name) {
        K0Type type = switch (name.text()) {
            case "Int", "Short", "Long" -> INT;
            case "Double", "Float" -> DOUBLE;
            case "Byte" -> BYTE;
            case "Char" -> CHAR;
            case "Boolean" -> BOOLEAN;
            case "String" -> STRING;
            case "Random", "java.util.Random" -> RANDOM;
            default -> UNKNOWN;
        };
        if (type == UNKNOWN) {
            reporter.report(NameErrors.undefinedType(name));
        }
        return type;
    }
}
