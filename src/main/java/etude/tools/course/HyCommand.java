package etude.tools.course;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code compiler.sh} of the Helsinki course. Flags may stand anywhere, and take their value after {@code =}. */
final class HyCommand implements CourseTool {
    /** The course's one target. */
    static final Options OPTIONS = Options.DEFAULT.withTarget(TargetMachine.X86_64);

    private static final Set<String> FLAGS = Set.of("--output", "--host", "--port");

    @Override
    public String options() {
        return """

                  compile [FILE] --output=PATH        Compile FILE, or else standard input.
                  serve [--host=HOST] [--port=PORT]   Serve until interrupted; by default at 127.0.0.1:3000.
                """;
    }

    @Override
    public int execute(List<String> arguments, Console console) throws DriverException {
        Map<String, String> flags = new HashMap<>();
        List<String> words = new ArrayList<>();
        for (String word : arguments) {
            int equals = word.indexOf('=');
            if (equals >= 0 && FLAGS.contains(word.substring(0, equals))) {
                flags.put(word.substring(0, equals), word.substring(equals + 1));
            } else if (FLAGS.contains(word)) {
                throw new DriverException("the value of " + word + " follows an `=`, as in " + word + "=VALUE");
            } else if (word.startsWith("-")) {
                throw new UnknownOptionException(word);
            } else {
                words.add(word);
            }
        }
        if (words.isEmpty()) {
            throw new DriverException("there is no command; give compile or serve");
        }
        if (words.size() > 2) {
            throw new DriverException("`" + words.get(2) + "` is a second source file; give only one");
        }
        return switch (words.get(0)) {
            case "compile" -> compile(words.size() == 2 ? words.get(1) : null, flags.get("--output"), console);
            case "serve" ->
                serve(flags.getOrDefault("--host", "127.0.0.1"), flags.getOrDefault("--port", "3000"), console);
            default -> throw new DriverException("there is no command `" + words.get(0) + "`; give compile or serve");
        };
    }

    private static int compile(@Nullable String file, @Nullable String output, Console console) throws DriverException {
        if (output == null) {
            throw new DriverException("compile needs --output=PATH");
        }
        Source source = file == null ? console.readStandardInput() : console.read(file);
        Compilation program = Compilation.of(source, SourceLanguage.HY);
        if (!program.isAccepted()) {
            console.report(program.source(), program.diagnosticsWithoutLints());
            return FAILURE;
        }
        program.buildStatic(console.outputPath(output), OPTIONS);
        return SUCCESS;
    }

    private static int serve(String host, String port, Console console) throws DriverException {
        try (GadgetServer server =
                new GadgetServer(address(host, port), GadgetServer.Limits.DEFAULT, GadgetProtocol::answer)) {
            if (console.streams().inheritable()) {
                exitCleanlyOnSignal(server);
            }
            console.print("Starting TCP server at " + host + ":" + server.port() + "\n");
            server.serve();
            return SUCCESS;
        } catch (IOException e) {
            throw new DriverException("cannot serve at " + host + ":" + port, e);
        }
    }

    private static InetSocketAddress address(String host, String port) throws DriverException {
        InetSocketAddress address;
        try {
            address = new InetSocketAddress(host, Integer.parseInt(port));
        } catch (IllegalArgumentException e) {
            throw new DriverException("`" + port + "` is not a port; give a number from 0 to 65535");
        }
        if (address.isUnresolved()) {
            throw new DriverException("there is no host `" + host + "`; give an address of this machine");
        }
        return address;
    }

    /**
     * After Ctrl-C the JVM would exit with status 130, but the course requires 0. Only a shutdown hook that calls
     * {@code halt} can change the status.
     */
    private static void exitCleanlyOnSignal(GadgetServer server) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (server.isOpen()) {
                server.close();
                Runtime.getRuntime().halt(SUCCESS);
            }
        }));
    }
}
