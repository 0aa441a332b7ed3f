package etude.tools.generate;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the features that are visible in a program's tree. The evaluator checks those that appear only at run time. */
final class FeatureUsage {
    /** The largest number that fits the signed 12-bit immediate operand of a RISC-V instruction. */
    static final int SMALL_NUMBER = 2047;

    private final GeneratorConfig config;
    private final Set<LanguageFeature> used = EnumSet.noneOf(LanguageFeature.class);
    private final Set<String> declaredFunctions = new HashSet<>();
    private final Set<String> visible = new HashSet<>();

    /** The visible names in the order of their declarations, so that the end of a scope can remove its own. */
    private final List<String> declarations = new ArrayList<>();

    private @Nullable Function function;

    private FeatureUsage(GeneratorConfig config) {
        this.config = config;
    }

    static Set<LanguageFeature> of(GeneratorConfig config, Program program) {
        FeatureUsage usage = new FeatureUsage(config);
        for (Declare global : program.globals()) {
            usage.used.add(LanguageFeature.GLOBALS);
            usage.note(global.initial().type() instanceof Type.Array, LanguageFeature.SHARED_ARRAYS);
            usage.visit(global, false);
        }
        program.functions().forEach(usage::function);
        return usage.used;
    }

    private void note(boolean isUsed, LanguageFeature feature) {
        if (isUsed) {
            used.add(feature);
        }
    }

    private void function(Function declared) {
        function = declared;
        int outer = declarations.size();
        note(!declared.isMain(), LanguageFeature.FUNCTIONS);
        note(!declaredFunctions.add(declared.name()), LanguageFeature.OVERLOADS);
        note(declared.parameters().size() > LanguageFeature.FEW_ARGUMENTS, LanguageFeature.MANY_ARGUMENTS);
        note(declared.result() instanceof Type.Array, LanguageFeature.SHARED_ARRAYS);
        for (Variable parameter : declared.parameters()) {
            declare(parameter.name());
            type(parameter.type());
        }
        items(Block.itemsOf(declared.body()), true);
        leaveScope(outer);
    }

    private void declare(String name) {
        if (visible.add(name)) {
            declarations.add(name);
        } else {
            used.add(LanguageFeature.SHADOWING);
        }
    }

    /** Forgets all but the given number of declarations. */
    private void leaveScope(int outer) {
        while (declarations.size() > outer) {
            visible.remove(declarations.remove(declarations.size() - 1));
        }
    }

    private void items(List<Expr> items, boolean isTail) {
        for (int i = 0; i < items.size(); i++) {
            visit(items.get(i), isTail && i == items.size() - 1);
        }
    }

    private void visit(Expr expr, boolean isTail) {
        if (expr instanceof Literal literal) {
            literal(literal);
            return;
        }
        type(expr.type());
        if (expr instanceof Block block) {
            note(block.children().stream().anyMatch(Declare.class::isInstance), LanguageFeature.SCOPES);
            note(!isTail && block.type() != Basic.UNIT && block.children().size() > 1, LanguageFeature.BLOCK_VALUES);
            int outer = declarations.size();
            items(block.children(), isTail);
            leaveScope(outer);
        } else if (expr instanceof If choice) {
            used.add(choice.isWhen() ? LanguageFeature.WHEN : LanguageFeature.CONDITIONALS);
            note(!isTail && choice.type() != Basic.UNIT, LanguageFeature.CONDITIONAL_VALUES);
            visit(choice.condition(), false);
            visit(choice.then(), isTail);
            visit(choice.otherwise(), isTail);
        } else {
            items(expr.children(), false);
            construct(expr);
        }
    }

    private void construct(Expr expr) {
        if (expr instanceof Declare declaration) {
            used.add(LanguageFeature.VARIABLES);
            declare(declaration.name());
        } else if (expr instanceof Call call) {
            note(
                    function != null
                            && function.name().equals(call.name())
                            && function.signature().equals(call.signature()),
                    LanguageFeature.RECURSION);
            // A function comes after the functions that it calls, unless they are mutually recursive.
            note(
                    !declaredFunctions.contains(call.name()) && !visible.contains(call.name()),
                    LanguageFeature.MUTUAL_RECURSION);
        } else if (expr instanceof Loop loop) {
            used.add(loop.kind() == Loop.Kind.WHILE ? LanguageFeature.LOOPS : LanguageFeature.DO_LOOPS);
        } else if (expr instanceof For) {
            used.add(LanguageFeature.FOR_LOOPS);
        } else if (expr instanceof Operation operation) {
            used.addAll(features(operation));
        }
    }

