/** The interface of a front end, the result of its analysis, and what every lowering to the IR needs. */
@NullMarked
package etude.lang;

import org.jspecify.annotations.NullMarked;
