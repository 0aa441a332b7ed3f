package etude.target.riscv;

import static etude.target.riscv.RiscvMachine.RA;
import static etude.target.riscv.RiscvMachine.SCRATCH;
import static etude.target.riscv.RiscvMachine.ZERO;
import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Register;
import etude.source.Listing;
import etude.target.riscv.simulator.Rars;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Branch relaxation: gives each branch, jump and call the shortest form that reaches its target, which RARS leaves to
 * the compiler.
 *
 * <pre>
 * within 4 KiB      beq a, b, L                       j L       jal L
 * within 1 MiB      bne a, b, on; j L; on:            j L       jal L
 * farther           bne a, b, on; tail L; on:         tail L    call L
 * </pre>
 *
 * <p>All start in their longest form, and each round shortens those that are then near enough. No distance ever grows,
 * so the code is right after any round. Szymanski, "Assembling Code for Machines with Span-Dependent Instructions",
 * 1978.
 */
final class BranchRelaxation {
    /** Keeps the time linear. Later rounds could only gain on the rare branch that is just out of reach. */
    private static final int MAX_ROUNDS = 8;

    private enum Reach {
        BRANCH,
        JUMP,
        ANYWHERE
    }

    private final List<Line> lines;
    private final Map<String, Integer> labelIndices = new HashMap<>();
    private final Reach[] reaches;

    /** The offset in bytes of each line, and last of the end. */
    private final int[] offsets;

    BranchRelaxation(List<Line> lines) {
        this.lines = lines;
        reaches = new Reach[lines.size()];
        offsets = new int[lines.size() + 1];
        Arrays.fill(reaches, Reach.ANYWHERE);
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i) instanceof Line.Label label) {
                labelIndices.put(label.name(), i);
            }
        }
        measure();
        for (int round = 0; round < MAX_ROUNDS && shorten(); round++) {
            measure();
        }
    }

    /** The most bytes that the code takes. */
    int size() {
        return offsets[lines.size()];
    }

    private void measure() {
        for (int i = 0; i < lines.size(); i++) {
            offsets[i + 1] = offsets[i] + words(lines.get(i), reaches[i]) * Rars.WORD;
        }
    }

    private static int words(Line line, Reach reach) {
        if (line instanceof Line.Branch) {
            return reach == Reach.BRANCH ? 1 : 1 + jumpWords(ZERO, reach);
        }
        if (line instanceof Line.Jump jump) {
            return jumpWords(jump.link(), reach);
        }
        return line instanceof Line.Text text ? text.words() : 0;
    }

    private static int jumpWords(Register link, Reach reach) {
        if (reach != Reach.ANYWHERE) {
            return 1;
        }
        return link == SCRATCH ? 3 : 2;
    }

    /** Returns whether anything has changed. */
    private boolean shorten() {
        boolean hasChanged = false;
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i) instanceof Line.Transfer transfer) {
                int target = requireNonNull(labelIndices.get(transfer.target()), transfer.target());
                Reach reach = reachFor(offsets[target] - offsets[i]);
                hasChanged |= words(transfer, reach) != words(transfer, reaches[i]);
                reaches[i] = reach;
            }
        }
        return hasChanged;
    }

    // The jump of a far branch stands one word later than its line, and so a word farther from a target behind it.
    private static Reach reachFor(int distance) {
        if (Rars.isInBranchRange(distance)) {
            return Reach.BRANCH;
        }
        return Rars.isInJumpRange(distance) && Rars.isInJumpRange(distance - Rars.WORD) ? Reach.JUMP : Reach.ANYWHERE;
    }

    void write(Listing out) {
        int farBranches = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line instanceof Line.Text text) {
                out.add(text.text(), text.origin());
            } else if (line instanceof Line.Label label) {
                out.add(label.name() + ":" + (label.remark().isEmpty() ? "" : "    # " + label.remark()));
            } else if (line instanceof Line.Jump jump) {
                writeJump(jump, reaches[i], out);
            } else if (reaches[i] == Reach.BRANCH) {
                Line.Branch branch = (Line.Branch) line;
                writeBranch(branch, branch.relation(), branch.target(), out);
            } else {
                writeFarBranch((Line.Branch) line, reaches[i], ".Lon" + farBranches++, out);
            }
        }
    }

    private static void writeBranch(Line.Branch branch, Relation relation, String target, Listing out) {
        boolean hasZeroForm = branch.right() == ZERO && relation != Relation.BELOW && relation != Relation.NOT_BELOW;
        String text = hasZeroForm
                ? Line.format(relation.branch() + "z", branch.left(), target)
                : Line.format(relation.branch(), branch.left(), branch.right(), target);
        out.add(text, branch.origin());
    }

    private static void writeFarBranch(Line.Branch branch, Reach reach, String onward, Listing out) {
        writeBranch(branch, branch.relation().negated(), onward, out);
        writeJump(new Line.Jump(ZERO, branch.target(), branch.origin()), reach, out);
        out.add(onward + ":");
    }

    private static void writeJump(Line.Jump jump, Reach reach, Listing out) {
        boolean isNear = reach != Reach.ANYWHERE;
        if (jump.link() == ZERO) {
            out.add(Line.format(isNear ? "j" : "tail", jump.target()), jump.origin());
        } else if (jump.link() == RA) {
            out.add(Line.format(isNear ? "jal" : "call", jump.target()), jump.origin());
        } else if (isNear) {
            out.add(Line.format("jal", SCRATCH, jump.target()), jump.origin());
        } else {
            out.add(Line.format("la", SCRATCH, jump.target()), jump.origin());
            out.add(Line.format("jalr", SCRATCH, SCRATCH, 0), jump.origin());
        }
    }
}
