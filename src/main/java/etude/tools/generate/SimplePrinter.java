package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;

/** Writes the 2021 edition of simple. */
final class SimplePrinter extends Printer {
    SimplePrinter(GeneratorConfig config, Program program) {
        super(config, program);
    }

    @Override
    String comment(String text) {
        throw inexpressible();
    }

    @Override
    String function(Function function) {
        require(!function.isMain() || function.result() == Basic.INT, "main gives an integer");
        String parameters = list(function.parameters(), parameter -> type(parameter.type()) + " " + parameter.name());
        return type(function.result()) + " " + function.name() + parameters + " " + block(function.body());
    }

    private String block(Expr expr) {
        List<Expr> items = Block.itemsOf(expr);
        List<String> lines = new ArrayList<>(items.stream().map(this::text).toList());
        if (items.isEmpty() || items.get(items.size() - 1).is(Operator.DISCARD)) {
            lines.add("skip");
        }
        String text = String.join(";\n", lines);
        return text.contains("\n") ? braces(List.of(text)) : "{ " + text + " }";
    }

    @Override
    Phrase phrase(Expr expr) {
        if (expr instanceof If choice) {
            return Phrase.primary("if " + text(choice.condition()) + " then " + block(choice.then()) + " else "
                    + block(choice.otherwise()));
        }
        if (expr instanceof Loop loop) {
            return Phrase.primary(
                    switch (loop.kind()) {
                        case WHILE -> "while " + text(loop.condition()) + " do " + block(loop.body());
                        case REPEAT_UNTIL -> "repeat " + block(loop.body()) + " until " + text(loop.condition());
                        case DO_WHILE -> throw inexpressible();
                    });
        }
        return expr instanceof Block ? Phrase.primary(block(expr)) : super.phrase(expr);
    }

    @Override
    Phrase operation(Operation operation) {
        requireIntegerEquality(operation);
        return switch (operation.operator()) {
            case ASSIGN -> Phrase.primary(text(operation.operand(0)) + " := " + text(operation.operand(1)));
            case DISCARD -> phrase(operation.operand(0));
            default -> super.operation(operation);
        };
    }

    /** Every operation has one pair of parentheses, so its level does not matter. */
    @Override
    Phrase infix(Operator operator, Phrase left, Phrase right) {
        return super.infix(operator, left, right).last(PRIMARY);
    }

    @Override
    Phrase negative(Phrase magnitude) {
        return infix(Operator.SUBTRACT, Phrase.primary("0"), magnitude);
    }

    @Override
    Phrase literal(Literal literal) {
        return literal.value() instanceof Boolean truth
                ? Phrase.primary(truth ? "(0 == 0)" : "(0 == 1)")
                : super.literal(literal);
    }
}
