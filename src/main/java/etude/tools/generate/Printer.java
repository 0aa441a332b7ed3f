package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.RealText;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.UnacceptableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The base of the five printers. It handles layout, and writes expressions with only the parentheses that precedence
 * needs. A printer throws an {@link UnacceptableException} for a tree that its language cannot express.
 */
abstract class Printer {
    static final int LOOSEST = 0;
    static final int PREFIX = 20;
    static final int PRIMARY = 21;

    /** A program of up to this many lines is printed without blank lines. */
    private static final int SHORT_PROGRAM = 20;

    /**
     * A printed expression with the precedence of its outermost operator.
     *
     * @param isOpen whether it ends in a construct, such as an {@code else} branch, that would extend over a following
     *     operator
     */
    record Phrase(String text, int level, boolean isOpen) {
        Phrase(String text, int level) {
            this(text, level, false);
        }

        static Phrase primary(String text) {
            return new Phrase(text, PRIMARY);
        }

        /**
         * This phrase as the last operand of an operator, in parentheses if its precedence is below the needed level.
         */
        Phrase last(int needed) {
            return level < needed ? primary("(" + text + ")") : this;
        }

        /**
         * This phrase as an operand that more text follows, in parentheses if it is open or its precedence is too low.
         */
        String inner(int needed) {
            return isOpen ? "(" + text + ")" : last(needed).text();
        }
    }

    final GeneratorConfig config;
    final Program program;
    final List<Expr> arguments;

    Printer(GeneratorConfig config, Program program) {
        this.config = config;
        this.program = program;
        this.arguments = program.arguments();
    }

    /** The top-level parts of the source, in order. */
    List<String> definitions() {
        return program.functions().stream().map(this::function).toList();
    }

    abstract String function(Function function);

    /** The name and the parameters, where a type follows a colon. */
    final String heading(Function function) {
        return function.name()
                + list(function.parameters(), parameter -> parameter.name() + ": " + type(parameter.type()));
    }

    /** A line that is a comment. */
    abstract String comment(String text);

    /** The program's command-line arguments. */
    final List<String> argumentTexts() {
        return arguments.stream()
                .map(argument -> ((Literal) argument.children().get(0)).asInput())
                .toList();
    }

    /** The source text. It starts with comments that give the arguments and the standard input, if there are any. */
    final String print(String input) {
        List<String> header = new ArrayList<>();
        if (!arguments.isEmpty()) {
            header.add(comment("Arguments: " + String.join(" ", argumentTexts())));
        }
        if (!input.isEmpty()) {
            header.add(
                    comment("Input, one number on each line: " + input.strip().replace('\n', ' ')));
        }
        List<String> parts = Stream.concat(Stream.of(String.join("\n", header)), definitions().stream())
                .filter(part -> !part.isEmpty())
                .toList();
        String compact = String.join("\n", parts);
        return (compact.lines().count() <= SHORT_PROGRAM ? compact : String.join("\n\n", parts)) + "\n";
    }

    /** Prints the forms that all the languages write in the same way. Each printer handles its own forms first. */
    Phrase phrase(Expr expr) {
        if (expr instanceof Literal literal) {
            return literal(literal);
        } else if (expr instanceof Variable variable) {
            return Phrase.primary(variable.name());
        } else if (expr instanceof Call call) {
            return Phrase.primary(call.name() + list(call.children(), this::text));
        } else if (expr instanceof Block && expr.children().size() == 1) {
            return phrase(expr.children().get(0));
        } else if (expr instanceof Operation operation) {
            return operation(operation);
        }
        throw inexpressible();
    }

    final String text(Expr expr) {
        return phrase(expr).text();
    }

    Phrase operation(Operation operation) {
        if (operation.is(Operator.NEGATE)) {
            return prefix("-", phrase(operation.operand(0)));
        }
        require(operation.children().size() == 2, "the language lacks an operator");
        return infix(operation.operator(), phrase(operation.operand(0)), phrase(operation.operand(1)));
    }

    Phrase infix(Operator operator, Phrase left, Phrase right) {
        int level = config.profile().level(operator);
        require(level > 0, "the language lacks an operator");
        String symbol = config.profile().levels().get(level - 1).get(operator);
        Phrase last = right.last(level + 1);
        return new Phrase(left.inner(level) + " " + symbol + " " + last.text(), level, last.isOpen());
    }

    /** Two signs in a row are kept apart, since some languages read them as one token. */
    static Phrase prefix(String symbol, Phrase operand) {
        Phrase last = operand.last(symbol.length() == 1 && operand.text().startsWith(symbol) ? PRIMARY : PREFIX);
        return new Phrase(symbol + last.text(), PREFIX, last.isOpen());
    }

    Phrase negative(Phrase magnitude) {
        return prefix("-", magnitude);
    }

    Phrase literal(Literal literal) {
        if (literal.value() instanceof Long number) {
            return integer(number);
        }
        if (literal.value() instanceof Double real) {
            return real(real);
        }
        require(literal.value() instanceof Boolean, "the language lacks a literal");
        return Phrase.primary(literal.value().toString());
    }

    /** NaN and the infinities have no literals, so they are written as quotients. */
    private Phrase real(double number) {
        if (Double.isFinite(number)) {
            return new Phrase(RealText.plain(number), Math.copySign(1, number) < 0 ? PREFIX : PRIMARY);
        }
        return infix(Operator.DIVIDE, real(Double.isNaN(number) ? 0 : Math.signum(number)), real(0));
    }

    /** The smallest integer has no literal. */
    private Phrase integer(long number) {
        if (number >= 0) {
            return Phrase.primary(Long.toString(number));
        }
        return number == (-1L << (config.profile().semantics().bits() - 1))
                ? infix(Operator.SUBTRACT, integer(number + 1), integer(1))
                : negative(integer(-number));
    }

    String type(Type type) {
        String name = config.profile().types().get(type);
        if (name == null) {
            throw inexpressible();
        }
        return name;
    }

    /** The items of a function's body, with the value that ends each path turned into a {@code return}. */
    static List<Expr> returning(Expr body) {
        List<Expr> items = new ArrayList<>(Block.itemsOf(body));
        if (body.type() != Type.Basic.UNIT) {
            Expr last = items.remove(items.size() - 1);
            if (last instanceof If choice) {
                Expr then = new Block(returning(choice.then()));
                items.add(new If(choice.condition(), then, new Block(returning(choice.otherwise())), choice.isWhen()));
            } else {
                items.add(
                        last instanceof Block
                                ? new Block(returning(last))
                                : Operation.of(Operator.RETURN, Type.Basic.UNIT, last));
            }
        }
        return items;
    }

    /** The {@code if} that makes up the whole {@code else} branch, if there is one. */
    static Optional<If> elseIf(If choice) {
        List<Expr> items = Block.itemsOf(choice.otherwise());
        return items.size() == 1 && items.get(0) instanceof If next ? Optional.of(next) : Optional.empty();
    }

    static <T> String list(List<T> items, java.util.function.Function<T, String> printer) {
        return items.stream().map(printer).collect(Collectors.joining(", ", "(", ")"));
    }

    static String braces(List<String> lines) {
        return lines.isEmpty() ? "{}" : "{\n" + String.join("\n", lines).indent(4) + "}";
    }

    static void requireIntegerEquality(Operation operation) {
        require(
                !operation.is(Operator.EQUAL) || operation.operand(0).type() == Type.Basic.INT,
                "only integers are compared");
    }

    static UnacceptableException inexpressible() {
        return new UnacceptableException("the language cannot express it");
    }
}
