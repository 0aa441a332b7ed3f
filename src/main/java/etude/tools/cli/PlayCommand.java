package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.play.Playground;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.BindException;
import java.net.URI;
import java.util.concurrent.CountDownLatch;

/** {@code etude play}: serves the playground until it is interrupted. */
final class PlayCommand implements Command {
    /** The default port is fixed, so that links to programs keep working. */
    private static final int USUAL_PORT = 8440;

    private static final int LAST_PORT = 65_535;

    @Override
    public void declare(Syntax syntax) {
        syntax.option(
                "--port", "N", "The port, or 0 for any. The default is " + USUAL_PORT + ", or any if that is taken.");
        syntax.flag("--no-open", "Only print the address; do not open a browser.");
    }

    @Override
    public String moreHelp() {
        return """
                The page is served only to this computer, and needs no network. Ctrl-C ends it.

                Examples:
                  etude play
                  etude play --port 9000 --no-open
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        // Turn off Nagle's algorithm. With it, the body of each response waits about 40 ms for its headers to be
        // acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        int port = (int) arguments.number("--port", USUAL_PORT, 0, LAST_PORT);
        try (Playground playground = arguments.has("--port") ? start(port) : startPreferring(port)) {
            Runtime.getRuntime().addShutdownHook(new Thread(playground::close));
            console.print(playground.address() + "\n");
            console.warn("The playground is at this address until you press Ctrl-C.");
            if (!arguments.has("--no-open")) {
                openBrowser(playground.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.INTERRUPTED;
    }

    private static Playground startPreferring(int port) throws DriverException {
        try {
            return start(port);
        } catch (DriverException taken) {
            return start(0);
        }
    }

    private static Playground start(int port) throws DriverException {
        try {
            return Playground.start(port);
        } catch (BindException e) {
            throw new DriverException(
                    "port " + port + " is in use or reserved; choose another, or give --port 0 for any that is free");
        } catch (IOException e) {
            throw new DriverException("cannot listen on port " + port, e);
        }
    }

    private static void openBrowser(URI address) {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open";
        try {
            new ProcessBuilder(opener, address.toString())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
        } catch (IOException noOpener) {
            // The address has been printed, and the user can open it.
        }
    }
}
