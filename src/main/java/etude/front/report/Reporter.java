package etude.front.report;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Takes the diagnostics of all phases of one front end, and suppresses the cascading errors: those that only follow
 * from an earlier one.
 *
 * <p>The checker runs on the tree of a faulty program too, and need not know that it is faulty. The reporter remembers
 * where the lexical and syntax errors are, and suppresses a name or type error that touches one. It also suppresses the
 * error that a name is undefined if the parser discarded that name, since it may have been declared there. Lints wait
 * until the program has no errors, since a misspelt use would make a name look unused.
 */
public final class Reporter {
    /** With this many lexical and syntax errors, reported or suppressed, the log has no room for others. */
    public static final int TOO_MANY_ERRORS = 10 * DiagnosticLog.MAX_ERRORS;

    private final SourceFile source;
    private final String language;
    private final DiagnosticLog log = new DiagnosticLog();
    private final List<Diagnostic> lints = new ArrayList<>();
    private final TreeSet<Integer> syntaxErrorOffsets = new TreeSet<>();
    private final Set<Code> waived = new HashSet<>();
    private final Set<String> possiblyDeclared = new HashSet<>();
    private boolean isRestOfFileUnread;
    private @Nullable Repetitions repetitions;
    private @Nullable Span suppressedSpan;

    /** Takes the name of the language as messages write it. */
    public Reporter(SourceFile source, String language) {
        this.source = source;
        this.language = language;
    }

    public SourceFile source() {
        return source;
    }

    public String language() {
        return language;
    }

    /** A reporter for another pass over the same file, whose diagnostics stay apart from these. */
    public Reporter forAnotherPass() {
        return new Reporter(source, language);
    }

    /** Makes one kind of fault legal. */
    public void waive(Code code) {
        waived.add(code);
    }

    public void report(Diagnostic diagnostic) {
        if (waived.contains(diagnostic.code())) {
            return;
        }
        if (diagnostic.code().isLint()) {
            lints.add(diagnostic);
        } else if (diagnostic.code().isSyntactic()) {
            markSyntaxError(diagnostic.span().start());
            if (!isSuppressed(diagnostic)) {
                log.report(diagnostic);
            }
        } else if (!touchesSyntaxError(diagnostic.span())) {
            log.report(diagnostic);
        }
    }

    /** Reports an error about a name, unless the same has been said in the {@code function} that is declared there. */
    public void reportOnce(Diagnostic error, @Nullable Span function) {
        if (repetitions == null) {
            repetitions = new Repetitions();
        }
        if (!touchesSyntaxError(error.span()) && repetitions.isFirst(error, function)) {
            report(error);
        }
    }

    /** Suppresses further syntax errors in a span that already has one. The parser never returns to an earlier span. */
    public void suppressSyntaxErrorsIn(Span span) {
        suppressedSpan = span;
    }

    private boolean isSuppressed(Diagnostic error) {
        int offset = error.span().start();
        return suppressedSpan != null
                && suppressedSpan.start() <= offset
                && offset < suppressedSpan.end()
                && error.code().stage() == Code.Stage.SYNTAX
                && error.code() != Code.NESTING_TOO_DEEP
                && log.hasErrors();
    }

    /** Replaces the lexer's error about a token by a better one from the parser, which knows the context. */
    public void refine(Diagnostic better) {
        log.replace(better);
    }

    /** Notes the place of a syntax error, whether it is reported or suppressed. */
    public void markSyntaxError(int offset) {
        if (syntaxErrorOffsets.size() < TOO_MANY_ERRORS) {
            syntaxErrorOffsets.add(offset);
        }
    }

    /** Whether a construct has a syntax error in it or at its edge, so that its tree may not be what was meant. */
    public boolean touchesSyntaxError(Span span) {
        Integer next = syntaxErrorOffsets.ceiling(span.start());
        return (next != null && next <= span.end()) || hasTooManyErrors();
    }

    /** Like {@link #touchesSyntaxError}, but an error at the edge does not count. */
    public boolean containsSyntaxError(Span span) {
        return span.length() > 1 && touchesSyntaxError(new Span(span.start() + 1, span.end() - 1));
    }

    /** Whether there are so many syntax errors that no later one would be shown. */
    public boolean hasTooManyErrors() {
        return syntaxErrorOffsets.size() == TOO_MANY_ERRORS;
    }

    public boolean hasSyntaxErrors() {
        return !syntaxErrorOffsets.isEmpty();
    }

    public boolean hasErrors() {
        return log.hasErrors();
    }

    /** Suppresses the error that a name is undefined, for every word of a text that is not in the tree. */
    public void suppressUndefinedNames(Span skipped) {
        String text = source.text();
        int start = skipped.start();
        for (int i = start; i <= skipped.end(); i++) {
            if (i == skipped.end() || !isWordCharacter(text.charAt(i))) {
                possiblyDeclared.add(text.substring(start, i));
                start = i + 1;
            }
        }
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    /** Suppresses that error for every name, because the parser has stopped before the end of the file. */
    public void suppressAllUndefinedNames() {
        isRestOfFileUnread = true;
    }

    /** Whether the declaration of a name may be in text that is not in the tree. */
    public boolean mayBeDeclared(String name) {
        return isRestOfFileUnread || possiblyDeclared.contains(name);
    }

    public boolean breaksLine(Span first, Span second) {
        return source.line(first.end()) < source.line(second.start());
    }

    /** Ends the reporting, and returns what is worth showing. */
    public List<Diagnostic> finish() {
        if (!log.hasErrors()) {
            for (Diagnostic lint : lints) {
                log.report(lint);
            }
        }
        lints.clear();
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic diagnostic : log.diagnostics()) {
            shown.add(Deletions.tidy(repetitions == null ? diagnostic : repetitions.fold(diagnostic), source.text()));
        }
        return List.copyOf(shown);
    }
}
