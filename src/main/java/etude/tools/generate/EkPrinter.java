package etude.tools.generate;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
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
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes Extended Kaleidoscope. A pointer of the model is a reference here. A boolean is an {@code int} of 0 or 1,
 * unless casts are on, which came with {@code bool} in edition 0.3.
 */
final class EkPrinter extends Printer {
    private final Set<String> defined = new HashSet<>();
    private final Set<String> externs = new LinkedHashSet<>();

    EkPrinter(GeneratorConfig config, Program program) {
        super(config, program);
    }

    @Override
    List<String> definitions() {
        // The functions are printed first, because that finds the ones which are called before their definition and so
        // need an extern.
        List<String> functions = super.definitions();
        return Stream.concat(Stream.of(String.join("\n", externs)), functions.stream())
                .toList();
    }

    @Override
    String comment(String text) {
        return "# " + text;
    }

    @Override
    String function(Function function) {
        defined.add(function.name());
        String parameters = list(function.parameters(), parameter -> declared(parameter));
        String name = function.isMain() ? "run" : function.name();
        return "def " + type(function.result()) + " " + name + parameters + " " + block(returning(function.body()));
    }

    /**
     * A variable with its type. The rulings give {@code noalias} no effect even if its promise is broken, so any
     * reference may have it. The name decides, because the choice must not change as the program shrinks.
     */
    private String declared(Variable variable) {
        boolean isNoalias = config.has(LanguageFeature.NOALIAS)
                && variable.type() instanceof Type.Pointer
                && variable.name().hashCode() % 2 != 0;
        return (isNoalias ? "noalias " : "") + type(variable.type()) + " " + text(variable);
    }

    private String block(List<Expr> items) {
        return braces(items.stream().map(this::statement).toList());
    }

    private String statement(Expr expr) {
        if (expr instanceof Block) {
            return block(expr.children());
        } else if (expr instanceof If choice) {
            String then = "if (" + condition(choice.condition()).text() + ") " + body(choice.then());
            String otherwise = elseIf(choice).map(this::statement).orElseGet(() -> body(choice.otherwise()));
            return choice.otherwise().equals(Block.EMPTY)
                    ? then
                    : then + (then.endsWith("}") ? " " : "\n") + "else " + otherwise;
        } else if (expr instanceof Loop loop && loop.kind() == Loop.Kind.WHILE) {
            return "while (" + condition(loop.condition()).text() + ") " + body(loop.body());
        } else if (expr instanceof Declare declaration) {
            return declared(declaration.variable()) + " = " + stored(declaration.initial()) + ";";
        } else if (expr.is(Operator.PRINT)) {
            return "print " + printed(expr.children().get(0)) + ";";
        } else if (expr.is(Operator.RETURN)) {
            return expr.children().isEmpty()
                    ? "return;"
                    : "return " + stored(expr.children().get(0)) + ";";
        }
        return text(expr.is(Operator.DISCARD) ? expr.children().get(0) : expr) + ";";
    }

    private String body(Expr expr) {
        List<Expr> items = Block.itemsOf(expr);
        return items.size() == 1 && items.get(0) instanceof Operation ? statement(items.get(0)) : block(items);
    }

    private String printed(Expr expr) {
        if (expr instanceof Literal literal && literal.value() instanceof String text) {
            require(!text.contains("\""), "a string holds a quotation mark");
            return "\"" + text + "\"";
        }
        return text(expr);
    }

    @Override
    Phrase phrase(Expr expr) {
        if (expr instanceof Variable variable) {
            return Phrase.primary("$" + variable.name());
        }
        if (expr instanceof Call call) {
            if (!defined.contains(call.name())) {
                require(config.rulings(), "forward declarations are a ruling");
                externs.add("extern " + type(call.type()) + " " + call.name()
                        + list(call.signature().parameters(), this::type) + ";");
            }
            return Phrase.primary(call.name() + list(call.children(), this::stored));
        }
        return super.phrase(expr);
    }

    @Override
    Phrase literal(Literal literal) {
        return literal.value() instanceof Boolean truth && !config.has(LanguageFeature.CASTS)
                ? Phrase.primary(truth ? "1" : "0")
                : super.literal(literal);
    }

