package etude.front.check;

import static etude.source.diagnostic.Wording.count;
import static etude.source.diagnostic.Wording.quote;

import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;
import java.util.Locale;

/** The diagnostics that several checkers need, worded once. A language adds its own labels and help to them. */
public final class CommonErrors {
    private CommonErrors() {}

    static Diagnostic duplicate(Identifier second, Binding<?> first) {
        Binding.Site site = first.site();
        String message = "there is already a " + (site == null ? "built-in " : "") + noun(first) + " named "
                + quote(first.sigil() + second) + (first.kind() == SymbolKind.VARIABLE ? " in this scope" : "");
        return site == null
                ? Diagnostic.error(Code.DUPLICATE_NAME, second.span(), message).help("choose another name")
                : redeclared(second, site.name(), message).help("give one of them another name");
    }

    /** The error for the {@code second} of two declarations that clash. */
    public static Diagnostic redeclared(Identifier second, Span first, String message) {
        return Diagnostic.error(Code.DUPLICATE_NAME, second.span(), message)
                .label("declared again here")
                .secondary(first, "first declared here");
    }

    public static Diagnostic undefinedType(Identifier name) {
        return Diagnostic.error(Code.UNDEFINED_NAME, name.span(), "there is no type named " + quote(name));
    }

    /** The error for a jump, with this {@code keyword}, that is outside any {@code construct} it could leave. */
    public static Diagnostic misplacedJump(Span jump, String keyword, String construct) {
        return Diagnostic.error(Code.MISPLACED_JUMP, jump, quote(keyword) + " is not inside a " + construct);
    }

    /** The error that no function has the {@code name} that a program starts at. */
    public static Diagnostic missingMain(
            String name, Span program, List<? extends Binding<?>> declared, String example) {
        Span end = Span.at(program.end());
        Diagnostic error =
                Diagnostic.error(Code.MISSING_MAIN, end, "this program has no function named " + quote(name));
        for (Binding<?> binding : declared) {
            Binding.Site site = binding.site();
            if (site == null
                    || binding.kind() != SymbolKind.FUNCTION
                    || binding.name().equals(name)) {
                continue;
            }
            boolean differsInCase = binding.name().equalsIgnoreCase(name);
            if (differsInCase || binding.name().equals("main")) {
                return error.secondary(site.name(), differsInCase ? "case matters" : "a program does not start here")
                        .help("write " + quote(name), new Edit(site.name(), name));
            }
        }
        return error.help("a program starts by calling " + quote(name) + "; add one, such as " + quote(example));
    }

    /** The error that a construct in some {@code role}, such as "the condition of `if`", has the wrong type. */
    public static Diagnostic typeMismatch(Span span, String role, Object expected, Object found) {
        return Diagnostic.error(
                        Code.TYPE_MISMATCH, span, role + " must be " + quote(expected) + ", not " + quote(found))
                .label("this is " + quote(found));
    }

    public static Diagnostic operandMismatch(Span span, Object operator, Object expected, Object found) {
        return typeMismatch(span, "an operand of " + quote(operator), expected, found);
    }

    /** Counts {@code index} from 0. */
    public static Diagnostic argumentMismatch(Span span, int index, Binding<?> callee, Object expected, Object found) {
        return typeMismatch(span, "argument " + (index + 1) + " of " + quote(callee.name()), expected, found);
    }

    public static Diagnostic argumentCount(Span call, Binding<?> callee, int expected, int found) {
        return withDeclaration(argumentCount(call, callee.name(), expected, found), callee);
    }

    public static Diagnostic argumentCount(Span call, String callee, int expected, int found) {
        String message = quote(callee) + " takes " + count(expected, "argument") + ", but this call gives "
                + (found == 0 ? "none" : Integer.toString(found));
        return Diagnostic.error(Code.ARGUMENT_COUNT, call, message);
    }

    public static Diagnostic branchMismatch(Span then, Object thenType, Span otherwise, Object otherwiseType) {
        return Diagnostic.error(Code.BRANCH_MISMATCH, otherwise, "the branches of this `if` have different types")
                .label("this is " + quote(otherwiseType))
                .secondary(then, "this is " + quote(thenType));
    }

    /** Adds where a name was declared, and with what type. */
    public static Diagnostic withDeclaration(Diagnostic error, Binding<?> binding) {
        Binding.Site site = binding.site();
        return site == null
                ? error.help("the built-in " + quote(binding.name()) + " has the type " + quote(binding.type()))
                : error.secondary(site.name(), "declared here with the type " + quote(binding.type()));
    }

    /** The warning for a name, declared at {@code site}, that is not {@linkplain Binding#isUsed used}. */
    static Diagnostic unused(Binding<?> binding, Binding.Site site) {
        Code code = switch (binding.kind()) {
            case FUNCTION -> Code.UNUSED_FUNCTION;
            case PARAMETER -> Code.UNUSED_PARAMETER;
            case VARIABLE -> Code.UNUSED_VARIABLE;
        };
        String fault = "is never used";
        if (!binding.uses().isEmpty()) {
            fault = binding.kind() == SymbolKind.FUNCTION ? "is used only by itself" : "is assigned but never read";
        }
        return Diagnostic.warning(
                code,
                site.name(),
                "the " + noun(binding) + " " + quote(binding.sigil() + binding.name()) + " " + fault);
    }

    /** Adds the help for an unused name, in a language where no name can start with {@code _}. */
    public static Diagnostic withRemoval(Diagnostic warning, Binding<?> unused) {
        return warning.help(
                switch (unused.kind()) {
                    case FUNCTION -> "call it, or remove it";
                    case PARAMETER -> "use it, or remove it here and from each call";
                    case VARIABLE -> "use it, or remove it";
                });
    }

    static Diagnostic unreachable(Span code, Span cause, String why) {
        return Diagnostic.warning(Code.UNREACHABLE_CODE, code, "this code can never run")
                .secondary(cause, why);
    }

    /** The warning for a branch that a literal condition rules out. */
    public static Diagnostic neverChosen(Span branch, Span condition, boolean value) {
        return unreachable(branch, condition, "the condition is always " + value);
    }

    private static String noun(Binding<?> binding) {
        return binding.kind().name().toLowerCase(Locale.ROOT);
    }
}
