/**
 * The semantic analysis of k0: name resolution, type checking and flow analysis. Read the classes in this order:
 *
 * <ol>
 *   <li>{@code K0Type} defines the types, and {@code K0Annotations} holds the results that the lowering needs.
 *   <li>{@code K0Checker} checks a program, with the symbol tables in {@code K0Names} and {@code FunctionTable}.
 *   <li>{@code BodyChecker} walks the statements and expressions. It passes the larger constructs to the other
 *       classes whose names end in {@code Checker}.
 *   <li>{@code OverloadResolution} chooses the function that a call means, with {@code ExpectedTypes} and the
 *       {@code Library}.
 *   <li>{@code FlowAnalysis} computes definite assignment and smart casts, with {@code VariableSet} and
 *       {@code LoopAssignments}.
 * </ol>
 *
 * <p>{@code ConversionAdvice} and the classes whose names end in {@code Errors} only build diagnostics, so you can read
 * them last.
 */
@NullMarked
package etude.front.k0.check;

import org.jspecify.annotations.NullMarked;
