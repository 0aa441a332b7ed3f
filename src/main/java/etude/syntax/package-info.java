/** What all front ends share: scanning, the token cursor, precedence climbing, error recovery and scopes. */
@NullMarked
package etude.syntax;

import org.jspecify.annotations.NullMarked;
