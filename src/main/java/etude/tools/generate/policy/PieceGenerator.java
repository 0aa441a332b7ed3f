package etude.tools.generate.policy;

import static etude.tools.generate.model.Type.Basic.CHECKED_INT;
import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The base of the policies. An instance makes one piece, so its fields may hold the choices for that piece. */
abstract class PieceGenerator {
    final PieceBuilder piece;
    final RandomChoices random;
    final PortableOperators portable;
    final EdgeValues edges;

    PieceGenerator(PieceBuilder piece) {
        this.piece = piece;
        this.random = piece.random();
        this.portable = piece.portable();
        this.edges = piece.edges();
    }

    /** Adds functions, and calls of them, to the piece. */
    abstract void generate();

    /** Sometimes the checked integers, if the language has them. */
    final Type integerType() {
        return piece.has(LanguageFeature.CHECKED_INTEGERS) && random.percent(30) ? CHECKED_INT : INT;
    }

    final List<Type> realTypes() {
        return piece.basicTypes().stream().filter(Type::isReal).toList();
    }

    static <T> List<T> several(int count, Supplier<T> item) {
        return Stream.generate(item).limit(count).toList();
    }

    final <T> List<T> shuffled(List<? extends T> items) {
        List<T> result = new ArrayList<>();
        items.forEach(item -> result.add(random.between(0, result.size()), item));
        return result;
    }
}
