package etude.lang;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Verifier;
import etude.source.Diagnostic;
import etude.source.DiagnosticRenderer;
import etude.source.Edit;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.SyntaxNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever is done to a program, the result is either good IR or diagnostics, with every span inside the file. */
class MutationTest {
    record Mutant(Language language, LanguageOptions options, String text) {}

    @Property(tries = 3000, seed = "1")
    void anyMutantIsAnalysed(@ForAll("mutants") Mutant mutant) {
        Analysis analysis = FrontEnds.analyse(mutant.language(), mutant.text(), mutant.options());
        List<Span> spans = new ArrayList<>();
        analysis.tokens().forEach(token -> spans.add(token.span()));
        analysis.symbols().forEach(symbol -> spans.add(symbol.visibility()));
        addSpans(analysis.tree(), spans);
        for (Diagnostic diagnostic : analysis.diagnostics()) {
            spans.add(diagnostic.span());
            diagnostic.secondary().forEach(label -> spans.add(label.span()));
            diagnostic.help().forEach(help -> help.edits().forEach(edit -> spans.add(edit.span())));
        }
        assertThat(spans).allMatch(span -> span.end() <= mutant.text().length());
        assertThat(new DiagnosticRenderer(false).render(analysis.source(), analysis.diagnostics()))
                .doesNotContain("\033");
        assertThat(FrontEnds.errors(analysis).isEmpty()).isEqualTo(analysis.isAccepted());
        if (analysis.isAccepted()) {
            Verifier.verify(analysis.lower());
        }
    }

    private static void addSpans(SyntaxNode node, List<Span> spans) {
        spans.add(node.span());
        node.children().forEach(child -> addSpans(child, spans));
    }

    @Provide
    Arbitrary<Mutant> mutants() {
        List<Arbitrary<Mutant>> all = new ArrayList<>();
        for (Language language : FrontEnds.ALL) {
            Stream.of("examples", "src/test/resources/diagnostics")
                    .flatMap(folder -> FrontEnds.sources(language, Path.of(folder)).stream())
                    .forEach(file -> all.add(mutantsOf(language, FrontEnds.options(file), FrontEnds.read(file))));
        }
        return Arbitraries.oneOf(all);
    }

    /** Replaces up to three tokens with others from the same file, or with nothing, and may cut the file short. */
    private static Arbitrary<Mutant> mutantsOf(Language language, LanguageOptions options, String text) {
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
        return Arbitraries.oneOf(edited, edited, cut).map(mutated -> new Mutant(language, options, mutated));
    }
}