    @Override
    Phrase operation(Operation operation) {
        require(!operation.children().isEmpty(), "the language has no jumps");
        Expr first = operation.operand(0);
        // A constant takes its type from the other operand, and that type decides whether its overflow is an error.
        require(!isConstant(operation) || operation.type() == Basic.INT, "a constant has no type of its own");
        return switch (operation.operator()) {
            case NOT -> prefix("!", condition(first));
            case AND, OR -> infix(operation.operator(), condition(first), condition(operation.operand(1)));
            case ADDRESS, DEREFERENCE -> phrase(first);
            case ASSIGN -> {
                require(!(first.type() instanceof Type.Pointer), "a reference is never rebound");
                yield new Phrase(text(first) + " = " + stored(operation.operand(1)), LOOSEST);
            }
            case CAST -> prefix("[" + type(operation.type()) + "] ", phrase(converted(operation)));
            case CONVERT -> {
                require(first.type() == Basic.BOOL && operation.type() == Basic.INT, "nothing converts here");
                yield phrase(first);
            }
            case ARGUMENT ->
                external(
                        first.type().isReal() ? "argf" : "arg", Literal.of(arguments.indexOf(operation)), first.type());
            case ABS -> external(first.type().isReal() ? "fabsf" : "abs", first, first.type());
            case SQRT -> external("sqrtf", first, first.type());
            case FLOOR -> external("floorf", first, first.type());
            case NEGATE -> super.operation(operation);
            default -> {
                require(
                        operation.children().size() == 2 && !(first.type() instanceof Type.Pointer),
                        "the language lacks an operator");
                Expr second = operation.operand(1);
                yield infix(operation.operator(), promoted(first, second), promoted(second, first));
            }
        };
    }

    /** A call of a library function, which is declared with the types {@code int} and {@code float}. */
    private Phrase external(String name, Expr argument, Type result) {
        require(result != Basic.CHECKED_INT, "the library does not check for overflow");
        externs.add("extern " + (result.isReal() ? "float " : "int ") + name
                + (argument.type().isReal() ? "(float);" : "(int);"));
        return Phrase.primary(name + "(" + text(argument) + ")");
    }

    /** Any number serves as a condition. */
    private Phrase condition(Expr expr) {
        return phrase(expr.is(Operator.CONVERT) ? converted(expr) : expr);
    }

    /** A value that is stored, passed or returned. Only the rulings allow it to be converted implicitly. */
    private String stored(Expr expr) {
        boolean converts = config.rulings()
                && expr.is(Operator.CONVERT)
                && (expr.type() != Basic.BOOL || config.has(LanguageFeature.CASTS));
        return text(converts ? converted(expr) : expr);
    }

    /** An operand. It is converted implicitly if the other operand is not a constant and has a type of higher rank. */
    private Phrase promoted(Expr operand, Expr other) {
        if (!operand.is(Operator.CONVERT) || operand.children().get(0).type() == Basic.BOOL) {
            return phrase(operand);
        }
        Expr inner = converted(operand);
        boolean isOutranked = config.profile().promotedTo(operand.type()).contains(inner.type());
        require(isOutranked && !other.is(Operator.CONVERT) && !isConstant(other), "an operand does not convert");
        return phrase(inner);
    }

    private static Expr converted(Expr conversion) {
        Expr inner = conversion.children().get(0);
        require(!isConstant(inner) || inner instanceof Literal, "a constant has no type of its own");
        return inner;
    }

    private static boolean isConstant(Expr expr) {
        return expr.nodes().stream()
                .allMatch(node -> node.type().isInteger()
                        && !(node instanceof Variable
                                || node instanceof Call
                                || node.is(Operator.CAST)
                                || node.is(Operator.ARGUMENT)
                                || node.is(Operator.ABS)));
    }

    @Override
    String type(Type type) {
        if (type instanceof Type.Pointer pointer) {
            require(pointer.target() instanceof Basic, "a reference refers to a value");
            return "ref " + type(pointer.target());
        }
        return super.type(type == Basic.BOOL && !config.has(LanguageFeature.CASTS) ? Basic.INT : type);
    }
}
