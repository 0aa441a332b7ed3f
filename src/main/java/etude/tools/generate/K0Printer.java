package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes k0. Without the rulings it uses only what {@code --strict} accepts, and the library names of the course's
 * manual.
 */
final class K0Printer extends Printer {
    private final Set<Expr> assigned = new HashSet<>();

    K0Printer(GeneratorConfig config, Program program) {
        super(config, program);
        for (Expr node : program.nodes()) {
            if (node instanceof Operation operation
                    && operation.operator().assigns()
                    && operation.operand(0) instanceof Variable) {
                assigned.add(operation.operand(0));
            }
        }
    }

    @Override
    List<String> definitions() {
        String globals = program.globals().stream().map(this::declaration).collect(Collectors.joining("\n"));
        return Stream.concat(Stream.of(globals), super.definitions().stream()).toList();
    }

    @Override
    String comment(String text) {
        return "// " + text;
    }

    @Override
    String function(Function function) {
        List<Expr> items = returning(function.body());
        boolean isLate = items.stream().dropWhile(Declare.class::isInstance).anyMatch(Declare.class::isInstance);
        require(config.rulings() || !isLate, "a declaration follows a statement");
        if (function.isMain()) {
            require(function.result() == Basic.UNIT, "main has no result");
            return "fun main(" + (config.rulings() && arguments.isEmpty() ? "" : "args: Array<String>") + ") "
                    + block(new Block(items));
        }

        String result = function.result() == Basic.UNIT ? "" : ": " + type(function.result());
        return "fun " + heading(function) + result + " " + block(new Block(items));
    }

    private String declaration(Declare declaration) {
        Expr initial = declaration.initial();
        Expr bare = initial.is(Operator.WRAP) ? initial.children().get(0) : initial;
        require(
                config.rulings() || bare instanceof Literal || bare.is(Operator.NEW_ARRAY),
                "an initializer is not a literal");
        boolean changes = assigned.contains(declaration.variable()) || initial.type() instanceof Type.Array;
        String value = bare instanceof Literal literal && bare.type() == Basic.BYTE
                ? super.literal(literal).text()
                : text(initial);
        return (changes ? "var " : "val ") + declaration.name() + ": " + type(initial.type()) + " = " + value;
    }

    private String block(Expr expr) {
        List<String> lines = Block.itemsOf(expr).stream().map(this::statement).toList();
        return expr.type() != Basic.UNIT && lines.size() == 1 ? "{ " + lines.get(0) + " }" : braces(lines);
    }

    private String statement(Expr expr) {
        if (expr instanceof Declare declaration) {
            return declaration(declaration);
        } else if (expr instanceof For loop) {
            return "for (" + loop.name() + " in " + range(loop.from(), loop.isInclusive() ? ".." : "..<", loop.to())
                    + ") " + block(loop.body());
        } else if (expr instanceof Loop loop) {
            return loop(loop);
        }
        require(!(expr instanceof Block), "a block is not a statement");
        return text(expr);
    }

    private String loop(Loop loop) {
        String test = "while (" + text(loop.condition()) + ")";
        if (loop.kind() == Loop.Kind.WHILE) {
            return test + " " + block(loop.body());
        }
        require(loop.kind() == Loop.Kind.DO_WHILE, "there is no repeat");
        for (Expr item : Block.itemsOf(loop.body())) {
            boolean hides = item instanceof Declare local
                    && loop.condition().nodes().stream()
                            .anyMatch(node ->
                                    node instanceof Variable used && used.name().equals(local.name()));
            require(!hides, "the condition would see a variable of the body");
        }
        return "do " + block(loop.body()) + " " + test;
    }

    private String range(Expr from, String symbol, Expr to) {
        int sum = config.profile().level(Operator.ADD);
        return phrase(from).inner(sum) + symbol + phrase(to).inner(sum);
    }

