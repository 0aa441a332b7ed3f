package etude.front.k0.lower;

import etude.front.check.Binding;
import etude.front.k0.check.K0Annotations;
import etude.front.k0.check.K0Type;
import etude.ir.Function;
import java.util.Map;

/** The state that is shared while the functions of one program are translated. */
record LoweringContext(
        K0Annotations annotations, Map<Binding<K0Type>, Function> functions, Globals globals, RandomGenerator random) {}
