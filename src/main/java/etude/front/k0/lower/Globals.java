package etude.front.k0.lower;

import static etude.front.k0.check.K0Type.Simple.RANDOM;
import static etude.front.k0.check.K0Type.Simple.STRING;

import etude.front.check.Binding;
import etude.front.k0.check.K0Type;
import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Builder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The global variables of a program. Each becomes a global of the IR, unless it always holds the same constant. */
final class Globals {
    private final Program program;
    private final Map<Binding<K0Type>, Constant> constants = new HashMap<>();
    private final Map<Binding<K0Type>, Global> stored = new HashMap<>();
    private final Map<Value, Optional<Constant>> folded = new HashMap<>();

    Globals(Program program) {
        this.program = program;
    }

    Value read(Builder code, Binding<K0Type> variable) {
        Constant constant = constants.get(variable);
        return constant != null ? constant : code.getGlobal(storage(variable));
    }

    void write(Builder code, Binding<K0Type> variable, Value value) {
        code.setGlobal(storage(variable), value);
    }

    /**
     * Initializes a variable that is never assigned and cannot have been read yet. If its value can be folded to a
     * constant, it needs no storage.
     */
    void initializeReadOnly(Builder code, Binding<K0Type> variable, Value value) {
        Optional<Constant> constant = fold(value);
        if (constant.isPresent()) {
            constants.put(variable, constant.get());
        } else {
            write(code, variable, value);
        }
    }

    /** Gives a variable the value that it has before its initializer runs. The IR starts a global as zero or null. */
    void setDefault(Builder code, Binding<K0Type> variable) {
        K0Type type = variable.type();
        if (type == STRING) {
            write(code, variable, Constant.utf8(""));
        } else if (type == RANDOM) {
            write(code, variable, RandomGenerator.unseeded(code));
        } else if (type instanceof K0Type.Array array) {
            write(code, variable, code.newArray(Representation.of(array.element()), Constant.i64(0)));
        }
    }

    private Global storage(Binding<K0Type> variable) {
        Global global = stored.get(variable);
        if (global == null) {
            global = program.newGlobal(variable.name(), Representation.of(variable.type()));
            stored.put(variable, global);
        }
        return global;
    }

    private Optional<Constant> fold(Value value) {
        if (!(value instanceof Instruction instruction)) {
            return value instanceof Constant constant ? Optional.of(constant) : Optional.empty();
        }
        Optional<Constant> result = folded.get(instruction);
        if (result == null) {
            List<Value> operands = new ArrayList<>();
            for (Value operand : instruction.operands()) {
                Optional<Constant> known = fold(operand);
                operands.add(known.isPresent() ? known.get() : operand);
            }
            result = Optional.ofNullable(ConstantFolder.fold(instruction.opcode(), instruction.type(), operands));
            folded.put(instruction, result);
        }
        return result;
    }
}
