package etude.driver.views;

import etude.driver.views.PassView.Change;
import etude.driver.views.PassView.Line;
import etude.driver.views.PassView.Summary;
import etude.ir.Program;
import etude.ir.text.FunctionText;
import java.util.ArrayList;
import java.util.List;

/** Watches one run of the pipeline, and compares the program after each step with what it was before. */
public final class PassRecorder {
    private final String shown;
    private final List<Summary> summaries = new ArrayList<>();
    private List<FunctionText> previous = List.of();
    private List<Line> shownLines = List.of();

    /** Takes the name of the step whose changes are kept in full. */
    public PassRecorder(String shown) {
        this.shown = shown;
    }

    /** Takes the program as a step has left it. */
    public void observe(String step, String description, Program program) {
        List<FunctionText> current = FunctionText.of(program);
        List<Line> lines = IrDiff.between(summaries.isEmpty() ? current : previous, current);
        summaries.add(new Summary(step, description, count(lines, Change.ADDED), count(lines, Change.REMOVED)));
        if (step.equals(shown)) {
            shownLines = lines;
        }
        previous = current;
    }

    public PassView view() {
        return new PassView(List.copyOf(summaries), shown, List.copyOf(shownLines));
    }

    private static int count(List<Line> lines, Change change) {
        return (int) lines.stream().filter(line -> line.change() == change).count();
    }
}
