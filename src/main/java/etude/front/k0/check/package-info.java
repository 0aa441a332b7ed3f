/**
 * k0's rules for names, types and the flow of control, and its library. In the order in which to read them:
 *
 * <ol>
 *   <li>{@code K0Type}, and the {@code Findings} that lowering is given.
 *   <li>{@code K0Checker}, with the name spaces {@code Names} and {@code Functions}.
 *   <li>{@code ExpressionChecker} and {@code StatementChecker}, which hand the larger constructs to the other checkers.
 *   <li>{@code ExpectedTypes}, {@code OverloadResolution} and the {@code Library}, which decide what a call means.
 *   <li>{@code FlowAnalysis}, with {@code VariableSet} and {@code LoopAssignments}: definite assignment and smart casts.
 * </ol>
 *
 * <p>{@code Conversions} and the classes whose names end in {@code Errors} only explain errors, and can wait.
 */
@NullMarked
package etude.front.k0.check;

import org.jspecify.annotations.NullMarked;
