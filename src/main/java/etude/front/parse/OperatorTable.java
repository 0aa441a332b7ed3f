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

    private final Map<K, O> byToken;

    public OperatorTable(O[] operators) {
        Map<K, O> rows = new HashMap<>();
        for (O operator : operators) {
            rows.put(operator.token(), operator);
        }
        byToken = Map.copyOf(rows);
    }

    @Nullable
    O find(K token) {
        return byToken.get(token);
    }
}
