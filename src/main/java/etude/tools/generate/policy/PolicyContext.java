package etude.tools.generate.policy;

import etude.driver.SourceLanguage;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.List;

/** What the generator tells a policy about the program to which it adds a piece. */
public interface PolicyContext {
    SourceLanguage language();

    RandomChoices random();

    boolean has(LanguageFeature feature);

    /** Whether the language has a binary operator. For example, Klein compares only with less and equal. */
    boolean has(Operator operator);

    /** The basic types that the language has and that are switched on, without unit. */
    List<Type> basicTypes();

    /** The width of an integer, 32 or 64. */
    int bits();

    /** A new name for a function, a global or a variable of {@code main}. It starts with the given word. */
    String freshName(String word);

    /** The variable of {@code main} that is 2, 1 and 0 in the three rounds, and 0 in an ending. */
    Expr round();

    /**
     * An integer expression that has the given value, but is computed from input, so that no optimizer knows it. It may
     * stand in a step or an ending, but not in a function.
     */
    Expr opaque(long value);

    /** The same for a real of the given type. The value may be NaN, an infinity or -0.0. */
    Expr opaque(double value, Type type);
}
