/**
 * The JVM target: one static method for each function, run in this process or packed into a jar.
 *
 * <p>{@code ProgramWriter} holds the outline. First the IR is rewritten until every function fits into a method:
 * {@code FunctionValues}, {@code ExtraArguments} and {@code Splitter}. These steps tell types apart only as far as the
 * JVM does, by their {@code Kind}. Then {@code MethodWriter} writes each function much as javac would have written it,
 * since that is the code HotSpot is tuned for: {@code Trees} finds the expressions again, {@code Slots} the local
 * variables, and {@code BlockOrder} the loops.
 */
@NullMarked
package etude.target.jvm;

import org.jspecify.annotations.NullMarked;
