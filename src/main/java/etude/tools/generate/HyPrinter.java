package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.Comparator;
import java.util.List;

/** Writes hy. The body of {@code main} becomes the top level, after the functions. */
final class HyPrinter extends Printer {
    HyPrinter(GeneratorConfig config, Program program) {
        super(config, program);
    }

    @Override
    List<String> definitions() {
        return program.functions().stream()
                .sorted(Comparator.comparing(Function::isMain))
                .map(this::function)
                .toList();
    }

    @Override
    String comment(String text) {
        return "// " + text;
    }

    @Override
    String function(Function function) {
        if (function.isMain()) {
            require(
                    function.body().nodes().stream().noneMatch(node -> node.is(Operator.RETURN)),
                    "the top level returns");
            return String.join("\n", sequence(Block.itemsOf(function.body())));
        }
        // Only the rulings make the value of a body the function's result.
        List<Expr> items = config.rulings() ? Block.itemsOf(function.body()) : returning(function.body());

        return "fun " + heading(function) + ": " + type(function.result()) + " " + braces(sequence(items));
    }

    private List<String> sequence(List<Expr> items) {
        return items.stream()
                .map(item -> text(item) + (item.type() == Basic.UNIT ? ";" : ""))
                .toList();
    }

    private String block(Expr expr) {
        return braces(sequence(Block.itemsOf(expr)));
    }

    @Override
    Phrase phrase(Expr expr) {
        if (expr instanceof If choice) {
            return new Phrase("if " + text(choice.condition()) + " then " + branches(choice), PRIMARY, true);
        } else if (expr instanceof Loop loop && loop.kind() == Loop.Kind.WHILE) {
            return Phrase.primary("while " + text(loop.condition()) + " do " + block(loop.body()));
        } else if (expr instanceof Declare declaration) {
            // Both forms should occur, and the choice must not change as the program shrinks.
            String annotation = declaration.name().hashCode() % 2 == 0
                    ? ": " + type(declaration.initial().type())
                    : "";
            return Phrase.primary("var " + declaration.name() + annotation + " = " + text(declaration.initial()));
        }
        return expr instanceof Block ? Phrase.primary(block(expr)) : super.phrase(expr);
    }

    private String branches(If choice) {
        if (choice.type() != Basic.UNIT) {
            return text(choice.then()) + " else " + text(choice.otherwise());
        }
        String otherwise = elseIf(choice).map(this::text).orElseGet(() -> block(choice.otherwise()));
        return block(choice.then()) + (choice.otherwise().equals(Block.EMPTY) ? "" : " else " + otherwise);
    }

    @Override
    Phrase operation(Operation operation) {
        List<Expr> operands = operation.children();
        return switch (operation.operator()) {
            case NOT -> prefix("not ", phrase(operands.get(0)));
            case ADDRESS -> prefix("&", phrase(operands.get(0)));
            case DEREFERENCE -> prefix("*", phrase(operands.get(0)));
            case NEW -> Phrase.primary("new " + type(operands.get(0).type()) + list(operands, this::text));
            case DELETE -> prefix("delete ", phrase(operands.get(0)));
            case READ -> Phrase.primary("read_int()");
            case ASSIGN -> new Phrase(phrase(operands.get(0)).inner(PREFIX) + " = " + text(operands.get(1)), LOOSEST);
            case PRINT ->
                Phrase.primary((operands.get(0).type() == Basic.BOOL ? "print_bool" : "print_int")
                        + list(operands, this::text));
            case DISCARD -> phrase(operands.get(0));
            case RETURN -> Phrase.primary(operands.isEmpty() ? "return" : "return " + text(operands.get(0)));
            case BREAK -> Phrase.primary("break");
            case CONTINUE -> Phrase.primary("continue");
            default -> super.operation(operation);
        };
    }

    @Override
    String type(Type type) {
        if (type instanceof Type.Signature signature) {
            return list(signature.parameters(), this::type) + " => " + type(signature.result());
        }
        return type instanceof Type.Pointer pointer ? super.type(pointer.target()) + "*" : super.type(type);
    }
}
