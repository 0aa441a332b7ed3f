/**
 * The playground's server. It serves the page, which is among this package's resources, and answers that page's
 * requests about a program in JSON. Everything that it knows about languages and targets comes from
 * {@link etude.driver}.
 */
@NullMarked
package etude.tools.play;

import org.jspecify.annotations.NullMarked;
