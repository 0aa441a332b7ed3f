package etude.differential;

/** When the IR verifier runs. */
enum Verification {
    EVERY_PASS,
    /** This saves time, but misses a fault that a later pass happens to repair. */
    LAST_PASS
}
