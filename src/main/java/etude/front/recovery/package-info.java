/** Error reporting and recovery: how a front end goes on after an error, and reports each mistake once. */
@NullMarked
package etude.front.recovery;

import org.jspecify.annotations.NullMarked;
