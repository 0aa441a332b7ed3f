package etude.grade.generate;

import static etude.grade.model.UnacceptableException.require;

import etude.grade.model.Expr;
import etude.grade.model.Expr.Block;
import etude.grade.model.Expr.If;
import etude.grade.model.Expr.Literal;
import etude.grade.model.Expr.Loop;
import etude.grade.model.Expr.Operation;
import etude.grade.model.Function;
import etude.grade.model.Operator;
import etude.grade.model.Program;
import etude.grade.model.Rules.Logic;
import etude.grade.model.Rules.Order;
import etude.grade.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the 2021 edition of simple. */
final class SimplePrinter extends Printer {
    static final Profile PROFILE = new Profile(
            Profile.Shape.SILENT,
            Set.of(
                    Feature.CONDITIONAL_VALUES,
                    Feature.VARIABLES,
                    Feature.BLOCK_VALUES,
                    Feature.LOOPS,
                    Feature.DO_LOOPS,
                    Feature.MANY_ARGUMENTS,
                    Feature.MUTUAL_RECURSION),
            Set.of(),
            Map.of(Basic.INT, "int", Basic.BOOL, "bool", Basic.UNIT, "unit"),
            List.of(
                    Map.of(Operator.AND, "&&", Operator.OR, "||", Operator.XOR, "^^"),
                    Map.of(
                            Operator.EQUAL,
                            "==",
                            Operator.LESS,
                            "<",
                            Operator.GREATER,
                            ">",
                            Operator.LESS_EQUAL,
                            "<=",
                            Operator.GREATER_EQUAL,
                            ">="),
                    Map.of(Operator.ADD, "+", Operator.SUBTRACT, "-", Operator.MULTIPLY, "*", Operator.DIVIDE, "/")),
            new Profile.Semantics(32, Order.OPEN, Order.OPEN, Logic.OPEN, Logic.SHORT_CIRCUIT, Set.of()),
            List.of(),
            Basic.INT,
            SimplePrinter::new);

    private SimplePrinter(Recipe recipe, Program program) {
        super(recipe, program);
    }

    @Override
    List<String> definitions() {
        return program.functions().stream().map(this::function).toList();
    }

    private String function(Function function) {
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
                        case DO_WHILE -> throw unsayable();
                    });
        }
        return expr instanceof Block ? Phrase.primary(block(expr)) : super.phrase(expr);
    }

    @Override
    Phrase operation(Operation operation) {
        require(
                !operation.is(Operator.EQUAL) || operation.operand(0).type() == Basic.INT,
                "only integers are compared");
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
