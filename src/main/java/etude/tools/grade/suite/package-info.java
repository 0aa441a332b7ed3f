/** Suites of cases in TOML: the built-in ones, and an instructor's own. */
@NullMarked
package etude.tools.grade.suite;

import org.jspecify.annotations.NullMarked;
