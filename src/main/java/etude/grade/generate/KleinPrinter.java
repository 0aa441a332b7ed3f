package etude.grade.generate;

import static etude.grade.model.UnacceptableException.require;

import etude.grade.model.Expr;
import etude.grade.model.Expr.Block;
import etude.grade.model.Expr.If;
import etude.grade.model.Expr.Operation;
import etude.grade.model.Function;
import etude.grade.model.Operator;
import etude.grade.model.Program;
import etude.grade.model.Rules.Logic;
import etude.grade.model.Rules.Order;
import etude.grade.model.Type.Basic;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Writes Klein. */
final class KleinPrinter extends Printer {
    static final Profile PROFILE = new Profile(
            Profile.Shape.FUNCTIONAL,
            Set.of(
                    Feature.NEGATION,
                    Feature.CONDITIONAL_VALUES,
                    Feature.MANY_ARGUMENTS,
                    Feature.MUTUAL_RECURSION,
                    Feature.SIDE_EFFECTS),
            Set.of(Feature.TAIL_CALLS),
            Map.of(Basic.INT, "integer", Basic.BOOL, "boolean"),
            List.of(
                    Map.of(Operator.LESS, "<", Operator.EQUAL, "="),
                    Map.of(Operator.OR, "or", Operator.ADD, "+", Operator.SUBTRACT, "-"),
                    Map.of(Operator.AND, "and", Operator.MULTIPLY, "*", Operator.DIVIDE, "/")),
            new Profile.Semantics(32, Order.OPEN, Order.OPEN, Logic.SHORT_CIRCUIT, Logic.SHORT_CIRCUIT, Set.of()),
            List.of(),
            Basic.INT,
            KleinPrinter::new);

    private static final int LONG_LINE = 70;

    private KleinPrinter(Recipe recipe, Program program) {
        super(recipe, program);
    }

    @Override
    List<String> definitions() {
        return program.functions().stream().map(this::function).toList();
    }

    private String function(Function function) {
        String parameters = list(function.parameters(), parameter -> parameter.name() + ": " + type(parameter.type()));
        StringJoiner lines = new StringJoiner("\n  ");
        lines.add("function " + function.name() + parameters + ": " + type(function.result()));
        for (Expr item : Block.itemsOf(function.body())) {
            boolean isPrint = item.is(Operator.PRINT);
            Expr value = isPrint ? item.children().get(0) : item;
            boolean isShown = isPrint || function.isMain();
            require(!isShown || value.type() == Basic.INT || recipe.rulings(), "how a boolean prints is open");
            lines.add(isPrint ? "print(" + text(value) + ")" : result(value));
        }
        return lines.toString();
    }

    private String result(Expr expr) {
        return expr instanceof If choice && text(expr).length() > LONG_LINE
                ? "if " + text(choice.condition()) + "\n  then " + text(choice.then()) + "\n  else "
                        + result(choice.otherwise())
                : text(expr);
    }

    @Override
    Phrase phrase(Expr expr) {
        if (expr instanceof If choice) {
            String text = "if " + text(choice.condition()) + " then " + text(choice.then()) + " else "
                    + text(choice.otherwise());
            // The course's grammar is ambiguous about an "if" that is an operand.
            return new Phrase(text, recipe.rulings() ? PRIMARY : LOOSEST, true);
        }
        return super.phrase(expr);
    }

    @Override
    Phrase operation(Operation operation) {
        require(
                !operation.is(Operator.EQUAL) || operation.operand(0).type() == Basic.INT,
                "only integers are compared");
        return operation.is(Operator.NOT) ? prefix("not ", phrase(operation.operand(0))) : super.operation(operation);
    }
}
