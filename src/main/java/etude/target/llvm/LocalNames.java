package etude.target.llvm;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.UniqueNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of a function's values and blocks, without their {@code %}. LLVM has one namespace for both. */
final class LocalNames {
    private static final String TEMPORARY = "t";

    private final UniqueNames taken = new UniqueNames();
    private final Map<Local, String> values = new HashMap<>();
    private final Map<Block, String> labels = new HashMap<>();
    private final Map<Instruction, String> continuations = new HashMap<>();
    private final Map<Block, String> exits = new HashMap<>();

    LocalNames(List<Block> blocks) {
        for (Block block : blocks) {
            String exit = fresh(LlvmSpelling.local(block.label(), "block"));
            labels.put(block, exit);
            for (Instruction instruction : block.body()) {
                if (instruction.is(Opcode.CHECK) || instruction.opcode().isChecked()) {
                    exit = fresh("ok");
                    continuations.put(instruction, exit);
                }
            }
            exits.put(block, exit);
        }
    }

    String fresh(String preferred) {
        return taken.claim(preferred);
    }

    String temporary() {
        return fresh(TEMPORARY);
    }

    String of(Local local) {
        return values.computeIfAbsent(local, key -> fresh(LlvmSpelling.local(local.name(), TEMPORARY)));
    }

    String start(Block block) {
        return requireNonNull(labels.get(block));
    }

    /** In LLVM a check is a branch, which cuts its block in two. This is the label of the second piece. */
    String after(Instruction check) {
        return requireNonNull(continuations.get(check));
    }

    /** The label of a block's last piece, from which its edges leave. */
    String end(Block block) {
        return requireNonNull(exits.get(block));
    }
}
