package etude.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Parameter;
import etude.ir.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a function of one block does, as formulas over its parameters. It is built by symbolic execution. */
final class Encoding {
    /** The condition under which a run ends with one message, and the values that the message shows. */
    private record Failure(BoolExpr happens, List<Expr<?>> shown) {}

    private final Context z3;
    private final Theory theory;
    private final Map<Value, Expr<?>> values = new HashMap<>();
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private final Expr<?> result;
    private BoolExpr isDefined;
    private BoolExpr isRunning;

    Encoding(Context z3, Theory theory, Function function) {
        this.z3 = z3;
        this.theory = theory;
        isDefined = z3.mkTrue();
        isRunning = z3.mkTrue();
        for (Parameter parameter : function.parameters()) {
            Expr<?> variable = theory.variable("%" + parameter.id(), parameter.type());
            values.put(parameter, variable);
            isDefined = z3.mkAnd(isDefined, theory.isOfType(variable, parameter.type()));
        }
        function.entry().body().forEach(this::execute);
        result = valueOf(function.entry().terminator().operand(0));
    }

    /** Whether every instruction that runs meets its precondition. */
    BoolExpr isDefined() {
        return isDefined;
    }

    /** Whether the function returns this value. In SMT, NaN equals itself and 0.0 differs from -0.0. */
    BoolExpr returns(Expr<?> value) {
        return z3.mkAnd(isRunning, z3.mkEq(result, value));
    }

    BoolExpr failsWith(String message, List<Expr<?>> shown) {
        Failure failure = failures.get(message);
        if (failure == null || failure.shown().size() != shown.size()) {
            return z3.mkFalse();
        }
        BoolExpr same = failure.happens();
        for (int i = 0; i < shown.size(); i++) {
            same = z3.mkAnd(same, z3.mkEq(failure.shown().get(i), shown.get(i)));
        }
        return same;
    }

    /** Where the original is defined, so is this function, and it returns the same value or fails in the same way. */
    BoolExpr refines(Encoding original) {
        BoolExpr agrees = z3.mkAnd(isDefined, z3.mkImplies(original.isRunning, returns(original.result)));
        for (Map.Entry<String, Failure> entry : original.failures.entrySet()) {
            Failure failure = entry.getValue();
            agrees = z3.mkAnd(agrees, z3.mkImplies(failure.happens(), failsWith(entry.getKey(), failure.shown())));
        }
        return z3.mkImplies(original.isDefined, agrees);
    }

    private void execute(Instruction instruction) {
        List<Expr<?>> operands = valuesOf(instruction.operands());
        switch (instruction.opcode()) {
            case CHECK -> failIf(z3.mkNot(isTrue(operands.get(0))), instruction);
            case SELECT -> values.put(instruction, z3.mkITE(isTrue(operands.get(0)), operands.get(1), operands.get(2)));
            default -> compute(instruction, operands);
        }
    }

    private void compute(Instruction instruction, List<Expr<?>> operands) {
        isDefined = z3.mkAnd(isDefined, z3.mkImplies(isRunning, theory.precondition(instruction, operands)));
        if (instruction.opcode().isChecked()) {
            failIf(theory.overflows(instruction, operands.get(0), operands.get(1)), instruction);
        }
        values.put(instruction, theory.result(instruction, operands));
    }

    private void failIf(BoolExpr condition, Instruction instruction) {
        failures.put(
                instruction.message(),
                new Failure(z3.mkAnd(isRunning, condition), valuesOf(instruction.shownValues())));
        isRunning = z3.mkAnd(isRunning, z3.mkNot(condition));
    }

    private BoolExpr isTrue(Expr<?> bool) {
        return z3.mkEq(bool, theory.constant(Constant.bool(true)));
    }

    private List<Expr<?>> valuesOf(List<Value> operands) {
        return operands.stream().<Expr<?>>map(this::valueOf).toList();
    }

    private Expr<?> valueOf(Value value) {
        return value instanceof Constant constant ? theory.constant(constant) : values.get(value);
    }
}
