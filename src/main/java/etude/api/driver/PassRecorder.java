package etude.api.driver;

import etude.api.driver.PassView.Change;
import etude.api.driver.PassView.Line;
import etude.api.driver.PassView.Summary;
import etude.ir.Program;
import etude.ir.text.Outline;
import java.util.ArrayList;
import java.util.List;

/** Watches one run of the pipeline, and compares the program after each step with what it was before. */
final class PassRecorder {
    private final List<Step> steps;
    private final Step shown;
    private final List<Summary> summaries = new ArrayList<>();
    private List<Outline> previous = List.of();
    private List<Line> shownLines = List.of();

    PassRecorder(List<Step> steps, Step shown) {
        this.steps = steps;
        this.shown = shown;
    }

    /** Takes the program as the next of the steps has left it. */
    void observe(Program program) {
        Step step = steps.get(summaries.size());
        List<Outline> current = Outline.of(program);
        List<Line> lines = IrDiff.between(summaries.isEmpty() ? current : previous, current);
        summaries.add(new Summary(
                step.toString(), step.description(), count(lines, Change.ADDED), count(lines, Change.REMOVED)));
        if (step.equals(shown)) {
            shownLines = lines;
        }
        previous = current;
    }

    PassView view() {
        return new PassView(List.copyOf(summaries), shown, List.copyOf(shownLines));
    }

    private static int count(List<Line> lines, Change change) {
        return (int) lines.stream().filter(line -> line.change() == change).count();
    }
}
