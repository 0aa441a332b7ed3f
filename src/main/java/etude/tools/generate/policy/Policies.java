package etude.tools.generate.policy;

import etude.tools.generate.choice.LanguageFeature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The table of the generation policies. */
public final class Policies {
    /** A policy with the features that it needs. It also needs one of the alternatives, if it has any. */
    private record Row(
            java.util.function.Function<PieceBuilder, PieceGenerator> generator,
            List<LanguageFeature> needs,
            List<LanguageFeature> alternatives)
            implements Policy {
        Row orAny(LanguageFeature... features) {
            return new Row(generator, needs, List.of(features));
        }

        @Override
        public boolean suits(PolicyContext context) {
            return COMMON_NEEDS.stream().allMatch(context::has)
                    && needs.stream().allMatch(context::has)
                    && (alternatives.isEmpty() || alternatives.stream().anyMatch(context::has));
        }

        @Override
        public Piece generate(PolicyContext context) {
            PieceBuilder piece = new PieceBuilder(context);
            generator.apply(piece).generate();
            return piece.build();
        }
    }

    /** Every policy shows its results by a checksum that wraps around, and tries extreme arguments. */
    private static final List<LanguageFeature> COMMON_NEEDS = List.of(
            LanguageFeature.OVERFLOW,
            LanguageFeature.EXTREME_VALUES,
            LanguageFeature.CONDITIONALS,
            LanguageFeature.NEGATIVE_DIVISION);

    private Policies() {}

    /** Every policy. One that is listed twice is chosen twice as often. */
    public static List<Policy> all() {
        List<Policy> policies = new ArrayList<>();
        policies.addAll(Collections.nCopies(
                8,
                row(
                        ArrayLoopPolicy::new,
                        LanguageFeature.SHARED_ARRAYS,
                        LanguageFeature.FOR_LOOPS,
                        LanguageFeature.LIBRARY)));
        policies.addAll(Collections.nCopies(2, row(RangePolicy::new)));
        policies.addAll(Collections.nCopies(2, row(IdentityPolicy::new, LanguageFeature.LOGIC)));
        policies.addAll(Collections.nCopies(
                2,
                row(MemoryPolicy::new, LanguageFeature.LOOPS, LanguageFeature.RECURSION)
                        .orAny(LanguageFeature.SHARED_ARRAYS, LanguageFeature.POINTERS, LanguageFeature.REFERENCES)));
        policies.addAll(List.of(
                row(CounterPolicy::new, LanguageFeature.RECURSION, LanguageFeature.LOGIC),
                row(DivisionPolicy::new),
                row(RealPolicy::new, LanguageFeature.SPECIAL_REALS),
                row(RecursionPolicy::new, LanguageFeature.RECURSION),
                row(SpecializationPolicy::new, LanguageFeature.RECURSION),
                row(FlagPolicy::new, LanguageFeature.LOGIC),
                row(SwitchPolicy::new),
                row(
                        StringPolicy::new,
                        LanguageFeature.TEMPLATES,
                        LanguageFeature.ARRAYS,
                        LanguageFeature.FOR_LOOPS,
                        LanguageFeature.GLOBALS),
                row(PressurePolicy::new, LanguageFeature.REGISTER_PRESSURE, LanguageFeature.MUTUAL_RECURSION)));
        return policies;
    }

    private static Row row(
            java.util.function.Function<PieceBuilder, PieceGenerator> generator, LanguageFeature... needs) {
        return new Row(generator, List.of(needs), List.of());
    }
}
