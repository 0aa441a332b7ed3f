package etude.lang.k0.lower;

import etude.ir.Function;
import etude.lang.k0.check.Findings;
import etude.lang.k0.check.K0Type;
import etude.syntax.Binding;
import java.util.Map;

/** What the functions of one program share. */
record Context(Findings findings, Map<Binding<K0Type>, Function> functions, Globals globals, RandomGenerator random) {}
