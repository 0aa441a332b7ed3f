package etude.front;

import etude.fuzz.FrontEndSubject;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Edit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever is done to a program, the result is either code for a target or diagnostics, with every span inside the file. */
class MutationTest {
    record Mutant(FrontEnd language, LanguageOptions options, String text) {}

    @Property(tries = 3000, seed = "1")
    void anyMutantIsAnalysed(@ForAll("mutants") Mutant mutant) throws Exception {
        new FrontEndSubject(mutant.language()).exercise(new SourceFile("mutant", mutant.text()), mutant.options());
    }

    @Provide
    Arbitrary<Mutant> mutants() {
        List<Arbitrary<Mutant>> all = new ArrayList<>();
        for (FrontEnd language : FrontEnds.ALL) {
            Stream.of("examples", "src/test/resources/diagnostics")
                    .flatMap(folder -> FrontEnds.sources(language, Path.of(folder)).stream())
                    .forEach(file -> all.add(mutantsOf(language, FrontEnds.options(file), FrontEnds.read(file))));
        }
        return Arbitraries.oneOf(all);
    }

    /** Replaces up to three tokens with others from the same file, or with nothing, and may cut the file short. */
    private static Arbitrary<Mutant> mutantsOf(FrontEnd language, LanguageOptions options, String text) {
        Analysis original = FrontEnds.analyse(language, text, options);
        List<Span> tokens = original.tokens().stream().map(Lexeme::span).toList();
        Arbitrary<String> replacements = Arbitraries.oneOf(
                Arbitraries.of(tokens).map(span -> original.source().text(span) + " "),
                Arbitraries.of("", "", "(", ")", "{", "}", "\033", "😀"));
        Arbitrary<String> edited = Arbitraries.of(tokens)
                .flatMap(span -> replacements.map(replacement -> new Edit(span, replacement)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(3)
                .uniqueElements(Edit::span)
                .map(edits -> Edit.apply(text, edits));
        Arbitrary<String> cut = edited.flatMap(
                whole -> Arbitraries.integers().between(0, whole.length()).map(end -> whole.substring(0, end)));
        return Arbitraries.oneOf(edited, edited, cut, withALikeToken(original))
                .map(mutated -> new Mutant(language, options, mutated));
    }

    /** Puts a name for a name or an operator for an operator. That is often accepted, and so reaches the back end. */
    private static Arbitrary<String> withALikeToken(Analysis original) {
        List<Lexeme> tokens = original.tokens();
        SourceFile source = original.source();
        return Arbitraries.of(tokens)
                .flatMap(old -> Arbitraries.of(tokens.stream()
                                .filter(other -> other.category() == old.category())
                                .toList())
                        .map(other ->
                                Edit.apply(source.text(), List.of(new Edit(old.span(), source.text(other.span()))))));
    }
}
