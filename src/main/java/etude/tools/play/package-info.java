/**
 * The playground's server. It serves the page, which is among this package's resources, and answers that page's
 * questions about a program in JSON. All that it knows of languages and targets comes from {@link etude.driver}.
 */
@NullMarked
package etude.tools.play;

import org.jspecify.annotations.NullMarked;
