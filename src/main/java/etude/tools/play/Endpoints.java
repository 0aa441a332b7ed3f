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

/**
 * The endpoints of the page's JSON API. Each response is computed from the request alone, so the server keeps no state.
 */
final class Endpoints {
    record Functions<T>(List<T> functions) {}

    record Graphs(List<String> steps, String step, List<FlowGraph> functions) {}

    record Lines(List<Listing.Line> lines) {}

    record ExplanationView(Code code, String title, String text, List<ExampleView> examples) {}

    record ExampleView(
            String language,
            String wrong,
            String right,
            @Nullable String note) {}

    private Endpoints() {}

    static FrontEndView analyse(Request request) throws RequestException, DriverException {
        return FrontEndView.of(request.compile());
    }

    static PassView passes(Request request) throws RequestException, DriverException {
        Views views = views(request);
        return views.passes(step(request, views));
    }

    static Graphs graph(Request request) throws RequestException, DriverException {
        Views views = views(request);
        Step step = step(request, views);
        return new Graphs(views.steps().stream().map(Step::toString).toList(), step.toString(), views.graphs(step));
    }

    static Functions<LiveRanges> ranges(Request request) throws RequestException, DriverException {
        return new Functions<>(views(request).liveRanges());
    }

    static Lines code(Request request) throws RequestException, DriverException {
        Options options = request.options();
        return new Lines(request.compile().emit(Stage.ASM, options).lines());
    }

    static ExplanationView explain(@Nullable String query) throws RequestException {
        String prefix = "code=";
        if (query == null || !query.startsWith(prefix)) {
            throw new RequestException(
                    RequestException.MALFORMED, "name the code to explain, as in ?code=undefined-name");
        }
        Explanation explanation;
        try {
            explanation = Explanations.named(query.substring(prefix.length()));
        } catch (DriverException e) {
            throw new RequestException(RequestException.NOT_FOUND, String.valueOf(e.getMessage()));
        }
        List<ExampleView> examples = explanation.examples().stream()
                .map(each -> new ExampleView(
                        each.language(), each.wrong(), each.right(), each.note().orElse(null)))
                .toList();
        return new ExplanationView(explanation.code(), explanation.title(), explanation.text(), examples);
    }

    private static Views views(Request request) throws RequestException, DriverException {
        Options options = request.options();
        return request.compile().views(options);
    }

    /**
     * The page keeps its chosen step when the target or level changes. If that step does not run any more, the last
     * step is used.
     */
    private static Step step(Request request, Views views) throws RequestException {
        String name = request.optionalString("step");
        List<Step> steps = views.steps();
        return steps.stream()
                .filter(step -> step.toString().equals(name))
                .findFirst()
                .orElse(steps.get(steps.size() - 1));
    }
}
