package etude.tools.generate;

import static java.util.Map.entry;

import etude.driver.SourceLanguage;
import etude.tools.generate.Profile.Semantics;
import etude.tools.generate.Profile.Shape;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Rules.Logic;
import etude.tools.generate.model.Rules.Order;
import etude.tools.generate.model.Rules.Trait;
import etude.tools.generate.model.Type.Basic;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The table of what each language has: its features, types, operators and rules of evaluation, and its printer. */
final class Profiles {
    private static final Map<Operator, String> ORDERINGS = Map.ofEntries(
            entry(Operator.LESS, "<"),
            entry(Operator.LESS_EQUAL, "<="),
            entry(Operator.GREATER, ">"),
            entry(Operator.GREATER_EQUAL, ">="));
    private static final Map<Operator, String> EQUALITIES = Map.of(Operator.EQUAL, "==", Operator.NOT_EQUAL, "!=");
    private static final Map<Operator, String> SUMS = Map.of(Operator.ADD, "+", Operator.SUBTRACT, "-");
    private static final Map<Operator, String> PRODUCTS =
            Map.of(Operator.MULTIPLY, "*", Operator.DIVIDE, "/", Operator.REMAINDER, "%");

    private static final Profile KLEIN = new Profile(
            Shape.FUNCTIONAL,
            Set.of(
                    LanguageFeature.NEGATION,
                    LanguageFeature.CONDITIONAL_VALUES,
                    LanguageFeature.MANY_ARGUMENTS,
                    LanguageFeature.MUTUAL_RECURSION,
                    LanguageFeature.SIDE_EFFECTS),
            Set.of(LanguageFeature.TAIL_CALLS),
            Set.of(LanguageFeature.ARGUMENTS),
            Map.of(Basic.INT, "integer", Basic.BOOL, "boolean"),
            List.of(
                    Map.of(Operator.LESS, "<", Operator.EQUAL, "="),
                    Map.of(Operator.OR, "or", Operator.ADD, "+", Operator.SUBTRACT, "-"),
                    Map.of(Operator.AND, "and", Operator.MULTIPLY, "*", Operator.DIVIDE, "/")),
            Set.of(),
            new Semantics(32, Order.OPEN, Order.OPEN, Logic.SHORT_CIRCUIT, Logic.SHORT_CIRCUIT, Set.of()),
            List.of(),
            Basic.INT,
            KleinPrinter::new);

    private static final Profile HY = new Profile(
            Shape.IMPERATIVE,
            Set.of(
                    LanguageFeature.NEGATION,
                    LanguageFeature.CONDITIONAL_VALUES,
                    LanguageFeature.VARIABLES,
                    LanguageFeature.ASSIGNMENT_VALUES,
                    LanguageFeature.SCOPES,
                    LanguageFeature.SHADOWING,
                    LanguageFeature.BLOCK_VALUES,
                    LanguageFeature.LOOPS,
                    LanguageFeature.BREAK,
                    LanguageFeature.CONTINUE,
                    LanguageFeature.EARLY_RETURN,
                    LanguageFeature.MUTUAL_RECURSION,
                    LanguageFeature.SIDE_EFFECTS),
            Set.of(LanguageFeature.MANY_ARGUMENTS, LanguageFeature.FUNCTION_VALUES, LanguageFeature.POINTERS),
            Set.of(LanguageFeature.STANDARD_INPUT, LanguageFeature.DELETE),
            Map.of(Basic.INT, "Int", Basic.BOOL, "Bool", Basic.UNIT, "Unit"),
            List.of(Map.of(Operator.OR, "or"), Map.of(Operator.AND, "and"), EQUALITIES, ORDERINGS, SUMS, PRODUCTS),
            Set.of(),
            new Semantics(64, Order.OUTPUT_ONLY, Order.OUTPUT_ONLY, Logic.SHORT_CIRCUIT, Logic.SHORT_CIRCUIT, Set.of()),
            List.of(),
            Basic.INT,
            HyPrinter::new);

