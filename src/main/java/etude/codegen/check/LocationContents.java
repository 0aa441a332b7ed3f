package etude.codegen.check;

import java.util.Arrays;
import java.util.BitSet;

/**
 * What each location is known to hold at one place in a function. Locations and values are given by numbers.
 *
 * <p>A large function has many blocks and many slots, and each block changes few. So the table has pages, which copies
 * share until one of them writes (copy on write).
 */
final class LocationContents {
    /** The location holds no known value, or different values on different paths. */
    static final int UNKNOWN = 0;

    private static final int PAGE = 128;

    private int[][] pages;
    private final BitSet owned = new BitSet();

    LocationContents() {
        this(new int[0][]);
    }

    private LocationContents(int[][] pages) {
        this.pages = pages;
    }

    LocationContents copy() {
        owned.clear();
        return new LocationContents(pages.clone());
    }

    int get(int location) {
        int page = location / PAGE;
        return page < pages.length ? pages[page][location % PAGE] : UNKNOWN;
    }

    void set(int location, int value) {
        int page = location / PAGE;
        while (pages.length <= page) {
            pages = Arrays.copyOf(pages, pages.length + 1);
            pages[pages.length - 1] = new int[PAGE];
        }
        if (!owned.get(page)) {
            pages[page] = pages[page].clone();
            owned.set(page);
        }
        pages[page][location % PAGE] = value;
    }

    /** The meet operator: forgets every entry on which {@code other} disagrees. Returns whether anything changed. */
    boolean meet(LocationContents other) {
        boolean changed = false;
        for (int page = 0; page < pages.length; page++) {
            if (page < other.pages.length && pages[page] == other.pages[page]) {
                continue;
            }
            for (int location = page * PAGE; location < (page + 1) * PAGE; location++) {
                if (get(location) != UNKNOWN && get(location) != other.get(location)) {
                    set(location, UNKNOWN);
                    changed = true;
                }
            }
        }
        return changed;
    }
}
