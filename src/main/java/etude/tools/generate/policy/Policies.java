package etude.tools.generate.policy;

import java.util.List;

/** The table of the generation policies. */
public final class Policies {
    private Policies() {}

    /** Every policy. One that is listed twice is chosen twice as often. */
    public static List<Policy> all() {
        return List.of();
    }
}
