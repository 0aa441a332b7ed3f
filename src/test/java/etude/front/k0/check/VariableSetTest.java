package etude.front.k0.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class VariableSetTest {
    private static final int LARGEST = 1000;

    private static VariableSet of(Set<Integer> offsets) {
        return offsets.stream().map(VariableSet::of).reduce(VariableSet.EMPTY, VariableSet::union);
    }

    @Property(tries = 200, seed = "1")
    void behavesLikeASet(
            @ForAll Set<@IntRange(max = LARGEST) Integer> a, @ForAll Set<@IntRange(max = LARGEST) Integer> b) {
        VariableSet union = of(a).union(of(b));
        VariableSet intersection = of(a).intersection(of(b));
        VariableSet difference = of(a).minus(of(b));
        assertThat(IntStream.rangeClosed(0, LARGEST))
                .allMatch(i -> union.contains(i) == (a.contains(i) || b.contains(i)))
                .allMatch(i -> intersection.contains(i) == (a.contains(i) && b.contains(i)))
                .allMatch(i -> difference.contains(i) == (a.contains(i) && !b.contains(i)));
        assertThat(difference.isEmpty()).isEqualTo(b.containsAll(a));
    }

    @Test
    void aJoinGivesBackTheSetThatBothPathsStartedFrom() {
        VariableSet before = of(Set.of(3, 700, 90_000));
        assertThat(before.union(VariableSet.of(500)).intersection(before.union(VariableSet.of(80_000))))
                .matches(joined -> joined.contains(90_000) && !joined.contains(500));
        assertThat(before.union(VariableSet.of(500)).intersection(before)).isSameAs(before);
    }
}
