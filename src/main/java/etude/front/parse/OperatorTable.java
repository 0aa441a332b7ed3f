package etude.front.parse;

import etude.front.scan.TokenKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The left-associative binary operators of a language, by their tokens. {@link Parser#binary} reads it. */
public final class OperatorTable<K extends TokenKind, O extends OperatorTable.Row<K>> {
    /** One operator. */
    public interface Row<K> {
        K token();

        /** From 1 up; an operator of a higher level binds tighter. */
        int level();
    }

    private final Map<K, O> byToken = new HashMap<>();

    public OperatorTable(O[] operators) {
        for (O operator : operators) {
            byToken.put(operator.token(), operator);
        }
    }

    @Nullable
    O find(K token) {
        return byToken.get(token);
    }
}
