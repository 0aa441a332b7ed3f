package etude.ir.analysis;

/**
 * A value that is {@code start + step * k} in iteration {@code k} of a loop, counted from 0. Both parts are loop
 * invariant. Scalar evolution writes this as the recurrence {@code {start, +, step}}.
 */
public record AffineValue(Polynomial start, Polynomial step) {
    public Polynomial at(Polynomial iteration) {
        return start.plus(step.times(iteration));
    }

    public boolean isInvariant() {
        return step.is(0);
    }
}
