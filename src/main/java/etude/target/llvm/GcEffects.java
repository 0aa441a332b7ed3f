package etude.target.llvm;

import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.analysis.CallGraph;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a whole program tells about the garbage collector: when it may run, and which objects it might overlook. */
final class GcEffects {
    private final Set<Function> neverCollecting = new HashSet<>();
    private final Set<Type> indexed = new HashSet<>();

    GcEffects(Program program) {
        for (List<Function> component : new CallGraph(program).components()) {
            // Calls within a group of mutually recursive functions add nothing to what the group does.
            neverCollecting.addAll(component);
            boolean collects = false;
            for (Function function : component) {
                for (Instruction instruction : function.instructions()) {
                    collects |= mayCollect(instruction);
                    noteIndexing(instruction);
                }
            }
            if (collects) {
                component.forEach(neverCollecting::remove);
            }
        }
    }

    private void noteIndexing(Instruction instruction) {
        if (instruction.is(Opcode.GET_ELEMENT)
                || instruction.is(Opcode.SET_ELEMENT)
                || instruction.is(Opcode.GET_BYTE)) {
            indexed.add(instruction.operand(0).type());
        }
    }

    static boolean allocates(Routine routine) {
        return routine.type().result().isReference() && routine.effect() != Effect.PURE;
    }

    boolean mayCollect(Instruction instruction) {
        return switch (instruction.opcode()) {
            case NEW_RECORD, NEW_ARRAY -> true;
            case RUNTIME -> allocates(instruction.routine());
            case CALL -> instruction.callee() == null || !neverCollecting.contains(instruction.callee());
            default -> false;
        };
    }

    /** Whether the program indexes objects of a type. Only then can an address be derived that lies outside one. */
    boolean isIndexed(Type type) {
        return indexed.contains(type);
    }
}