    private static final Profile K0 = new Profile(
            Shape.IMPERATIVE,
            Set.of(
                    LanguageFeature.NEGATION,
                    LanguageFeature.VARIABLES,
                    LanguageFeature.COMPOUND_ASSIGNMENT,
                    LanguageFeature.GLOBALS,
                    LanguageFeature.LOOPS,
                    LanguageFeature.DO_LOOPS,
                    LanguageFeature.FOR_LOOPS,
                    LanguageFeature.BREAK,
                    LanguageFeature.CONTINUE,
                    LanguageFeature.MANY_ARGUMENTS,
                    LanguageFeature.EARLY_RETURN,
                    LanguageFeature.MUTUAL_RECURSION,
                    LanguageFeature.SIDE_EFFECTS,
                    LanguageFeature.CASTS,
                    LanguageFeature.REALS,
                    LanguageFeature.BYTES,
                    LanguageFeature.CHARS,
                    LanguageFeature.STRING_LITERALS,
                    LanguageFeature.STRINGS,
                    LanguageFeature.TEMPLATES,
                    LanguageFeature.ARRAYS,
                    LanguageFeature.NULLABLE_TYPES,
                    LanguageFeature.LIBRARY),
            Set.of(
                    LanguageFeature.CONDITIONAL_VALUES,
                    LanguageFeature.WHEN,
                    LanguageFeature.RANGE_TESTS,
                    LanguageFeature.SCOPES,
                    LanguageFeature.SHADOWING,
                    LanguageFeature.OVERLOADS,
                    LanguageFeature.CONVERSIONS,
                    LanguageFeature.SMART_CASTS),
            Set.of(
                    LanguageFeature.ARGUMENTS,
                    LanguageFeature.STANDARD_INPUT,
                    LanguageFeature.IDENTITY,
                    LanguageFeature.SPECIAL_REALS,
                    LanguageFeature.MATH_LIBRARY,
                    LanguageFeature.NUMBER_PARSING,
                    LanguageFeature.SEEDED_RANDOM,
                    LanguageFeature.STRING_APPEND,
                    LanguageFeature.SHARED_ARRAYS),
            Map.ofEntries(
                    entry(Basic.INT, "Int"),
                    entry(Basic.BOOL, "Boolean"),
                    entry(Basic.BYTE, "Byte"),
                    entry(Basic.CHAR, "Char"),
                    entry(Basic.DOUBLE, "Double"),
                    entry(Basic.STRING, "String")),
            List.of(
                    Map.of(Operator.OR, "||"),
                    Map.of(Operator.AND, "&&"),
                    Map.of(
                            Operator.EQUAL,
                            "==",
                            Operator.NOT_EQUAL,
                            "!=",
                            Operator.IDENTICAL,
                            "===",
                            Operator.NOT_IDENTICAL,
                            "!=="),
                    ORDERINGS,
                    Map.of(Operator.IN_RANGE, "in"),
                    Map.of(Operator.ELVIS, "?:"),
                    Map.of(Operator.ADD, "+", Operator.SUBTRACT, "-", Operator.CONCATENATE, "+"),
                    PRODUCTS),
            Set.of(Operator.ABS, Operator.MIN, Operator.MAX, Operator.SQRT, Operator.POW),
            new Semantics(
                    64,
                    Order.LEFT_TO_RIGHT,
                    Order.LEFT_TO_RIGHT,
                    Logic.SHORT_CIRCUIT,
                    Logic.SHORT_CIRCUIT,
                    Set.of(Trait.CONSTANT_PARAMETERS)),
            List.of(),
            Basic.UNIT,
            K0Printer::new);