    @Override
    Phrase phrase(Expr expr) {
        if (expr instanceof If choice) {
            return new Phrase(choice.isWhen() ? when(choice) : conditional(choice), LOOSEST);
        }
        return super.phrase(expr);
    }

    private String conditional(If choice) {
        String otherwise = elseIf(choice).map(this::conditional).orElseGet(() -> block(choice.otherwise()));
        return "if (" + text(choice.condition()) + ") " + block(choice.then())
                + (choice.otherwise().equals(Block.EMPTY) ? "" : " else " + otherwise);
    }

    /**
     * Writes a {@code when}. It has a subject if every branch compares the same variable with a literal or a range of
     * literals.
     */
    private String when(If first) {
        List<If> arms = new ArrayList<>();
        for (Optional<If> arm = Optional.of(first); arm.isPresent(); arm = elseIf(arm.get())) {
            arms.add(arm.get());
        }
        Optional<Expr> subject = subject(first.condition());
        boolean hasSubject = subject.isPresent()
                && arms.stream().allMatch(arm -> subject(arm.condition()).equals(subject));
        List<String> lines = new ArrayList<>();
        for (If arm : arms) {
            lines.add((hasSubject ? test((Operation) arm.condition()) : text(arm.condition())) + " -> "
                    + block(arm.then()));
        }
        Expr otherwise = arms.get(arms.size() - 1).otherwise();
        if (!otherwise.equals(Block.EMPTY)) {
            lines.add("else -> " + block(otherwise));
        }
        return (hasSubject ? "when (" + text(subject.get()) + ") " : "when ") + braces(lines);
    }

    private static Optional<Expr> subject(Expr test) {
        List<Expr> operands = test.children();
        boolean isTest = (test.is(Operator.EQUAL) || test.is(Operator.IN_RANGE))
                && operands.get(0) instanceof Variable
                && operands.stream()
                        .skip(1)
                        .allMatch(operand -> operand instanceof Literal && operand.type() == Basic.INT);
        return isTest ? Optional.of(operands.get(0)) : Optional.empty();
    }

    private String test(Operation test) {
        return test.is(Operator.EQUAL) ? text(test.operand(1)) : "in " + range(test.operand(1), "..", test.operand(2));
    }

    @Override
    Phrase operation(Operation operation) {
        List<Expr> operands = operation.children();
        String length = config.rulings() ? "length" : "length()";
        String name = operation.operator().name().toLowerCase(Locale.ROOT);
        return switch (operation.operator()) {
            case NOT -> prefix("!", phrase(operands.get(0)));
            case IN_RANGE ->
                infix(
                        Operator.IN_RANGE,
                        phrase(operands.get(0)),
                        Phrase.primary(range(operands.get(1), "..", operands.get(2))));
            case ELVIS -> infix(Operator.ELVIS, receiver(operation), phrase(operands.get(1)));
            case ABS, MIN, MAX, SQRT, POW ->
                Phrase.primary((config.rulings() ? "Math." : "java.lang.Math.") + name + list(operands, this::text));
            case ASSIGN -> postfix(operation, " = " + text(operands.get(1)));
            case ADD_ASSIGN -> postfix(operation, " += " + text(operands.get(1)));
            case SUBTRACT_ASSIGN -> postfix(operation, " -= " + text(operands.get(1)));
            case INCREMENT -> postfix(operation, "++");
            case DECREMENT -> postfix(operation, "--");
            case NEW_ARRAY ->
                Phrase.primary(
                        type(operation.type()) + "(" + text(operands.get(0)) + ") { " + text(operands.get(1)) + " }");
            case INDEX -> postfix(operation, "[" + text(operands.get(1)) + "]");
            case SIZE -> postfix(operation, ".size");
            case TEMPLATE -> template(operands);
            case LENGTH -> postfix(operation, "." + length);
            case SAFE_LENGTH -> postfix(operation, "?." + length);
            case CHAR_AT ->
                postfix(
                        operation,
                        config.rulings() ? "[" + text(operands.get(1)) + "]" : ".get(" + text(operands.get(1)) + ")");
            case SUBSTRING -> postfix(operation, ".substring" + list(operands.subList(1, 3), this::text));
            case CAST, CONVERT -> conversion(operation);
            case PARSE -> postfix(operation, parser(operation.type()));
            case ARGUMENT -> Phrase.primary("args[" + arguments.indexOf(operation) + "]" + parser(operation.type()));
            case READ -> Phrase.primary("readln()" + parser(operation.type()));
            case NEW_RANDOM -> Phrase.primary("Random" + list(operands, this::text));
            case NEXT_INT -> postfix(operation, ".nextInt" + list(operands.subList(1, operands.size()), this::text));
            case NOT_NULL -> postfix(operation, "!!");
            case WRAP, SMART_CAST, DISCARD -> phrase(operands.get(0));
            case PRINT -> Phrase.primary("println" + list(operands, this::text));
            case RETURN, BREAK, CONTINUE ->
                Phrase.primary(operands.isEmpty() ? name : name + " " + text(operands.get(0)));
            default -> super.operation(operation);
        };
    }