    private void literal(Literal literal) {
        if (literal.type() == Basic.STRING) {
            used.add(LanguageFeature.STRING_LITERALS);
        } else {
            type(literal.type());
        }
        if (literal.value() instanceof Number number) {
            boolean isFinite = Double.isFinite(number.doubleValue());
            note(!isFinite, LanguageFeature.SPECIAL_REALS);
            note(isFinite && Math.abs(number.doubleValue()) > SMALL_NUMBER, LanguageFeature.LARGE_NUMBERS);
            // The one language without negation writes a negative number as a difference.
            note(number.doubleValue() < 0 && config.profile().hasPrefixOperators(), LanguageFeature.NEGATION);
        }
    }

    private void type(Type type) {
        note(type.isReal(), LanguageFeature.REALS);
        note(type == Basic.CHECKED_INT, LanguageFeature.CHECKED_INTEGERS);
        note(type == Basic.BYTE, LanguageFeature.BYTES);
        note(type == Basic.CHAR, LanguageFeature.CHARS);
        note(type == Basic.STRING, LanguageFeature.STRINGS);
        note(type instanceof Type.Array, LanguageFeature.ARRAYS);
        note(type instanceof Type.OrNull, LanguageFeature.NULLABLE_TYPES);
        note(type instanceof Type.Signature, LanguageFeature.FUNCTION_VALUES);
        note(type instanceof Type.RandomGenerator, LanguageFeature.SEEDED_RANDOM);
        boolean isReference = config.profile().course().contains(LanguageFeature.REFERENCES);
        note(type instanceof Type.Pointer, isReference ? LanguageFeature.REFERENCES : LanguageFeature.POINTERS);
    }

    private static List<LanguageFeature> features(Operation operation) {
        return switch (operation.operator()) {
            case NEGATE -> List.of(LanguageFeature.NEGATION);
            case DIVIDE, REMAINDER -> List.of(LanguageFeature.DIVISION);
            case NOT, AND, OR, XOR -> List.of(LanguageFeature.LOGIC);
            case ABS, MIN, MAX, LENGTH, SAFE_LENGTH, CHAR_AT, SUBSTRING, SIZE -> List.of(LanguageFeature.LIBRARY);
            case SQRT, FLOOR, POW -> List.of(LanguageFeature.MATH_LIBRARY);
            case PARSE -> List.of(LanguageFeature.NUMBER_PARSING);
            case IDENTICAL, NOT_IDENTICAL -> List.of(LanguageFeature.IDENTITY);
            case DELETE -> List.of(LanguageFeature.DELETE);
            case ARGUMENT -> List.of(LanguageFeature.ARGUMENTS);
            case READ -> List.of(LanguageFeature.STANDARD_INPUT);
            case IN_RANGE -> List.of(LanguageFeature.RANGE_TESTS);
            case ASSIGN ->
                List.of(operation.type() == Basic.UNIT ? LanguageFeature.VARIABLES : LanguageFeature.ASSIGNMENT_VALUES);
            case ADD_ASSIGN, SUBTRACT_ASSIGN, INCREMENT, DECREMENT ->
                List.of(
                        operation.operand(0).type() == Basic.STRING
                                ? LanguageFeature.STRING_APPEND
                                : LanguageFeature.COMPOUND_ASSIGNMENT);
            case NEW -> List.of(LanguageFeature.POINTERS);
            case TEMPLATE -> List.of(LanguageFeature.TEMPLATES);
            case CONVERT -> List.of(LanguageFeature.CONVERSIONS);
            case CAST -> List.of(LanguageFeature.CASTS);
            case SMART_CAST -> List.of(LanguageFeature.SMART_CASTS);
            case RETURN -> List.of(LanguageFeature.EARLY_RETURN);
            case BREAK -> List.of(LanguageFeature.BREAK);
            case CONTINUE -> List.of(LanguageFeature.CONTINUE);
            default -> List.of();
        };
    }
}
