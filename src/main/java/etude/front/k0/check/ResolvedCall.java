package etude.front.k0.check;

import etude.front.k0.syntax.Expr;
import java.util.List;

/**
 * The result of overload resolution for a call, a member access, a cast or a library constant.
 *
 * @param arguments the receiver, if there is one, and then the arguments
 * @param isSkippedOnNull whether this is a {@code ?.} on a receiver that may be null
 */
public record ResolvedCall(Callee callee, List<Expr> arguments, boolean isSkippedOnNull) {}
