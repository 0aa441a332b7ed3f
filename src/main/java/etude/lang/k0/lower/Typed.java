package etude.lang.k0.lower;

import etude.ir.Value;
import etude.lang.k0.check.K0Type;

/** A value of the IR and the type of k0 that it stands for. */
record Typed(Value value, K0Type type) {}
