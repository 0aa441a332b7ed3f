/**
 * The driver, which leads a source through a front end, the optimizer and a target. It serves Etude's own tools and is
 * no promise: users have {@code etude.api}. Its signatures show only its own types and those of {@link etude.source}.
 *
 * <pre>{@code
 * Compilation program = Compilation.of(Source.read(Path.of("euclid.kln")));
 * if (program.isAccepted()) {
 *     int status = program.run(List.of("1071", "462"), new Streams(in, out, err), Options.DEFAULT);
 * }
 * }</pre>
 *
 * <p>Any number of threads may use it at once, and may share any of its objects. A call whose thread is interrupted
 * stops its work, keeps the thread's interrupt status, and throws a {@link java.util.concurrent.CancellationException}.
 */
@NullMarked
package etude.driver;

import org.jspecify.annotations.NullMarked;
