package etude.differential;

import etude.target.Outcome;
import etude.tools.generate.EarlyEndings;
import etude.tools.generate.Sample;
import java.util.List;

/**
 * A program with all that it must do.
 *
 * @param runs first the one with the sample's own arguments, and then one for each of the {@link EarlyEndings}
 */
record Subject(Seed seed, Sample sample, List<Run> runs) {
    record Run(int ending, List<String> arguments, Outcome expected) {
        /** The generator does not predict the message of a run-time error, so the reference supplies it. */
        static Run of(Sample sample, String stderr) {
            return new Run(0, sample.arguments(), new Outcome(sample.status(), sample.stdout(), stderr));
        }
    }

    Subject(Seed seed, Sample sample, String stderr) {
        this(seed, sample, List.of(Run.of(sample, stderr)));
    }
}
