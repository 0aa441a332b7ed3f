package etude.codegen.regalloc;

import static org.assertj.core.api.Assertions.assertThat;

import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import etude.codegen.machine.StackSlot;
import etude.ir.Primitive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ParallelMoveTest {
    private static Location slot(int index) {
        return new StackSlot(StackSlot.Area.SPILL, index);
    }

    @Property(tries = 500, seed = "1")
    void eachTargetGetsTheOldValueOfItsSource(@ForAll @Size(max = 8) List<@IntRange(max = 7) Integer> sources) {
        List<Move> moves = IntStream.range(0, sources.size())
                .mapToObj(target -> new Move(slot(sources.get(target)), slot(target), Primitive.I64))
                .toList();
        Map<Location, Location> origins = new HashMap<>();
        for (Move move : ParallelMove.sequence(moves, () -> slot(8))) {
            origins.put(move.to(), origins.getOrDefault(move.from(), move.from()));
        }
        assertThat(moves)
                .allMatch(move -> origins.getOrDefault(move.to(), move.to()).equals(move.from()));
    }
}
