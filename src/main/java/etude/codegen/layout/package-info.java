/** What is decided after register allocation: where the prologue goes, and the order of the blocks. */
@NullMarked
package etude.codegen.layout;

import org.jspecify.annotations.NullMarked;
