package etude.front.k0.syntax;

import etude.front.report.Reporter;
import etude.front.tree.Chain;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/**
 * The rules of the course's manual that its own programs break: declarations come first in a function, initializers are
 * literals, and there is no {@code when}. Under {@code --strict} each breach is an error. Otherwise {@code when} is
 * welcome, and each of the other two rules causes one warning, which counts the rest.
 */
public final class CourseRules {
    private final List<Span> lateDeclarations = new ArrayList<>();
    private final List<Span> computedInitializers = new ArrayList<>();
    private final List<Span> whens = new ArrayList<>();

    private CourseRules() {}

    /** Comes after the other phases, so that it can keep its warnings from a program that has errors. */
    public static void check(Decl.Program program, boolean isStrict, Reporter reporter) {
        CourseRules rules = new CourseRules();
        for (Stmt.Declaration global : program.globals()) {
            rules.visit(global, true);
        }
        for (Decl.Function function : program.functions()) {
            boolean isAtTop = true;
            for (Stmt statement : function.body().statements()) {
                isAtTop &= statement instanceof Stmt.Declaration;
                rules.visit(statement, isAtTop);
            }
        }
        if (isStrict) {
            rules.refuse(reporter);
        } else if (!reporter.hasErrors()) {
            warn(rules.lateDeclarations, Rule.DECLARATIONS_FIRST, reporter);
            warn(rules.computedInitializers, Rule.LITERAL_INITIALIZERS, reporter);
        }
    }

    private void visit(Stmt statement, boolean mayDeclare) {
        if (statement instanceof Stmt.Declaration declaration) {
            declaration(declaration, mayDeclare);
        } else if (statement instanceof Expr.When) {
            int start = statement.span().start();
            whens.add(new Span(start, start + "when".length()));
        }
        if (statement instanceof Expr.Binary last) {
            List<Expr.Binary> chain = Chain.endingIn(last, Expr.Binary.class);
            visit(chain.get(0).left(), false);
            chain.forEach(link -> visit(link.right(), false));
        } else {
            Subtrees.children(statement).forEach(child -> visit(child, false));
        }
    }

    private void declaration(Stmt.Declaration declaration, boolean isInPlace) {
        if (!isInPlace) {
            lateDeclarations.add(declaration
                    .keywordSpan()
                    .to(declaration.items().get(0).name().span()));
        }
        for (Stmt.Item item : declaration.items()) {
            Expr value = item.initializer();
            if (value != null
                    && !value.isLiteral()
                    && !(value instanceof Expr.NewArray || value instanceof Expr.Missing)) {
                computedInitializers.add(value.span());
            }
        }
    }

    private enum Rule {
        DECLARATIONS_FIRST(
                Code.LATE_DECLARATION,
                "the k0 manual allows a declaration only at the top of a function",
                "declare the variable before the function's first statement, and assign it here"),
        LITERAL_INITIALIZERS(
                Code.COMPUTED_INITIALIZER,
                "the k0 manual allows only a literal as an initializer",
                "declare a `var` with its type, and assign this value in a statement");

        private final Code code;
        private final String message;
        private final String help;

        Rule(Code code, String message, String help) {
            this.code = code;
            this.message = message;
            this.help = help;
        }
    }

    private void refuse(Reporter reporter) {
        refuse(lateDeclarations, Rule.DECLARATIONS_FIRST, reporter);
        refuse(computedInitializers, Rule.LITERAL_INITIALIZERS, reporter);
        for (Span keyword : whens) {
            reporter.report(NotInK0.syntax(keyword, "`when`").help("under `--strict`, write a chain of `else if`"));
        }
    }

    private static void refuse(List<Span> breaches, Rule rule, Reporter reporter) {
        for (Span breach : breaches) {
            reporter.report(Diagnostic.error(rule.code, breach, rule.message).help(rule.help));
        }
    }

    private static void warn(List<Span> breaches, Rule rule, Reporter reporter) {
        if (breaches.isEmpty()) {
            return;
        }
        Span first = breaches.get(0);
        for (Span breach : breaches) {
            first = breach.start() < first.start() ? breach : first;
        }
        String rest = breaches.size() == 1 ? "" : " (and " + (breaches.size() - 1) + " more in this file)";
        reporter.report(Diagnostic.warning(rule.code, first, rule.message + rest)
                .label("this works, but `--strict` refuses it")
                .help(rule.help));
    }
}
