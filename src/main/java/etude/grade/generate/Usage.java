package etude.grade.generate;

import etude.grade.model.Expr;
import etude.grade.model.Expr.Block;
import etude.grade.model.Expr.Call;
import etude.grade.model.Expr.Declare;
import etude.grade.model.Expr.For;
import etude.grade.model.Expr.If;
import etude.grade.model.Expr.Literal;
import etude.grade.model.Expr.Loop;
import etude.grade.model.Expr.Operation;
import etude.grade.model.Expr.Variable;
import etude.grade.model.Function;
import etude.grade.model.Program;
import etude.grade.model.Type;
import etude.grade.model.Type.Basic;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the features that show in a program's tree. Those that show only when it runs are the evaluator's to refuse.
 */
final class Usage {
    /** What fits the 12 signed bits of a RISC-V instruction. */
    static final int SMALL_NUMBER = 2047;

    private final Recipe recipe;
    private final Set<Feature> used = EnumSet.noneOf(Feature.class);
    private final Set<String> declaredFunctions = new HashSet<>();
    private String function = "";

    private Usage(Recipe recipe) {
        this.recipe = recipe;
    }

    static Set<Feature> of(Recipe recipe, Program program) {
        Usage usage = new Usage(recipe);
        Set<String> globals = new HashSet<>();
        for (Declare global : program.globals()) {
            usage.used.add(Feature.GLOBALS);
            usage.visit(global, globals, false);
        }
        program.functions().forEach(function -> usage.function(function, new HashSet<>(globals)));
        return usage.used;
    }

    private void note(boolean isUsed, Feature feature) {
        if (isUsed) {
            used.add(feature);
        }
    }

    private void function(Function declared, Set<String> visible) {
        function = declared.name() + declared.signature();
        note(!declared.isMain(), Feature.FUNCTIONS);
        note(!declaredFunctions.add(declared.name()), Feature.OVERLOADS);
        note(declared.parameters().size() > Feature.FEW_ARGUMENTS, Feature.MANY_ARGUMENTS);
        for (Variable parameter : declared.parameters()) {
            note(!visible.add(parameter.name()), Feature.SHADOWING);
            type(parameter.type());
        }
        items(Block.itemsOf(declared.body()), visible, true);
    }

    private void items(List<Expr> items, Set<String> visible, boolean isTail) {
        for (int i = 0; i < items.size(); i++) {
            visit(items.get(i), visible, isTail && i == items.size() - 1);
        }
    }

    private void visit(Expr expr, Set<String> visible, boolean isTail) {
        if (expr instanceof Literal literal) {
            literal(literal);
            return;
        }
        type(expr.type());
        if (expr instanceof Block block) {
            note(block.children().stream().anyMatch(Declare.class::isInstance), Feature.SCOPES);
            note(!isTail && block.type() != Basic.UNIT && block.children().size() > 1, Feature.BLOCK_VALUES);
            items(block.children(), new HashSet<>(visible), isTail);
        } else if (expr instanceof If choice) {
            used.add(choice.isWhen() ? Feature.WHEN : Feature.CONDITIONALS);
            note(!isTail && choice.type() != Basic.UNIT, Feature.CONDITIONAL_VALUES);
            visit(choice.condition(), visible, false);
            visit(choice.then(), visible, isTail);
            visit(choice.otherwise(), visible, isTail);
        } else {
            items(expr.children(), visible, false);
            construct(expr, visible);
        }
    }

    private void construct(Expr expr, Set<String> visible) {
        if (expr instanceof Declare declaration) {
            used.add(Feature.VARIABLES);
            note(!visible.add(declaration.name()), Feature.SHADOWING);
        } else if (expr instanceof Call call) {
            note(function.equals(call.name() + call.signature()), Feature.RECURSION);
            // Functions come after those that they call, as far as they can.
            note(!declaredFunctions.contains(call.name()) && !visible.contains(call.name()), Feature.MUTUAL_RECURSION);
        } else if (expr instanceof Loop loop) {
            used.add(loop.kind() == Loop.Kind.WHILE ? Feature.LOOPS : Feature.DO_LOOPS);
        } else if (expr instanceof For) {
            used.add(Feature.FOR_LOOPS);
        } else if (expr instanceof Operation operation) {
            used.addAll(features(operation));
        }
    }

    private void literal(Literal literal) {
        if (literal.type() == Basic.STRING) {
            used.add(Feature.STRING_LITERALS);
        } else {
            type(literal.type());
        }
        if (literal.value() instanceof Number number) {
            note(Math.abs(number.doubleValue()) > SMALL_NUMBER, Feature.LARGE_NUMBERS);
            // The one language without negation writes a negative number as a difference.
            note(number.doubleValue() < 0 && recipe.profile().hasPrefixOperators(), Feature.NEGATION);
        }
    }

    private void type(Type type) {
        note(type.isReal(), Feature.REALS);
        note(type == Basic.CHECKED_INT, Feature.CHECKED_INTEGERS);
        note(type == Basic.BYTE, Feature.BYTES);
        note(type == Basic.CHAR, Feature.CHARS);
        note(type == Basic.STRING, Feature.STRINGS);
        note(type instanceof Type.Array, Feature.ARRAYS);
        note(type instanceof Type.OrNull, Feature.NULLABLE_TYPES);
        note(type instanceof Type.Signature, Feature.FUNCTION_VALUES);
        boolean isReference = recipe.profile().course().contains(Feature.REFERENCES);
        note(type instanceof Type.Pointer, isReference ? Feature.REFERENCES : Feature.POINTERS);
    }

    private static List<Feature> features(Operation operation) {
        return switch (operation.operator()) {
            case NEGATE -> List.of(Feature.NEGATION);
            case DIVIDE, REMAINDER -> List.of(Feature.DIVISION);
            case NOT, AND, OR, XOR -> List.of(Feature.LOGIC);
            case ABS, MIN, MAX, LENGTH, SAFE_LENGTH, CHAR_AT, SUBSTRING, SIZE -> List.of(Feature.LIBRARY);
            case IN_RANGE -> List.of(Feature.RANGE_TESTS);
            case ASSIGN -> List.of(operation.type() == Basic.UNIT ? Feature.VARIABLES : Feature.ASSIGNMENT_VALUES);
            case ADD_ASSIGN, SUBTRACT_ASSIGN, INCREMENT, DECREMENT -> List.of(Feature.COMPOUND_ASSIGNMENT);
            case NEW -> List.of(Feature.POINTERS);
            case TEMPLATE -> List.of(Feature.TEMPLATES);
            case CONVERT -> List.of(Feature.CONVERSIONS);
            case CAST -> List.of(Feature.CASTS);
            case SMART_CAST -> List.of(Feature.SMART_CASTS);
            case RETURN -> List.of(Feature.EARLY_RETURN);
            case BREAK -> List.of(Feature.BREAK);
            case CONTINUE -> List.of(Feature.CONTINUE);
            default -> List.of();
        };
    }
}
