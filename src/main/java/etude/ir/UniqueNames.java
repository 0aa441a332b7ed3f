package etude.ir;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other: {@code x}, then {@code x.1}, {@code x.2} and so on. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    public String claim(String preferred) {
        String name = preferred;
        while (!taken.add(name)) {
            name = preferred + "." + repeats.merge(preferred, 1, Integer::sum);
        }
        return name;
    }
}
