package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.Subtrees;
import etude.front.k0.syntax.TypeExpr;
import etude.front.report.Reporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks one declaration, global or local. */
final class DeclarationChecker {
    private final BodyChecker checker;
    private final Reporter reporter;
    private final K0Annotations annotations;
    private final Stmt.Declaration declaration;
    private final VariableKind kind;

    DeclarationChecker(BodyChecker checker, Stmt.Declaration declaration, boolean isGlobal) {
        this.checker = checker;
        this.reporter = checker.reporter;
        this.annotations = checker.annotations;
        this.declaration = declaration;
        this.kind = switch (declaration.keyword()) {
            case CONST -> VariableKind.CONSTANT;
            case VAL -> isGlobal ? VariableKind.GLOBAL_VAL : VariableKind.LOCAL_VAL;
            default -> isGlobal ? VariableKind.GLOBAL_VAR : VariableKind.LOCAL_VAR;
        };
    }

    void check() {
        List<Stmt.Item> items = declaration.items();
        // The loop runs backwards, because an item with neither a type nor an initializer takes the next written type.
        Deque<Optional<K0Type>> types = new ArrayDeque<>();
        Optional<K0Type> next = Optional.empty();
        for (int i = items.size() - 1; i >= 0; i--) {
            TypeExpr written = items.get(i).type();
            next = written == null ? next : Optional.of(checker.names.type(written));
            types.push(written == null && items.get(i).initializer() != null ? Optional.empty() : next);
        }
        for (Stmt.Item item : items) {
            item(item, types.pop().orElse(null));
        }
    }

    private void item(Stmt.Item item, @Nullable K0Type declared) {
        Expr initializer = item.initializer();
        K0Type type =
                initializer == null ? withoutInitializer(item, declared) : initialized(item, initializer, declared);
        if (kind == VariableKind.CONSTANT && initializer != null) {
            constant(item, initializer, type);
        }
        Binding<K0Type> variable = checker.names.declare(item.name(), kind, type, item.span());
        annotations.setKeyword(variable, declaration.keywordSpan());
        if (initializer != null || kind.isVal() || declared == null) {
            checker.flow.initialize(variable);
        }
    }

    private K0Type withoutInitializer(Stmt.Item item, @Nullable K0Type declared) {
        if (kind.isVal()) {
            reporter.report(NameErrors.valWithoutValue(item, declaration, declared != null));
        } else if (declared == null) {
            reporter.report(TypeErrors.noType(item));
        }
        return declared == null ? UNKNOWN : declared;
    }

    private K0Type initialized(Stmt.Item item, Expr initializer, @Nullable K0Type declared) {
        if (declared != null) {
            if (!checker.checkAgainst(initializer, declared)) {
                reporter.report(TypeErrors.initializer(item, initializer, declared, annotations));
            }
            return declared;
        }
        K0Type type = checker.typeOf(initializer);
        if (type == UNIT) {
            reporter.report(TypeErrors.unitValue(initializer.span()));
        }
        return type == UNIT || ArrayChecker.isUnresolved(type) ? UNKNOWN : type;
    }

    private void constant(Stmt.Item item, Expr initializer, K0Type type) {
        if (type != UNKNOWN && !type.isBasic()) {
            reporter.report(TypeErrors.constantType(item, type, declaration.keywordSpan()));
            return;
        }
        Stmt nonConstant = firstNonConstant(initializer);
        if (nonConstant != null) {
            reporter.report(TypeErrors.notConstant(nonConstant.span(), declaration.keywordSpan()));
        }
    }

    private @Nullable Stmt firstNonConstant(Stmt part) {
        if (part instanceof Expr.Name name) {
            Binding<K0Type> variable = checker.names.variable(name);
            boolean isConstant = variable != null && annotations.kind(variable) == VariableKind.CONSTANT;
            return isConstant || annotations.type(name) == UNKNOWN ? null : name;
        }
        if (part instanceof Expr.Call
                || part instanceof Expr.Member
                || part instanceof Expr.Index
                || part instanceof Expr.NewArray
                || part instanceof Expr.Choice) {
            return part;
        }
        for (Stmt child : Subtrees.children(part)) {
            Stmt nonConstant = firstNonConstant(child);
            if (nonConstant != null) {
                return nonConstant;
            }
        }
        return null;
    }
}
