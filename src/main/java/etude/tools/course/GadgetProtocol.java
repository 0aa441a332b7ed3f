package etude.tools.course;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.process.Scratch;
import etude.source.diagnostic.DiagnosticRenderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

/** The requests of Test Gadget, the grader of the Helsinki course, and their responses. Each is one JSON object. */
final class GadgetProtocol {
    private GadgetProtocol() {}

    static String answer(String request) {
        try {
            JsonObject fields = parse(request);
            String command = text(fields, "command");
            return switch (command) {
                case "ping" -> "{}";
                case "compile" -> compile(text(fields, "code"));
                default -> error("Unknown command: " + command);
            };
        } catch (DriverException e) {
            return error(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return error("cannot store the executable: " + e.getMessage());
        }
    }

    static String error(String text) {
        return response("error", text);
    }

    private static String response(String key, String value) {
        JsonObject object = new JsonObject();
        object.addProperty(key, value);
        return object.toString();
    }

    private static JsonObject parse(String request) throws DriverException {
        JsonObject fields;
        try {
            fields = new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(request, JsonObject.class);
        } catch (JsonParseException e) {
            throw new DriverException("the request is not a JSON object");
        }
        if (fields == null) {
            throw new DriverException("the request is empty");
        }
        return fields;
    }

    private static String text(JsonObject fields, String key) throws DriverException {
        if (fields.get(key) instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw new DriverException("the request has no string `" + key + "`");
    }

    private static String compile(String code) throws DriverException, IOException {
        Compilation program = Compilation.of(Source.of("<request>", code), SourceLanguage.HY);
        if (!program.isAccepted()) {
            return error(new DiagnosticRenderer(false).render(program.source(), program.diagnosticsWithoutLints()));
        }
        try (Scratch scratch = Scratch.temporary(System.getenv())) {
            Path executable = scratch.file("program");
            program.buildStatic(executable, HyCommand.OPTIONS);
            return response("program", Base64.getEncoder().encodeToString(Files.readAllBytes(executable)));
        }
    }
}
