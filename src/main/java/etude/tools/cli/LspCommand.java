package etude.tools.cli;

import etude.driver.Console;
import etude.tools.lsp.Server;

/** {@code etude lsp}: speaks the Language Server Protocol on the standard streams. */
final class LspCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        syntax.flag("--stdio", "Use standard input and output, as it always does. Some editors add this.");
    }

    @Override
    public String moreHelp() {
        return """
                An editor starts this command by itself; docs/editors.md has the set-up for Neovim, Helix and VS Code.

                Examples:
                  etude lsp
                  etude lsp --stdio
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) {
        return Server.serve(console.streams().in(), console.streams().out());
    }
}
