package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.check.Scopes;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Stmt;
import etude.front.report.Reporter;
import java.util.ArrayList;
import java.util.List;

/** Checks a whole program: first the headers of the functions, then the globals in order, and then the bodies. */
public final class K0Checker {
    private final CheckerContext context;
    private final Reporter reporter;
    private final K0Annotations annotations;
    private final K0Names names;

    public K0Checker(Reporter reporter) {
        this.context = CheckerContext.of(reporter);
        this.reporter = reporter;
        this.annotations = context.annotations();
        this.names = context.names();
    }

    public K0Annotations check(Decl.Program program) {
        for (Decl.Function function : program.functions()) {
            header(function);
        }
        globals(program.globals());
        Callee.Declared main = context.functions().main(program.span());
        for (Decl.Function function : program.functions()) {
            body(function, main != null && annotations.meaning(function.name()).equals(main.function()));
        }
        for (Scopes<K0Type> scopes : List.of(context.functions().scopes(), names.scopes())) {
            annotations.addBindings(scopes);
            scopes.warnOfUnused(NameErrors::unused);
        }
        return annotations;
    }

    private void header(Decl.Function function) {
        List<K0Type> parameters = new ArrayList<>();
        for (Decl.Parameter parameter : function.parameters()) {
            parameters.add(names.type(parameter.type()));
        }
        K0Type.Signature signature = new K0Type.Signature(parameters, names.resultType(function.result()));
        annotations.setMeaning(function.name(), context.functions().declare(function, signature));
    }

    private void globals(List<Stmt.Declaration> globals) {
        for (Stmt.Declaration declaration : globals) {
            for (Stmt.Item item : declaration.items()) {
                names.predeclareGlobal(item.name());
            }
        }
        for (Stmt.Declaration declaration : globals) {
            new BodyChecker(context, null).global(declaration);
        }
    }

    private void body(Decl.Function function, boolean isMain) {
        Binding<K0Type> binding = annotations.meaning(function.name());
        K0Type.Signature signature = (K0Type.Signature) binding.type();
        names.scopes().open(function.span(), binding);
        for (int i = 0; i < function.parameters().size(); i++) {
            Decl.Parameter written = function.parameters().get(i);
            Binding<K0Type> parameter = names.declare(
                    written.name(),
                    VariableKind.PARAMETER,
                    signature.parameters().get(i),
                    written.span());
            if (isMain) {
                parameter.markUsed();
            }
        }
        K0Type result = signature.result();
        if (isMain) {
            annotations.setMain(binding);
            if (!result.isAssignableTo(UNIT)) {
                reporter.report(
                        TypeErrors.mainResult(requireNonNull(function.result()).span()));
                result = UNKNOWN;
            }
        }
        new BodyChecker(context, new BodyChecker.Enclosing(function, result)).body();
        names.scopes().close();
    }
}
