package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.StringJoiner;

/** Writes Klein. */
final class KleinPrinter extends Printer {
    private static final int LONG_LINE = 70;

    KleinPrinter(GeneratorConfig config, Program program) {
        super(config, program);
    }

    @Override
    String comment(String text) {
        return "(* " + text + " *)";
    }

    @Override
    String function(Function function) {
        String heading = function.isMain()
                ? function.name() + list(arguments, argument -> text(argument) + ": " + type(argument.type()))
                : heading(function);
        StringJoiner lines = new StringJoiner("\n  ");
        lines.add("function " + heading + ": " + type(function.result()));
        for (Expr item : Block.itemsOf(function.body())) {
            boolean isPrint = item.is(Operator.PRINT);
            Expr value = isPrint ? item.children().get(0) : item;
            boolean isShown = isPrint || function.isMain();
            require(!isShown || value.type() == Basic.INT || config.rulings(), "how a boolean prints is open");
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
            return new Phrase(text, config.rulings() ? PRIMARY : LOOSEST, true);
        }
        return super.phrase(expr);
    }

    @Override
    Phrase operation(Operation operation) {
        requireIntegerEquality(operation);
        if (operation.is(Operator.ARGUMENT)) {
            return Phrase.primary("argument" + (arguments.indexOf(operation) + 1));
        }
        return operation.is(Operator.NOT) ? prefix("not ", phrase(operation.operand(0))) : super.operation(operation);
    }
}
