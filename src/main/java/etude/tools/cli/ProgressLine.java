package etude.tools.cli;

import etude.driver.Console;
import etude.tools.grade.Progress;

/** Shows progress on one line of a terminal, which it clears at the end. Anywhere else it shows nothing. */
record ProgressLine(Console console) implements Progress, AutoCloseable {
    private static final int WIDTH = 40;

    @Override
    public void advance(String activity, int done, int total) {
        show(activity + ": " + done + " of " + total);
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String text) {
        // Java cannot tell whether standard error is a terminal, so the launcher passes that as a property.
        if (console.streams().inheritable() && Boolean.getBoolean("etude.terminal")) {
            console.printError(text + " ".repeat(Math.max(0, WIDTH - text.length())) + "\r");
        }
    }
}
