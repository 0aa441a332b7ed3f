package etude.front.k0.lower;

import etude.front.check.Binding;
import etude.front.k0.check.K0Annotations;
import etude.front.k0.check.K0Type;
import etude.ir.Function;
import java.util.Map;

/** What the functions of one program share. */
record LoweringContext(
        K0Annotations findings, Map<Binding<K0Type>, Function> functions, Globals globals, RandomGenerator random) {}
