package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves a call, a member access or a cast to a function of the program or to an entry of the library. */
final class CallChecker {
    /** The longest qualifier is {@code java.lang.Math}. */
    private static final int LONGEST_PATH = 3;

    private static final Library LIBRARY = Library.INSTANCE;

    private final BodyChecker checker;
    private final Reporter reporter;
    private final K0Annotations annotations;
    private final FunctionTable functions;
    private final ExpectedTypes expectedTypes;

    CallChecker(BodyChecker checker) {
        this.checker = checker;
        this.reporter = checker.reporter;
        this.annotations = checker.annotations;
        this.functions = checker.context.functions();
        this.expectedTypes = checker.context.expectedTypes();
    }

    /** Checks a call, a member access, or a name that is not a variable. */
    K0Type typeOf(Expr expr) {
        Expr callee = expr instanceof Expr.Call call ? call.callee() : expr;
        List<Expr> arguments = expr instanceof Expr.Call call ? call.arguments() : List.of();
        if (callee instanceof Expr.Member member) {
            String path = member.isSafe() ? "" : path(member.receiver(), LONGEST_PATH);
            return LIBRARY.isQualifier(path)
                    ? qualified(expr, path, member.name(), arguments)
                    : member(expr, member, arguments);
        }
        if (!(callee instanceof Expr.Name name)) {
            checker.typeOf(callee);
            check(arguments);
            reporter.report(CallErrors.notCallable(callee.span()));
            return UNKNOWN;
        }
        if (expr instanceof Expr.Call) {
            return function(expr, name.name(), arguments);
        }
        List<Callee> constant = LIBRARY.find(Library.Usage.CONSTANT, name.name().text());
        return constant.isEmpty() ? checker.read(name.name()) : apply(expr, constant.get(0), List.of(), false);
    }

    /**
     * The qualified name that an expression spells. It is empty if the expression is no such name, or starts with a
     * variable.
     */
    private String path(Expr expr, int longest) {
        if (expr instanceof Expr.Member member && !member.isSafe() && longest > 1) {
            return path(member.receiver(), longest - 1) + "." + member.name();
        }
        return expr instanceof Expr.Name name
                        && !checker.names.isVariable(name.name().text())
                ? name.name().text()
                : "";
    }

    private List<K0Type> check(List<Expr> arguments) {
        List<K0Type> types = new ArrayList<>();
        for (Expr argument : arguments) {
            types.add(checker.typeOf(argument));
        }
        return types;
    }

    /** An applicable function of the program shadows the library's functions of the same name. */
    private K0Type function(Expr call, Identifier name, List<Expr> arguments) {
        List<Callee> candidates = functions.candidates(name.text(), check(arguments));
        if (functions.isErroneous(name.text())) {
            functions.recordUnresolvedCall(name);
            return UNKNOWN;
        }
        if (!functions.has(name.text())) {
            Binding<K0Type> variable = checker.names.scopes().find(name.text());
            functions
                    .scopes()
                    .reportUndefined(name, "function", error -> NameErrors.undefinedFunction(error, name, variable));
            return UNKNOWN;
        }
        CallSite site = new CallSite(name, call.span(), arguments, 0);
        if (OverloadResolution.applicable(site, candidates, expectedTypes).isEmpty()) {
            List<Callee> builtIns = LIBRARY.find(Library.Usage.FUNCTION, name.text());
            if (name.text().equals("arrayOf")) {
                return arrayOf(call, name, builtIns.get(0), arguments);
            }
            candidates = new ArrayList<>(candidates);
            candidates.addAll(builtIns);
        }
        Callee callee = resolveOverload(site, candidates);
        if (callee == null) {
            functions.recordUnresolvedCall(name);
            return resultOf(candidates);
        }
        functions.recordCall(name, callee);
        return apply(call, callee, arguments, false);
    }

    private K0Type arrayOf(Expr call, Identifier name, Callee arrayOf, List<Expr> elements) {
        functions.recordCall(name, arrayOf);
        apply(call, arrayOf, elements, false);
        return checker.arrays.inferred(call, checker.common(elements, "the elements of this array"));
    }

