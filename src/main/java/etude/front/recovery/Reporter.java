package etude.front.recovery;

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
 * Takes the diagnostics of all phases of one front end, and drops those that only follow from an earlier error.
 *
 * <p>The checker runs on the tree of a broken program too, and need not know that it is broken. The places where the
 * lexer and parser stumbled count as <em>damaged</em>, and a name or type error that touches one is dropped. A name in
 * text that the parser skipped is <em>excused</em>: it may have been declared there. Lints wait until the program has
 * no errors, since a misspelt use would make a name look unused.
 */
public final class Reporter {
    /** With this many damaged places the log is full of syntax errors, and has no room for others. */
    private static final int HOPELESS = 10 * DiagnosticLog.MAX_ERRORS;

    private final SourceFile source;
    private final String language;
    private final DiagnosticLog log = new DiagnosticLog();
    private final DiagnosticLog lexicalLog = new DiagnosticLog();
    private final List<Diagnostic> lints = new ArrayList<>();
    private final TreeSet<Integer> damagedOffsets = new TreeSet<>();
    private final Set<Code> waived = new HashSet<>();
    private final Set<String> excusedNames = new HashSet<>();
    private @Nullable Repetitions repetitions;
    private @Nullable Span hushed;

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
            damage(diagnostic.span().start());
            if (!isHushed(diagnostic)) {
                log.report(diagnostic);
            }
            if (diagnostic.isError() && diagnostic.code().stage() == Code.Stage.LEXICAL) {
                lexicalLog.report(diagnostic);
            }
        } else if (!isDamaged(diagnostic.span())) {
            log.report(diagnostic);
        }
    }

    /** Reports an error about a name, unless the same has been said in the {@code function} that is declared there. */
    public void reportOnce(Diagnostic error, @Nullable Span function) {
        if (repetitions == null) {
            repetitions = new Repetitions();
        }
        if (!isDamaged(error.span()) && repetitions.isFirst(error, function)) {
            report(error);
        }
    }

    /** Drops further errors of grammar in a stretch that already has one. The parser never comes back to an earlier. */
    public void hush(Span stretch) {
        hushed = stretch;
    }

    private boolean isHushed(Diagnostic error) {
        int offset = error.span().start();
        return hushed != null
                && hushed.start() <= offset
                && offset < hushed.end()
                && error.code().stage() == Code.Stage.SYNTAX
                && error.code() != Code.NESTING_TOO_DEEP
                && log.hasErrors();
    }

    /** Replaces the lexer's error about a token by a better one from the parser, which knows the context. */
    public void refine(Diagnostic better) {
        log.replace(better);
    }

    public void damage(int offset) {
        if (damagedOffsets.size() < HOPELESS) {
            damagedOffsets.add(offset);
        }
    }

    /** Whether a construct has a syntax error in it or at its edge, so that its tree may not be what was meant. */
    public boolean isDamaged(Span span) {
        Integer next = damagedOffsets.ceiling(span.start());
        return (next != null && next <= span.end()) || isHopeless();
    }

    /** Like {@link #isDamaged}, but an error at the edge does not count. */
    public boolean isDamagedInside(Span span) {
        return span.length() > 1 && isDamaged(new Span(span.start() + 1, span.end() - 1));
    }

    /** Whether there are so many syntax errors that no later one would be shown. */
    public boolean isHopeless() {
        return damagedOffsets.size() == HOPELESS;
    }

    public boolean hasSyntaxErrors() {
        return !damagedOffsets.isEmpty();
    }

    public boolean hasErrors() {
        return log.hasErrors();
    }

    /** Excuses every word of a text that did not make it into the tree. */
    public void excuseWords(Span skipped) {
        String text = source.text();
        int start = skipped.start();
        for (int i = start; i <= skipped.end(); i++) {
            if (i == skipped.end() || !isWordCharacter(text.charAt(i))) {
                excusedNames.add(text.substring(start, i));
                start = i + 1;
            }
        }
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    public boolean isExcused(String name) {
        return excusedNames.contains(name);
    }

    public boolean breaksLine(Span first, Span second) {
        return source.line(first.end()) < source.line(second.start());
    }

    /** The lexical errors as they were reported, which the parser has neither refined nor crowded out. */
    public List<Diagnostic> lexicalErrors() {
        return lexicalLog.diagnostics();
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
