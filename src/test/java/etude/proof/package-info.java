/**
 * Proves rewrites of the optimizer with the SMT solver Z3, by translation validation: a test builds a small function,
 * runs the real pass on it, and asks the {@link etude.proof.Prover} whether the result refines the original.
 *
 * <p>Lopes, Lee, Hur, Liu and Regehr, "Alive2: Bounded Translation Validation for LLVM", 2021.
 */
package etude.proof;
