/**
 * The driver, which takes a source through a front end, the optimizer and a target. {@code Driver.compile} shows the
 * whole pipeline, and {@code SourceLanguage} and {@code TargetMachine} are the tables of languages and targets.
 *
 * <p>The tools use it through {@code Compilation}, whose signatures show only the types of the driver and of {@link
 * etude.source}. It is not promised to users, who have {@code etude.api}.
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
