package etude.front.k0.check;

import etude.front.k0.syntax.Expr;
import java.util.List;

/**
 * What a call, a member, a cast or a constant of the library comes down to.
 *
 * @param arguments the receiver, if there is one, and then the arguments
 * @param isSkippedOnNull whether this is a {@code ?.} on a receiver that may be null
 */
public record Application(Callee callee, List<Expr> arguments, boolean isSkippedOnNull) {}
