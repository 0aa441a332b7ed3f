/**
 * The JVM target: one static method for each function, run in this process or packed into a jar.
 *
 * <p>{@code ProgramWriter} holds the outline. First the IR is rewritten until every function fits into a method:
 * {@code FunctionValues}, {@code ExtraArguments} and {@code MethodSplitter}. These steps distinguish types only as far
 * as the JVM does, by their {@code Kind}. Then {@code MethodWriter} writes each function much as javac would have
 * written it, since that is the code HotSpot is tuned for: {@code ExpressionTrees} recovers the expressions,
 * {@code LocalSlots} the local variables, and {@code BlockOrder} the loops.
 */
@NullMarked
package etude.target.jvm;

import org.jspecify.annotations.NullMarked;
