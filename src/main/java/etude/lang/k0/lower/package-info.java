/** What a k0 program does, said in the IR. The library is written here too, on top of a few run-time routines. */
@NullMarked
package etude.lang.k0.lower;

import org.jspecify.annotations.NullMarked;
