/**
 * The run-time library in Java: what the interpreter and compiled JVM programs call. It uses no other part of Etude,
 * because a built jar carries these classes and no others.
 *
 * <p>A routine of the IR is a static method in the class of its topic, under its name in camel case:
 * {@code read_integer_line} is {@link etude.runtime.Reading#readIntegerLine}. Its parameters are, in this order,
 *
 * <ol>
 *   <li>the {@link etude.runtime.Run}, if the topic is printing, reading or arguments;
 *   <li>those of the routine, with a string as a {@code byte[]};
 *   <li>the text to make a {@link etude.runtime.Failure} from, if the routine can fail.
 * </ol>
 *
 * <p>Start reading at {@link etude.runtime.Run}. The counterpart in C, for native programs, is among the resources of
 * this package: {@code runtime.h} is its contract, {@code internal.h} lists its files in order, and {@code heap.h}
 * explains its garbage collector.
 */
@NullMarked
package etude.runtime;

import org.jspecify.annotations.NullMarked;
