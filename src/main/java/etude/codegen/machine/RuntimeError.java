package etude.codegen.machine;

import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The run-time error with which an operation can end the program.
 *
 * @param text see {@link etude.ir.Program#failureText}
 * @param shown the values that replace the placeholders in the text
 */
public record RuntimeError(String text, List<Operand> shown) {
    /** The parallel moves that put the text into the first of the registers, and the values into those after it. */
    public List<Move> movesInto(List<Register> registers, Allocation allocation) {
        List<Move> moves = new ArrayList<>();
        moves.add(new Move(new Literal(Constant.utf8(text)), registers.get(0), Primitive.STRING));
        for (Operand operand : shown) {
            Type type = operand.value().type();
            moves.add(new Move(allocation.locationOf(operand), registers.get(moves.size()), type));
        }
        return moves;
    }
}
