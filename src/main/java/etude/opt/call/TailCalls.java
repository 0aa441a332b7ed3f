package etude.opt.call;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.StronglyConnectedComponents;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tail-call elimination. A cycle of {@code tail_call}s must take no stack, and this pass ensures it for all targets.
 *
 * <p>Functions that reach each other by tail calls form a group. The bodies of a group are copied into one function,
 * where each call between them becomes a jump (Fluet and Weeks, "Contification Using Dominators", 2001). Every member
 * that is called from outside gets such a copy. If that would be too much code, they share one copy, with a parameter
 * that says where to start. A tail call that is in no cycle can take only a bounded stack, and becomes a plain call.
 */
public final class TailCalls {
    /** The most instructions to spend on giving the entry points of a group a copy each. */
    private static final int COPY_BUDGET = 2_000;

    private final Program program;
    private final Map<Function, List<Function>> groups = new HashMap<>();

    /** The functions that are called or mentioned other than by a tail call from their own group. */
    private final Set<Function> entryPoints = new HashSet<>();

    private final Set<Function> absorbed = new HashSet<>();

    private TailCalls(Program program) {
        this.program = program;
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            if (!tailCallees(function).isEmpty()) {
                new TailCalls(program).run();
                return;
            }
        }
    }

    private void run() {
        List<List<Function>> components = StronglyConnectedComponents.of(program.functions(), TailCalls::tailCallees);
        components.forEach(group -> group.forEach(member -> groups.put(member, group)));
        entryPoints.add(program.entry());
        for (Function function : program.functions()) {
            makePlainCalls(function);
            noteEntryPoints(function);
        }
        for (List<Function> group : components) {
            if (!tailCallees(group.get(0)).isEmpty()) {
                fuse(group);
            }
        }
        program.functions().removeIf(absorbed::contains);
    }

    private static List<Function> tailCallees(Function function) {
        List<Function> callees = new ArrayList<>();
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.TAIL_CALL)) {
                callees.add(requireNonNull(block.terminator().callee()));
            }
        }
        return callees;
    }

    /** Before: {@code tail_call @g, x} with g in another group. After: {@code r = call @g, x; return r}. */
    private void makePlainCalls(Function function) {
        for (Block block : function.blocks()) {
            Function callee = block.terminator().callee();
            if (callee != null && !leaderOf(callee).equals(leaderOf(function))) {
                Instruction call = block.removeTerminator();
                Emitter emitter = new Emitter(block, call.span());
                emitter.returnValue(emitter.call(callee, call.arguments()));
            }
        }
    }

    private Function leaderOf(Function function) {
        return requireNonNull(groups.get(function)).get(0);
    }

    private void noteEntryPoints(Function function) {
        for (Instruction instruction : function.instructions()) {
            for (Value input : instruction.is(Opcode.TAIL_CALL) ? instruction.arguments() : instruction.inputs()) {
                if (input instanceof Function mentioned) {
                    entryPoints.add(mentioned);
                }
            }
        }
    }

    private void fuse(List<Function> group) {
        List<Function> starts = new ArrayList<>();
        long size = 0;
        for (Function member : group) {
            size += member.size();
            if (entryPoints.contains(member)) {
                starts.add(member);
            }
        }
        if (starts.isEmpty()) {
            // Nothing calls the group. It stays, so that the unoptimized code shows all that the user wrote.
            starts.add(group.get(0));
        }
        if ((starts.size() - 1) * size <= COPY_BUDGET) {
            copyIntoEach(starts, group);
        } else {
            shareOneCopy(starts, group);
        }
        absorbed.addAll(group);
        starts.forEach(absorbed::remove);
    }

    private static void copyIntoEach(List<Function> starts, List<Function> group) {
        // All the copies are taken before any body is replaced.
        List<Block> beginnings = new ArrayList<>();
        for (Function start : starts) {
            beginnings.add(requireNonNull(copyGroup(group, start).get(start)));
        }
        for (int i = 0; i < starts.size(); i++) {
            Function start = starts.get(i);
            emptyEntry(start).jump(new Edge(beginnings.get(i), start.parameters()));
            Tidy.up(start);
        }
    }

    private void shareOneCopy(List<Function> starts, List<Function> group) {
        Function first = starts.get(0);
        SharedSignature signature = new SharedSignature(starts);
        Function shared = program.newFunction(first.name() + ".group", signature.type(), first.span());
        Map<Function, Block> beginnings = copyGroup(group, shared);

        List<Edge> choices = new ArrayList<>();
        for (Function start : starts) {
            Emitter wrapper = emptyEntry(start);
            wrapper.returnValue(wrapper.call(shared, signature.pack(choices.size(), start)));
            Tidy.up(start);
            choices.add(new Edge(requireNonNull(beginnings.get(start)), signature.unpack(shared, start)));
        }
        new Emitter(shared.entry(), shared.span()).jump(dispatch(shared, choices, 0, choices.size()));
        Tidy.up(shared);
    }

    /** A binary search for the choice, between {@code from} and {@code to}, that the first parameter names. */
    private static Edge dispatch(Function shared, List<Edge> choices, int from, int to) {
        if (to - from == 1) {
            return choices.get(from);
        }
        int middle = (from + to) / 2;
        Emitter emitter = new Emitter(shared.newBlock("dispatch"), shared.span());
        Value isLower = emitter.binary(Opcode.LT, shared.parameters().get(0), middle);
        emitter.branch(isLower, dispatch(shared, choices, from, middle), dispatch(shared, choices, middle, to));
        return new Edge(emitter.block());
    }

    /** Copies the bodies into a function, joined by jumps, and returns the block at which each begins. */
    private static Map<Function, Block> copyGroup(List<Function> group, Function destination) {
        Map<Function, Block> beginnings = new HashMap<>();
        List<Block> copies = new ArrayList<>();
        for (Function member : group) {
            List<Block> body = new Copier(destination).copy(new ControlFlow(member).order());
            body.get(0).setLabel(member.name());
            beginnings.put(member, body.get(0));
            copies.addAll(body);
        }
        for (Block block : copies) {
            Function callee = block.terminator().callee();
            if (callee != null) {
                Instruction call = block.removeTerminator();
                Block target = requireNonNull(beginnings.get(callee));
                new Emitter(block, call.span()).jump(new Edge(target, call.arguments()));
            }
        }
        return beginnings;
    }

    private static Emitter emptyEntry(Function function) {
        function.entry().instructions().clear();
        return new Emitter(function.entry(), function.span());
    }
}
