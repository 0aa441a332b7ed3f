package etude.front.k0.lower;

import etude.front.k0.check.K0Type;
import etude.ir.Value;

/** A value of the IR and the type of k0 that it stands for. */
record Typed(Value value, K0Type type) {}
