package etude.opt;

import etude.ir.Program;
import java.util.List;
import java.util.function.Consumer;

/** The table of passes, and the loop that runs it. */
public final class Pipeline {
    public static final List<Pass> PASSES =
            List.of(new Pass("tail-calls", "turns cycles of guaranteed tail calls into loops", true, TailCalls::run));

    private Pipeline() {}

    /** Runs the required passes, and the others if asked to optimize. The observer is called after each one. */
    public static void run(Program program, boolean optimize, Consumer<Pass> observer) {
        for (Pass pass : PASSES) {
            if (optimize || pass.required()) {
                try {
                    pass.action().accept(program);
                    observer.accept(pass);
                } catch (RuntimeException | AssertionError e) {
                    throw new PassFailure(pass, e);
                }
            }
        }
    }
}
