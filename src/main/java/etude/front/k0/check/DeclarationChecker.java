package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.Subtrees;
import etude.front.k0.syntax.TypeExpr;
import etude.front.recovery.Reporter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rules for one declaration, global or local. */
final class DeclarationChecker {
    private final ExpressionChecker checker;
    private final Reporter reporter;
    private final K0Annotations findings;
    private final Stmt.Declaration declaration;
    private final Role role;

    DeclarationChecker(ExpressionChecker checker, Stmt.Declaration declaration, boolean isGlobal) {
        this.checker = checker;
        this.reporter = checker.reporter;
        this.findings = checker.findings;
        this.declaration = declaration;
        this.role = switch (declaration.keyword()) {
            case CONST -> Role.CONSTANT;
            case VAL -> isGlobal ? Role.GLOBAL_VAL : Role.LOCAL_VAL;
            default -> isGlobal ? Role.GLOBAL_VAR : Role.LOCAL_VAR;
        };
    }

    void check() {
        List<Stmt.Item> items = declaration.items();
        // From the back, since an item with neither type nor initializer takes the next type that is written.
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
        if (role == Role.CONSTANT && initializer != null) {
            constant(item, initializer, type);
        }
        Binding<K0Type> variable = checker.names.declare(item.name(), role, type, item.span());
        findings.setKeyword(variable, declaration.keywordSpan());
        if (initializer != null || role.isVal() || declared == null) {
            checker.flow.initialize(variable);
        }
    }

    private K0Type withoutInitializer(Stmt.Item item, @Nullable K0Type declared) {
        if (role.isVal()) {
            reporter.report(NameErrors.valWithoutValue(item, declaration, declared != null));
        } else if (declared == null) {
            reporter.report(TypeErrors.noType(item));
        }
        return declared == null ? UNKNOWN : declared;
    }

    private K0Type initialized(Stmt.Item item, Expr initializer, @Nullable K0Type declared) {
        if (declared != null) {
            if (!checker.fits(initializer, declared)) {
                reporter.report(TypeErrors.initializer(item, initializer, declared, findings));
            }
            return declared;
        }
        K0Type type = checker.typeOf(initializer);
        if (type == UNIT) {
            reporter.report(TypeErrors.unitValue(initializer.span()));
        }
        return type == UNIT || ArrayChecker.isOpen(type) ? UNKNOWN : type;
    }

    private void constant(Stmt.Item item, Expr initializer, K0Type type) {
        if (type != UNKNOWN && !type.isBasic()) {
            reporter.report(TypeErrors.constantType(item, type, declaration.keywordSpan()));
            return;
        }
        Stmt culprit = firstNonConstant(initializer);
        if (culprit != null) {
            reporter.report(TypeErrors.notConstant(culprit.span(), declaration.keywordSpan()));
        }
    }

    private @Nullable Stmt firstNonConstant(Stmt part) {
        if (part instanceof Expr.Name name) {
            Binding<K0Type> variable = checker.names.variable(name);
            boolean isConstant = variable != null && findings.role(variable) == Role.CONSTANT;
            return isConstant || findings.type(name) == UNKNOWN ? null : name;
        }
        if (part instanceof Expr.Call
                || part instanceof Expr.Member
                || part instanceof Expr.Index
                || part instanceof Expr.NewArray
                || part instanceof Expr.Choice) {
            return part;
        }
        for (Stmt child : Subtrees.children(part)) {
            Stmt culprit = firstNonConstant(child);
            if (culprit != null) {
                return culprit;
            }
        }
        return null;
    }
}
