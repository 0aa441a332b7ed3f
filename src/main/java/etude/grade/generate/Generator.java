package etude.grade.generate;

import etude.grade.model.Expr;
import etude.grade.model.Expr.Block;
import etude.grade.model.Expr.Literal;
import etude.grade.model.Expr.Operation;
import etude.grade.model.Function;
import etude.grade.model.Operator;
import etude.grade.model.Program;
import etude.grade.model.Type.Basic;
import java.util.List;
import java.util.Random;

/** Makes random programs. So far each is one random difference. */
public final class Generator {
    private Generator() {}

    /** The program for a seed. {@link Sample#of} accepts it under the same recipe. */
    public static Program generate(Recipe recipe, long seed) {
        Random random = new Random(seed);
        Expr value = Operation.of(
                Operator.SUBTRACT, Basic.INT, Literal.of(10 + random.nextInt(90)), Literal.of(random.nextInt(10)));
        Program returning = new Program(List.of(), List.of(new Function(Function.MAIN, List.of(), value)));
        Expr print = new Block(List.of(Operation.of(Operator.PRINT, Basic.UNIT, value)));
        return Sample.of(recipe, returning).isPresent()
                ? returning
                : new Program(List.of(), List.of(new Function(Function.MAIN, List.of(), print)));
    }
}
