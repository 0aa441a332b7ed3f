/**
 * Etude as a library, and the only package that users may rely on. An {@link etude.api.Analyser} turns a source into a
 * {@link etude.api.Program}, which has its diagnostics and can be emitted, built and run.
 *
 * <pre>{@code
 * Program program = Analyser.DEFAULT.analyse(Path.of("euclid.kln"));
 * RunResult result = program.run(RunOptions.DEFAULT.withArguments(List.of("1071", "462")));
 * }</pre>
 *
 * <p>These rules hold for every member:
 *
 * <ul>
 *   <li>All objects are immutable, and any number of threads may share them.
 *   <li>No result is null, and a null argument is a {@link java.lang.NullPointerException} at once.
 *   <li>A call whose thread is interrupted stops its work, keeps the thread's interrupt status, and throws a
 *       {@link java.util.concurrent.CancellationException}.
 *   <li>A bug in Etude is an {@link java.lang.IllegalStateException} that names the phase or pass.
 *   <li>Later versions may add types, members, enum constants, languages and targets, and remove none.
 * </ul>
 */
@NullMarked
package etude.api;

import org.jspecify.annotations.NullMarked;
