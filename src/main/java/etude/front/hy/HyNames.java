package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNIT;
import static etude.front.hy.HyType.Basic.UNKNOWN;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.Scopes;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Name resolution for hy. Variables and functions share one symbol table. The three type names are separate. */
final class HyNames {
    private final Reporter reporter;
    private final Annotations<HyType> annotations;
    private final Scopes<HyType> scopes;

    /** These are not in scope in a function. They are kept to explain the error when a function uses one. */
    private final Map<String, Span> topLevelVariables = new HashMap<>();

    HyNames(Reporter reporter, Annotations<HyType> annotations) {
        this.reporter = reporter;
        this.annotations = annotations;
        this.scopes = new Scopes<>(reporter);
        for (Library builtIn : Library.values()) {
            scopes.declareBuiltIn(builtIn.identifier(), builtIn.type());
        }
    }

    Scopes<HyType> scopes() {
        return scopes;
    }

    void declare(Identifier name, SymbolKind kind, HyType type, Span definition) {
        annotations.setMeaning(name, scopes.declare(name, kind, type, definition));
    }

    void rememberTopLevelVariables(Expr.Block sequence) {
        for (Expr item : sequence.items()) {
            if (item instanceof Expr.Var variable) {
                topLevelVariables.putIfAbsent(
                        variable.name().text(), variable.name().span());
            }
        }
    }

    /** Looks up a name. If it is not in scope, reports that there is no such {@code noun} and returns null. */
    @Nullable
    Binding<HyType> resolve(Identifier name, String noun) {
        Binding<HyType> binding = scopes.find(name.text());
        if (binding == null) {
            scopes.reportUndefined(
                    name, noun, error -> HyErrors.undefined(error, name, topLevelVariables.get(name.text())));
        } else {
            annotations.setMeaning(name, binding);
        }
        return binding;
    }

    HyType type(TypeExpr written) {
        if (written instanceof TypeExpr.TypeName named) {
            return typeNamed(named.name());
        } else if (written instanceof TypeExpr.PointerType pointer) {
            return new HyType.Pointer(type(pointer.target()));
        } else if (written instanceof TypeExpr.FunctionType function) {
            List<HyType> parameters = new ArrayList<>();
            for (TypeExpr parameter : function.parameters()) {
                parameters.add(type(parameter));
            }
            return new HyType.Function(parameters, type(function.result()));
        } else if (written instanceof TypeExpr.Missing) {
            return UNKNOWN;
        }
        throw new UnhandledNodeException(written);
    }

    private HyType typeNamed(Identifier name) {
        for (HyType type : List.of(INT, BOOL, UNIT)) {
            if (type.toString().equals(name.text())) {
                return type;
            }
        }
        reporter.report(HyErrors.undefinedType(name));
        return UNKNOWN;
    }

    /** Copies the bindings to the annotations, and warns about unused names. */
    void finish() {
        annotations.addBindings(scopes);
        scopes.warnOfUnused(HyErrors::unused);
    }
}
