package etude.tools.play;

import etude.driver.DriverException;
import etude.driver.Explanations;
import etude.driver.Options;
import etude.driver.Stage;
import etude.driver.Step;
import etude.driver.Views;
import etude.driver.views.FlowGraph;
import etude.driver.views.LiveRanges;
import etude.driver.views.PassView;
import etude.source.Listing;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Explanation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers to the page's questions. Each is computed afresh from the request, so the server remembers nothing. */
final class Answers {
    record Functions<T>(List<T> functions) {}

    record Graphs(List<String> steps, String step, List<FlowGraph> functions) {}

    record Lines(List<Listing.Line> lines) {}

    record Lesson(Code code, String title, String text, List<Contrast> examples) {}

    record Contrast(
            String language,
            String wrong,
            String right,
            @Nullable String note) {}

    private Answers() {}

    static FrontEndView analyse(Request request) throws Refusal, DriverException {
        return FrontEndView.of(request.compile());
    }

    static PassView passes(Request request) throws Refusal, DriverException {
        Views views = views(request);
        return views.passes(step(request, views));
    }

    static Graphs graph(Request request) throws Refusal, DriverException {
        Views views = views(request);
        Step step = step(request, views);
        return new Graphs(views.steps().stream().map(Step::toString).toList(), step.toString(), views.graphs(step));
    }

    static Functions<LiveRanges> ranges(Request request) throws Refusal, DriverException {
        return new Functions<>(views(request).liveRanges());
    }

    static Lines code(Request request) throws Refusal, DriverException {
        Options options = request.options();
        return new Lines(request.compile().emit(Stage.ASM, options).lines());
    }

    static Lesson explain(@Nullable String query) throws Refusal {
        String prefix = "code=";
        if (query == null || !query.startsWith(prefix)) {
            throw new Refusal(Refusal.MALFORMED, "name the code to explain, as in ?code=undefined-name");
        }
        Explanation explanation;
        try {
            explanation = Explanations.named(query.substring(prefix.length()));
        } catch (DriverException e) {
            throw new Refusal(Refusal.NOT_FOUND, String.valueOf(e.getMessage()));
        }
        List<Contrast> examples = explanation.examples().stream()
                .map(each -> new Contrast(
                        each.language(), each.wrong(), each.right(), each.note().orElse(null)))
                .toList();
        return new Lesson(explanation.code(), explanation.title(), explanation.text(), examples);
    }

    private static Views views(Request request) throws Refusal, DriverException {
        Options options = request.options();
        return request.compile().views(options);
    }

    /** The page keeps its choice of step when the target or level changes, so one that does not run means the last. */
    private static Step step(Request request, Views views) throws Refusal {
        String name = request.optionalString("step");
        List<Step> steps = views.steps();
        return steps.stream()
                .filter(step -> step.toString().equals(name))
                .findFirst()
                .orElse(steps.get(steps.size() - 1));
    }
}