    private K0Type qualified(Expr expr, String qualifier, Identifier name, List<Expr> arguments) {
        check(arguments);
        Library.Usage usage = expr instanceof Expr.Call ? Library.Usage.FUNCTION : Library.Usage.CONSTANT;
        List<Callee> candidates = LIBRARY.find(usage, qualifier + "." + name);
        if (candidates.isEmpty()) {
            reporter.report(CallErrors.notInLibrary(qualifier, name, usage));
            return UNKNOWN;
        }
        Callee callee = resolveOverload(new CallSite(name, expr.span(), arguments, 0), candidates);
        return callee == null ? resultOf(candidates) : apply(expr, callee, arguments, false);
    }

    private K0Type member(Expr expr, Expr.Member member, List<Expr> arguments) {
        K0Type receiver = checker.typeOf(member.receiver());
        boolean maySkip = member.isSafe() && receiver.isNullable();
        FlowAnalysis.State ifSkipped = checker.flow.here();
        check(arguments);
        if (maySkip) {
            checker.flow.merge(ifSkipped, expr.span());
        }
        List<Callee> candidates = members(expr instanceof Expr.Call, member, receiver);
        if (candidates.isEmpty()) {
            return UNKNOWN;
        }
        List<Expr> all = new ArrayList<>(arguments);
        all.add(0, member.receiver());
        Callee callee = resolveOverload(new CallSite(member.name(), expr.span(), all, 1), candidates);
        return (callee == null ? resultOf(candidates) : apply(expr, callee, all, maySkip)).orNullIf(maySkip);
    }

    /** The candidates for a member access. Reports an error if there are none, or if the receiver may be null. */
    private List<Callee> members(boolean isCall, Expr.Member member, K0Type receiver) {
        if (receiver == UNKNOWN) {
            return List.of();
        }
        Library.Usage usage = isCall ? Library.Usage.METHOD : Library.Usage.PROPERTY;
        List<Callee> members = LIBRARY.members(usage, member.name().text(), receiver.base());
        if (members.isEmpty()) {
            reporter.report(CallErrors.noMember(member, usage, receiver.base()));
        } else if (!member.isSafe()
                && !receiver.isAssignableTo(members.get(0).parameters().get(0))) {
            reporter.report(CallErrors.nullableReceiver(member, annotations));
        }
        return members;
    }

    /** {@code (T) e} is {@code e.toT()}. */
    K0Type cast(Expr.Cast cast) {
        K0Type from = checker.typeOf(cast.operand());
        K0Type to = checker.names.typeNamed(cast.type());
        List<Callee> conversions = from.equals(to)
                ? List.of(new Callee.BuiltIn(Intrinsic.CONVERT, new K0Type.Signature(List.of(from), to)))
                : LIBRARY.members(Library.Usage.METHOD, "to" + to, from);
        if (!conversions.isEmpty()) {
            apply(cast, conversions.get(0), List.of(cast.operand()), false);
        } else if (from != UNKNOWN) {
            reporter.report(OperatorErrors.cast(cast, to, annotations));
        }
        return to;
    }

    /** Returns the most specific applicable candidate. If there is none, or the call is ambiguous, reports an error. */
    private @Nullable Callee resolveOverload(CallSite site, List<Callee> candidates) {
        List<Callee> applicable = OverloadResolution.applicable(site, candidates, expectedTypes);
        Callee best = applicable.isEmpty() ? null : OverloadResolution.mostSpecific(applicable);
        if (best != null) {
            expectedTypes.coerceAll(site.written(), site.parametersOf(best));
        } else {
            for (Diagnostic error : CallErrors.explain(site, candidates, applicable, checker.context)) {
                reporter.report(error);
            }
        }
        return best;
    }

    /** The result type of a call that could not be resolved. It is known only if there is a single candidate. */
    private static K0Type resultOf(List<Callee> candidates) {
        return candidates.size() == 1 ? candidates.get(0).signature().result() : UNKNOWN;
    }

    private K0Type apply(Expr expr, Callee callee, List<Expr> arguments, boolean maySkip) {
        annotations.setResolvedCall(expr, new ResolvedCall(callee, arguments, maySkip));
        return callee.signature().result();
    }
}
