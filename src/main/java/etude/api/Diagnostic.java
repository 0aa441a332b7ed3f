package etude.api;

import etude.source.SourceFile;
import etude.source.diagnostic.DiagnosticRenderer;
import java.util.List;

/** An error or a warning: what is wrong with a program, where, and what to do about it. */
public final class Diagnostic {
    private final SourceFile source;
    private final etude.source.diagnostic.Diagnostic found;

    Diagnostic(SourceFile source, etude.source.diagnostic.Diagnostic found) {
        this.source = source;
        this.found = found;
    }

    /** Whether it rejects the program. */
    public Severity severity() {
        return found.isError() ? Severity.ERROR : Severity.WARNING;
    }

    /**
     * The kind of fault, such as {@code undefined-name}. A code never changes its name, so tools should test this and
     * not the message.
     */
    public String code() {
        return found.code().id();
    }

    /** One sentence, with source text in backquotes. Its wording may change. */
    public String message() {
        return found.message();
    }

    /** The faulty construct. */
    public Label primary() {
        return new Label(source, found.primary());
    }

    /** The other places that matter, such as a declaration or an opening bracket. */
    public List<Label> secondary() {
        return found.secondary().stream().map(label -> new Label(source, label)).toList();
    }

    /** The pieces of advice. */
    public List<Help> help() {
        return found.help().stream().map(help -> new Help(source, help)).toList();
    }

    /** The lines that the command line prints for it, without colour, each ended by {@code \n}. */
    public String render() {
        return new DiagnosticRenderer(false).render(source, found);
    }

    /** The first line of {@link #render()}: {@code FILE:LINE:COLUMN: error: MESSAGE}, or {@code warning:}. */
    @Override
    public String toString() {
        String lines = render();
        return lines.substring(0, lines.indexOf('\n'));
    }

    /** How serious a diagnostic is. */
    public enum Severity {
        /** The program is rejected. */
        ERROR,
        /** The program is still accepted. */
        WARNING
    }

    /** A place in the source, and a few words about it. */
    public static final class Label {
        private final Range range;
        private final String text;

        private Label(SourceFile source, etude.source.diagnostic.Diagnostic.Label label) {
            this.range = new Range(source, label.span());
            this.text = label.text();
        }

        /** The place. */
        public Range range() {
            return range;
        }

        /** The words, which may be empty. */
        public String text() {
            return text;
        }
    }

    /** One piece of advice. */
    public static final class Help {
        private final String text;
        private final List<Edit> edits;

        private Help(SourceFile source, etude.source.diagnostic.Diagnostic.Help help) {
            this.text = help.text();
            this.edits =
                    help.edits().stream().map(edit -> new Edit(source, edit)).toList();
        }

        /** The advice in words. */
        public String text() {
            return text;
        }

        /**
         * The edits that follow the advice, if the right change is certain. Apply all of them or none. Their ranges
         * refer to the unchanged text and do not overlap. Insertions at one place are made in the order given.
         */
        public List<Edit> edits() {
            return edits;
        }
    }

    /** A change to the program's text. */
    public static final class Edit {
        private final Range range;
        private final String replacement;

        private Edit(SourceFile source, etude.source.diagnostic.Edit edit) {
            this.range = new Range(source, edit.span());
            this.replacement = edit.replacement();
        }

        /** What to replace. An empty range inserts. */
        public Range range() {
            return range;
        }

        /** What to put there. An empty text deletes. */
        public String replacement() {
            return replacement;
        }
    }
}
