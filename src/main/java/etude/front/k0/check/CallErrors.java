package etude.front.k0.check;

import static etude.front.check.CommonErrors.withDeclaration;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;
import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.check.CommonErrors;
import etude.front.k0.syntax.Expr;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the diagnostics for k0's errors about calls and members. */
final class CallErrors {
    private static final int MOST_LISTED = 5;

    private CallErrors() {}

    /**
     * Explains why overload resolution failed: either several {@code candidates} are {@code applicable}, or none is.
     */
    static List<Diagnostic> explain(
            CallSite site, List<Callee> candidates, List<Callee> applicable, CheckerContext context) {
        List<Callee> ofThisArity = candidates.stream()
                .filter(each -> site.parametersOf(each).size() == site.written().size())
                .toList();
        if (ofThisArity.size() == 1) {
            return arguments(site, ofThisArity.get(0), context);
        }
        if (candidates.size() == 1) {
            Callee callee = candidates.get(0);
            int expected = site.parametersOf(callee).size();
            return List.of(declared(
                    CommonErrors.argumentCount(
                            site.span(),
                            site.name().text(),
                            expected,
                            site.written().size()),
                    callee));
        }
        List<K0Type> found =
                site.written().stream().map(context.annotations()::type).toList();
        if (found.contains(UNKNOWN)) {
            return List.of();
        }
        String types = quote(K0Type.Signature.list(found));
        return List.of(applicable.isEmpty() ? noMatch(site, types, candidates) : ambiguous(site, types, applicable));
    }

    private static Diagnostic noMatch(CallSite site, String types, List<Callee> candidates) {
        String message = "no function " + quote(site.name()) + " takes " + types;
        return Diagnostic.error(Code.NO_MATCHING_FUNCTION, site.span(), message)
                .help("the choices are " + list(site, candidates));
    }

    private static Diagnostic ambiguous(CallSite site, String types, List<Callee> applicable) {
        String message = "more than one " + quote(site.name()) + " fits " + types;
        return Diagnostic.error(Code.AMBIGUOUS_CALL, site.span(), message)
                .help("none of " + list(site, applicable) + " is the best; pass variables of the types you mean");
    }

    private static String list(CallSite site, List<Callee> callees) {
        return callees.stream()
                .limit(MOST_LISTED)
                .map(callee -> quote(site.name() + K0Type.Signature.list(site.parametersOf(callee))))
                .collect(Collectors.joining(", ", "", callees.size() > MOST_LISTED ? " and more" : ""));
    }

    private static List<Diagnostic> arguments(CallSite site, Callee callee, CheckerContext context) {
        List<Diagnostic> errors = new ArrayList<>();
        for (int i = 0; i < site.written().size(); i++) {
            Expr argument = site.written().get(i);
            K0Type expected = site.parametersOf(callee).get(i);
            if (!context.expectedTypes().coerce(argument, expected)) {
                String role = "argument " + (i + 1) + " of " + quote(site.name());
                errors.add(declared(TypeErrors.mismatch(argument, role, expected, context.annotations()), callee));
            }
        }
        return errors;
    }

    private static Diagnostic declared(Diagnostic error, Callee callee) {
        return callee instanceof Callee.Declared declared ? withDeclaration(error, declared.function()) : error;
    }

    static Diagnostic notCallable(Span callee) {
        return Diagnostic.error(Code.NOT_CALLABLE, callee, "only a function can be called, by its name")
                .help("to multiply, write `*`");
    }

    static Diagnostic notInLibrary(String qualifier, Identifier name, Library.Usage usage) {
        String noun = usage == Library.Usage.FUNCTION ? "function " : "constant ";
        String prefix = qualifier + ".";
        List<String> known = Stream.of(Library.Usage.FUNCTION, Library.Usage.CONSTANT)
                .flatMap(each -> Library.INSTANCE.names(each).stream()
                        .filter(entry -> entry.startsWith(prefix))
                        .map(entry -> spelling(entry.substring(prefix.length()), each)))
                .toList();
        List<String> alike = Library.INSTANCE.names(usage).stream()
                .filter(entry -> entry.startsWith(prefix))
                .map(entry -> entry.substring(prefix.length()))
                .toList();
        Diagnostic error =
                Diagnostic.error(Code.UNDEFINED_NAME, name.span(), "the library has no " + noun + quote(prefix + name));
        return Spelling.suggest(error, name.text(), alike)
                .orElse(error.help(quote(qualifier) + " has " + String.join(", ", known)));
    }

    static Diagnostic noMember(Expr.Member member, Library.Usage usage, K0Type receiver) {
        Identifier name = member.name();
        boolean isCall = usage == Library.Usage.METHOD;
        String message = quote(receiver) + " has no " + (isCall ? "method " : "property ") + quote(name);
        Diagnostic error = Diagnostic.error(Code.UNDEFINED_NAME, name.span(), message);
        List<String> known = membersOf(receiver);
        String meant = switch (name.text()) {
            case "size" -> "length";
            case "length" -> "size";
            default -> "";
        };
        if (!isCall && known.contains(quote(meant))) {
            return replace(error, meant);
        }
        String other = spelling(name.text(), isCall ? Library.Usage.PROPERTY : Library.Usage.METHOD);
        if (known.contains(other)) {
            return error.help("write " + other + (isCall ? " without parentheses" : ""));
        }
        List<String> alike = Library.INSTANCE.names(usage).stream()
                .filter(entry -> known.contains(spelling(entry, usage)))
                .toList();
        return Spelling.suggest(error, name.text(), alike)
                .orElse(known.isEmpty() ? error : error.help("in k0 it has " + String.join(", ", known)));
    }

    /** The properties and methods of a type, as a message writes them. */
    private static List<String> membersOf(K0Type receiver) {
        return Stream.of(Library.Usage.PROPERTY, Library.Usage.METHOD)
                .flatMap(usage -> Library.INSTANCE.names(usage).stream()
                        .filter(entry -> !Library.INSTANCE
                                .members(usage, entry, receiver)
                                .isEmpty())
                        .map(entry -> spelling(entry, usage)))
                .toList();
    }

    private static String spelling(String name, Library.Usage usage) {
        return quote(usage == Library.Usage.FUNCTION || usage == Library.Usage.METHOD ? name + "()" : name);
    }

    static Diagnostic nullableReceiver(Expr.Member member, K0Annotations annotations) {
        return TypeErrors.mayBeNull(member.receiver(), "`.` cannot follow it", annotations)
                .help("`?.` gives null if it is null");
    }
}
