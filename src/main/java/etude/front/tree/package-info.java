/** What the abstract syntax trees of all five languages have in common. */
@NullMarked
package etude.front.tree;

import org.jspecify.annotations.NullMarked;
