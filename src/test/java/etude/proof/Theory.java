package etude.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Solver;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Type;
import java.util.List;

/** One way to state the IR's values and operations in SMT. Each is exact, but Z3 finds different claims easy in each. */
interface Theory {
    enum Kind {
        BIT_VECTORS,
        INTEGERS;

        Theory in(Context z3) {
            return this == BIT_VECTORS ? new BitVectorTheory(z3) : new IntegerTheory(z3);
        }
    }

    boolean canEncode(Instruction instruction);

    /** A solver that suits the formulas of this theory. */
    Solver newSolver();

    Expr<?> variable(String name, Type type);

    /** Whether a variable holds a value of its type. */
    BoolExpr isOfType(Expr<?> variable, Type type);

    Expr<?> constant(Constant constant);

    /** The result of an instruction that meets its precondition and does not fail. */
    Expr<?> result(Instruction instruction, List<Expr<?>> operands);

    BoolExpr precondition(Instruction instruction, List<Expr<?>> operands);

    BoolExpr overflows(Instruction checked, Expr<?> left, Expr<?> right);
}
