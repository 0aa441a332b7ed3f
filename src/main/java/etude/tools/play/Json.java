package etude.tools.play;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSerializer;
import etude.driver.Step;
import etude.source.Listing;
import etude.source.Span;
import etude.source.diagnostic.Code;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes responses as JSON. A record becomes an object with the names of its components, except for the types that are
 * registered here.
 */
final class Json {
    record Line(String text, @Nullable Span span) {}

    private static final Gson GSON = new GsonBuilder()
            .serializeNulls()
            .disableHtmlEscaping()
            .registerTypeAdapter(Span.class, as((Span span) -> List.of(span.start(), span.end())))
            .registerTypeAdapter(Listing.Line.class, as((Listing.Line line) -> new Line(line.text(), line.origin())))
            .registerTypeAdapter(Step.class, as(Step::toString))
            .registerTypeHierarchyAdapter(Enum.class, as(Json::word))
            .create();

    private Json() {}

    static String write(Object value) {
        return GSON.toJson(value);
    }

    private static String word(Enum<?> constant) {
        return constant instanceof Code code ? code.id() : constant.toString().toLowerCase(Locale.ROOT);
    }

    private static <T> JsonSerializer<T> as(Function<T, Object> form) {
        return (value, type, context) -> context.serialize(form.apply(value));
    }
}
