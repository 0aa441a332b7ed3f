package etude.tools.cli;

import java.util.Locale;

/** The table of commands. Only the class of the command that is used gets loaded, which keeps start-up fast. */
enum Subcommand {
    RUN("[OPTIONS] FILE [ARG...]", "Compile a program and run it."),
    CHECK("[OPTIONS] FILE...", "Report errors and warnings, and do nothing else."),
    BUILD("[OPTIONS] FILE [-o OUT]", "Write an executable, a jar, or code for a simulator."),
    EMIT("STAGE [OPTIONS] FILE", "Show one stage of the compiler's work as text."),
    EXPLAIN("[CODE] [--lang L]", "Explain the rule behind an error, with examples."),
    GENERATE("--lang L [OPTIONS]", "Print a random program."),
    GRADE("--lang L --run CMD [OPTIONS]", "Find the bugs in your own compiler."),
    PLAY("[--port N] [--no-open]", "Watch the compiler work, in your browser."),
    LSP("", "Run a language server for an editor."),
    COURSE("NAME [ARG...]", "Act as the command that a course asks its students for.");

    private final String synopsis;
    private final String summary;

    Subcommand(String synopsis, String summary) {
        this.synopsis = synopsis;
        this.summary = summary;
    }

    Command command() {
        return switch (this) {
            case RUN -> new RunCommand();
            case CHECK -> new CheckCommand();
            case BUILD -> new BuildCommand();
            case EMIT -> new EmitCommand();
            case EXPLAIN -> new ExplainCommand();
            case GENERATE -> new GenerateCommand();
            case GRADE -> new GradeCommand();
            case PLAY -> new PlayCommand();
            case LSP -> new LspCommand();
            case COURSE -> new CourseCommand();
        };
    }

    Syntax syntax() {
        Syntax syntax = new Syntax();
        command().declare(syntax);
        syntax.flag("--debug", "If Etude itself crashes, show the Java stack trace.");
        return syntax;
    }

    String synopsis() {
        return synopsis;
    }

    String summary() {
        return summary;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
