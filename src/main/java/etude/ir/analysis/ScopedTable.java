package etude.ir.analysis;

import etude.ir.Block;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scoped hash table: its entries hold only in the blocks that the block of the entry dominates.
 *
 * <p>It is filled and read during one preorder walk of the dominator tree. An entry that does not dominate the current
 * block belongs to a subtree that the walk has left for good, so a lookup throws it away.
 */
public final class ScopedTable<K, V> {
    private record Entry<V>(V value, Block block, @Nullable Entry<V> hidden) {}

    private final Dominators dominators;
    private final Map<K, Entry<V>> entries = new HashMap<>();

    public ScopedTable(Dominators dominators) {
        this.dominators = dominators;
    }

    public void put(Block block, K key, V value) {
        entries.put(key, new Entry<>(value, block, visible(block, key)));
    }

    public @Nullable V get(Block block, K key) {
        Entry<V> entry = visible(block, key);
        return entry != null ? entry.value() : null;
    }

    private @Nullable Entry<V> visible(Block block, K key) {
        Entry<V> entry = entries.get(key);
        while (entry != null && !dominators.dominates(entry.block(), block)) {
            entry = entry.hidden();
            if (entry == null) {
                entries.remove(key);
            } else {
                entries.put(key, entry);
            }
        }
        return entry;
    }
}
