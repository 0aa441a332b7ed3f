/** Generation policies: each makes pieces of a stress program that give one kind of optimization something to do. */
@NullMarked
package etude.tools.generate.policy;

import org.jspecify.annotations.NullMarked;