    private static final Profile EK = new Profile(
            Shape.IMPERATIVE,
            Set.of(
                    LanguageFeature.NEGATION,
                    LanguageFeature.VARIABLES,
                    LanguageFeature.ASSIGNMENT_VALUES,
                    LanguageFeature.SCOPES,
                    LanguageFeature.LOOPS,
                    LanguageFeature.MANY_ARGUMENTS,
                    LanguageFeature.EARLY_RETURN,
                    LanguageFeature.SIDE_EFFECTS,
                    LanguageFeature.REFERENCES,
                    LanguageFeature.CONVERSIONS,
                    LanguageFeature.CHECKED_INTEGERS,
                    LanguageFeature.REALS,
                    LanguageFeature.STRING_LITERALS,
                    LanguageFeature.EXIT_STATUS),
            Set.of(LanguageFeature.SHADOWING, LanguageFeature.MUTUAL_RECURSION, LanguageFeature.CASTS),
            Set.of(
                    LanguageFeature.ARGUMENTS,
                    LanguageFeature.NOALIAS,
                    LanguageFeature.SPECIAL_REALS,
                    LanguageFeature.LIBRARY,
                    LanguageFeature.MATH_LIBRARY),
            Map.ofEntries(
                    entry(Basic.INT, "int"),
                    entry(Basic.BOOL, "bool"),
                    entry(Basic.UNIT, "void"),
                    entry(Basic.CHECKED_INT, "cint"),
                    entry(Basic.FLOAT, "float"),
                    entry(Basic.STRICT_FLOAT, "sfloat")),
            List.of(
                    Map.of(Operator.OR, "||"),
                    Map.of(Operator.AND, "&&"),
                    Map.of(Operator.EQUAL, "=="),
                    Map.of(Operator.LESS, "<", Operator.GREATER, ">"),
                    SUMS,
                    Map.of(Operator.MULTIPLY, "*", Operator.DIVIDE, "/")),
            Set.of(Operator.ABS, Operator.SQRT, Operator.FLOOR),
            new Semantics(
                    32,
                    Order.OPEN,
                    Order.LEFT_TO_RIGHT,
                    Logic.OPEN,
                    Logic.EAGER,
                    Set.of(Trait.RESULT_IS_STATUS, Trait.NUMERIC_BOOLEANS)),
            List.of(Basic.CHECKED_INT, Basic.INT, Basic.STRICT_FLOAT, Basic.FLOAT),
            Basic.INT,
            EkPrinter::new);

    private static final Profile SIMPLE = new Profile(
            Shape.SILENT,
            Set.of(
                    LanguageFeature.CONDITIONAL_VALUES,
                    LanguageFeature.VARIABLES,
                    LanguageFeature.BLOCK_VALUES,
                    LanguageFeature.LOOPS,
                    LanguageFeature.DO_LOOPS,
                    LanguageFeature.MANY_ARGUMENTS,
                    LanguageFeature.MUTUAL_RECURSION),
            Set.of(),
            Set.of(),
            Map.of(Basic.INT, "int", Basic.BOOL, "bool", Basic.UNIT, "unit"),
            List.of(
                    Map.of(Operator.AND, "&&", Operator.OR, "||", Operator.XOR, "^^"),
                    Map.ofEntries(
                            entry(Operator.EQUAL, "=="),
                            entry(Operator.LESS, "<"),
                            entry(Operator.GREATER, ">"),
                            entry(Operator.LESS_EQUAL, "<="),
                            entry(Operator.GREATER_EQUAL, ">=")),
                    Map.ofEntries(
                            entry(Operator.ADD, "+"),
                            entry(Operator.SUBTRACT, "-"),
                            entry(Operator.MULTIPLY, "*"),
                            entry(Operator.DIVIDE, "/"))),
            Set.of(),
            new Semantics(32, Order.OPEN, Order.OPEN, Logic.OPEN, Logic.SHORT_CIRCUIT, Set.of()),
            List.of(),
            Basic.INT,
            SimplePrinter::new);

    private Profiles() {}

    static Profile of(SourceLanguage language) {
        return switch (language) {
            case KLEIN -> KLEIN;
            case HY -> HY;
            case K0 -> K0;
            case EK -> EK;
            case SIMPLE -> SIMPLE;
        };
    }
}
