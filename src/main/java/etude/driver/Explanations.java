package etude.driver;

import etude.source.diagnostic.Code;
import etude.source.diagnostic.Example;
import etude.source.diagnostic.Explanation;
import etude.source.diagnostic.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the {@link Explanation} that a user asks for, and compiles its examples. */
public final class Explanations {
    private Explanations() {}

    /** The explanation of a code such as {@code undefined-name}, in any letter case and with {@code _} for {@code -}. */
    public static Explanation named(String name) throws DriverException {
        String id = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        for (Code code : Code.values()) {
            if (code.id().equals(id)) {
                return Explanation.of(code);
            }
        }
        List<String> similar = similarIds(id);
        String guess = similar.isEmpty() ? "" : "did you mean `" + String.join("` or `", similar) + "`? ";
        throw new DriverException("there is no code `" + name + "`; " + guess + "`etude explain` lists them all");
    }

    /** The code that is spelt most like {@code id}, or else those that share a word with it. */
    private static List<String> similarIds(String id) {
        List<String> ids = Stream.of(Code.values()).map(Code::id).toList();
        String nearest = new Spelling().nearest(id, ids, candidate -> candidate);
        if (nearest != null) {
            return List.of(nearest);
        }
        List<String> words = List.of(id.split("-", -1));
        for (String word : words) {
            List<String> sharing = ids.stream()
                    .filter(other -> List.of(other.split("-", -1)).contains(word))
                    .toList();
            if (!sharing.isEmpty()) {
                return sharing;
            }
        }
        return List.of();
    }

    public static Compilation compileWrong(Example example) throws DriverException {
        return compile(example, "wrong", example.wrongInFull());
    }

    public static Compilation compileRight(Example example) throws DriverException {
        return compile(example, "right", example.rightInFull());
    }

    private static Compilation compile(Example example, String name, String text) throws DriverException {
        SourceLanguage language = SourceLanguage.named(example.language());
        Dialect dialect = example.edition().map(Dialect.DEFAULT::withEdition).orElse(Dialect.DEFAULT);
        return Compilation.of(Source.of(name + language.extension(), text), language, dialect);
    }
}