    /** The method call that converts a string to a number of the given type. */
    private String parser(Type result) {
        return ".to" + (result instanceof Type.OrNull nullable ? type(nullable.base()) + "OrNull" : type(result))
                + "()";
    }

    private Phrase receiver(Operation operation) {
        Phrase receiver = phrase(operation.operand(0));
        require(!receiver.text().equals("null"), "null has no type of its own");
        return receiver;
    }

    private Phrase postfix(Operation operation, String suffix) {
        return Phrase.primary(receiver(operation).inner(PRIMARY) + suffix);
    }

    private Phrase conversion(Operation operation) {
        Type from = operation.operand(0).type();
        Type to = operation.type();
        require(to == Basic.STRING || (from != Basic.BOOL && to != Basic.BOOL), "a Boolean does not convert");
        if (operation.is(Operator.CAST)) {
            return prefix("(" + type(to) + ") ", phrase(operation.operand(0)));
        }
        return postfix(operation, from == Basic.CHAR && to == Basic.INT ? ".code" : ".to" + type(to) + "()");
    }

    /** Built from the end, because {@code $name} must not run into the text that follows it. */
    private Phrase template(List<Expr> parts) {
        String rest = "\"";
        for (int i = parts.size() - 1; i >= 0; i--) {
            Expr part = parts.get(i);
            if (part instanceof Literal literal && literal.value() instanceof String text) {
                rest = escape(text, '"') + rest;
            } else {
                char next = rest.charAt(0);
                boolean isBare = part instanceof Variable && !Character.isLetterOrDigit(next) && next != '_';
                rest = (isBare ? "$" + text(part) : "${" + text(part) + "}") + rest;
            }
        }
        require(!rest.contains("\n"), "a string spans lines");
        return Phrase.primary("\"" + rest);
    }

    @Override
    Phrase literal(Literal literal) {
        if (literal.value() instanceof String text) {
            return Phrase.primary("\"" + escape(text, '"') + "\"");
        } else if (literal.type() == Basic.CHAR) {
            return Phrase.primary("'" + escape(Character.toString(((Long) literal.value()).intValue()), '\'') + "'");
        } else if (literal.type() == Basic.BYTE) {
            return prefix("(Byte) ", super.literal(literal));
        }
        return literal.value() == Expr.Nothing.NULL ? Phrase.primary("null") : super.literal(literal);
    }

    private static String escape(String text, char quote) {
        return text.replace("\\", "\\\\").replace("$", "\\$").replace(String.valueOf(quote), "\\" + quote);
    }

    @Override
    String type(Type type) {
        if (type instanceof Type.RandomGenerator) {
            return "Random";
        }
        if (type instanceof Type.Array array) {
            return "Array<" + super.type(array.element()) + ">";
        }
        return type instanceof Type.OrNull nullable ? super.type(nullable.base()) + "?" : super.type(type);
    }
}
