package etude.tools.generate.policy;

import etude.tools.generate.model.UnacceptableException;

/** A generation policy: a way to make pieces that give one kind of optimization something to do. */
public interface Policy {
    /** Whether the language and its enabled features allow this policy's pieces. */
    boolean suits(PolicyContext context);

    /**
     * A random piece. The generator runs it, and asks for another if it is ill formed, fails, runs too long or uses a
     * feature that is off. A policy may also give up by throwing {@link UnacceptableException}.
     */
    Piece generate(PolicyContext context);
}
