package etude.front.k0.check;

import etude.front.k0.syntax.Expr;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.List;

/**
 * A call before overload resolution has chosen its callee.
 *
 * @param arguments the receiver, if there is one, and then the arguments
 * @param receivers 1 for a member, and otherwise 0
 */
record CallSite(Identifier name, Span span, List<Expr> arguments, int receivers) {
    /** The arguments between the parentheses. */
    List<Expr> written() {
        return arguments.subList(receivers, arguments.size());
    }

    List<K0Type> parametersOf(Callee callee) {
        return callee.parameters().subList(receivers, callee.parameters().size());
    }
}
