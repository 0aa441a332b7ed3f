/** Error reporting: how all phases of a front end report each mistake once. Start with {@code Reporter}. */
@NullMarked
package etude.front.report;

import org.jspecify.annotations.NullMarked;
