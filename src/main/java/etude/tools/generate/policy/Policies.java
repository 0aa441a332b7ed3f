package etude.tools.generate.policy;

import static etude.tools.generate.choice.LanguageFeature.ARRAYS;
import static etude.tools.generate.choice.LanguageFeature.BYTES;
import static etude.tools.generate.choice.LanguageFeature.CONDITIONALS;
import static etude.tools.generate.choice.LanguageFeature.EXTREME_VALUES;
import static etude.tools.generate.choice.LanguageFeature.FOR_LOOPS;
import static etude.tools.generate.choice.LanguageFeature.GLOBALS;
import static etude.tools.generate.choice.LanguageFeature.LIBRARY;
import static etude.tools.generate.choice.LanguageFeature.LOGIC;
import static etude.tools.generate.choice.LanguageFeature.LOOPS;
import static etude.tools.generate.choice.LanguageFeature.MUTUAL_RECURSION;
import static etude.tools.generate.choice.LanguageFeature.NEGATIVE_DIVISION;
import static etude.tools.generate.choice.LanguageFeature.OVERFLOW;
import static etude.tools.generate.choice.LanguageFeature.POINTERS;
import static etude.tools.generate.choice.LanguageFeature.RECURSION;
import static etude.tools.generate.choice.LanguageFeature.REFERENCES;
import static etude.tools.generate.choice.LanguageFeature.REGISTER_PRESSURE;
import static etude.tools.generate.choice.LanguageFeature.SHARED_ARRAYS;
import static etude.tools.generate.choice.LanguageFeature.SPECIAL_REALS;
import static etude.tools.generate.choice.LanguageFeature.TEMPLATES;

import etude.tools.generate.choice.LanguageFeature;
import java.util.Collections;
import java.util.List;

/** The table of the generation policies. */
public final class Policies {
    /**
     * A policy with the features that it needs.
     *
     * @param weight how often it is chosen, compared with the others
     */
    private record Row(
            int weight,
            java.util.function.Function<PieceBuilder, PieceGenerator> generator,
            List<LanguageFeature> needs)
            implements Policy {
        Row(int weight, java.util.function.Function<PieceBuilder, PieceGenerator> generator, LanguageFeature... needs) {
            this(weight, generator, List.of(needs));
        }

        @Override
        public boolean suits(PolicyContext context) {
            return COMMON_NEEDS.stream().allMatch(context::has)
                    && needs.stream().allMatch(context::has);
        }

        @Override
        public Piece generate(PolicyContext context) {
            PieceBuilder piece = new PieceBuilder(context);
            generator.apply(piece).generate();
            return piece.build();
        }
    }

    /** Every policy tries extreme arguments, and shows its results by a checksum that wraps around. */
    private static final List<LanguageFeature> COMMON_NEEDS =
            List.of(OVERFLOW, EXTREME_VALUES, CONDITIONALS, NEGATIVE_DIVISION);

    private static final List<Row> ROWS = List.of(
            new Row(9, ArrayLoopPolicy::new, SHARED_ARRAYS, FOR_LOOPS, LIBRARY),
            new Row(3, TablePolicy::new, ARRAYS, FOR_LOOPS, LIBRARY, BYTES),
            new Row(2, RangePolicy::new),
            new Row(1, CounterPolicy::new, RECURSION, LOGIC),
            new Row(1, InvariantPolicy::new, LOOPS, LOGIC),
            new Row(1, DivisionPolicy::new),
            new Row(2, IdentityPolicy::new, LOGIC),
            new Row(2, RealPolicy::new, SPECIAL_REALS),
            // Each language shares its variables in its own way.
            new Row(3, MemoryPolicy::new, LOOPS, RECURSION, SHARED_ARRAYS),
            new Row(2, MemoryPolicy::new, LOOPS, RECURSION, POINTERS),
            new Row(2, MemoryPolicy::new, LOOPS, RECURSION, REFERENCES),
            new Row(1, RecursionPolicy::new, RECURSION),
            new Row(1, SpecializationPolicy::new, RECURSION),
            new Row(1, FlagPolicy::new, LOGIC),
            new Row(1, SwitchPolicy::new),
            new Row(2, StringPolicy::new, TEMPLATES, ARRAYS, FOR_LOOPS, GLOBALS),
            new Row(1, PressurePolicy::new, REGISTER_PRESSURE, MUTUAL_RECURSION));

    private Policies() {}

    /** Every policy. One that is listed twice is chosen twice as often. */
    public static List<Policy> all() {
        return ROWS.stream()
                .<Policy>flatMap(row -> Collections.nCopies(row.weight(), row).stream())
                .toList();
    }
}
