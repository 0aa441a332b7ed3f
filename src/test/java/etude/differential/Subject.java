package etude.differential;

import etude.target.Outcome;
import etude.tools.generate.Sample;

/**
 * A program with all that it must do.
 *
 * @param stderr the message of its run-time error, which the generator does not predict and the reference supplies
 */
record Subject(Seed seed, Sample sample, String stderr) {
    Outcome expected() {
        return new Outcome(sample.status(), sample.stdout(), stderr);
    }
}
