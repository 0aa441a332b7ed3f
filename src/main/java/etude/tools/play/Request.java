package etude.tools.play;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.process.Words;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.List;
import java.util.function.Predicate;

/** The fields of a posted JSON object, and the program and options that they describe. */
final class Request {
    private final JsonObject fields;

    private Request(JsonObject fields) {
        this.fields = fields;
    }

    static Request parse(String body) throws RequestException {
        JsonElement json;
        try {
            json = new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(body, JsonElement.class);
        } catch (JsonParseException e) {
            throw new RequestException(RequestException.MALFORMED, "the body is not well-formed JSON");
        }
        if (json instanceof JsonObject fields) {
            return new Request(fields);
        }
        throw new RequestException(RequestException.MALFORMED, "the body must be a JSON object");
    }

    /** Analyses the program. */
    Compilation compile() throws RequestException, DriverException {
        String text = string("source");
        if (text.getBytes(StandardCharsets.UTF_8).length > Guard.MAX_SOURCE_BYTES) {
            throw Guard.tooLarge("program", Guard.MAX_SOURCE_BYTES);
        }
        SourceLanguage language = choice("language", SourceLanguage.values());
        Dialect dialect = Dialect.DEFAULT.withStrictness(has("strict") && flag("strict"));
        String edition = optionalString("edition");
        return Compilation.of(
                Source.of("program" + language.extension(), text),
                language,
                edition.isEmpty() ? dialect : dialect.withEdition(edition));
    }

    Options options() throws RequestException {
        return Options.DEFAULT
                .withTarget(choice("target", TargetMachine.values()))
                .withOptimization(flag("optimize"));
    }

    List<String> arguments() throws RequestException {
        try {
            return Words.ofArguments(optionalString("arguments"));
        } catch (ParseException e) {
            throw new RequestException(RequestException.MALFORMED, "the list of arguments " + e.getMessage());
        }
    }

    String string(String name) throws RequestException {
        return field(name, JsonPrimitive::isString, "a string").getAsString();
    }

    /** Empty if the field is left out. */
    String optionalString(String name) throws RequestException {
        return has(name) ? string(name) : "";
    }

    private boolean flag(String name) throws RequestException {
        return field(name, JsonPrimitive::isBoolean, "true or false").getAsBoolean();
    }

    private <T> T choice(String name, T[] choices) throws RequestException {
        String chosen = string(name);
        for (T choice : choices) {
            if (choice.toString().equals(chosen)) {
                return choice;
            }
        }
        throw malformed(name, "one of " + List.of(choices));
    }

    private boolean has(String name) {
        return fields.has(name) && !fields.get(name).isJsonNull();
    }

    private JsonPrimitive field(String name, Predicate<JsonPrimitive> isOfType, String type) throws RequestException {
        if (fields.get(name) instanceof JsonPrimitive value && isOfType.test(value)) {
            return value;
        }
        throw malformed(name, type);
    }

    private static RequestException malformed(String name, String expected) {
        return new RequestException(RequestException.MALFORMED, "the field `" + name + "` must be " + expected);
    }
}
