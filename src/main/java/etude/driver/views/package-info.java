/** The compiler's stages as text or plain data, for {@code etude emit} and the playground. */
@NullMarked
package etude.driver.views;

import org.jspecify.annotations.NullMarked;
