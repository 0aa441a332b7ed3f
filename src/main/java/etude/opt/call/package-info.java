/** Interprocedural optimizations: passes on calls and whole functions. Start with {@code Inliner}. */
@NullMarked
package etude.opt.call;

import org.jspecify.annotations.NullMarked;
