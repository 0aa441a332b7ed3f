package etude.front.k0.lower;

import etude.front.k0.check.K0Type;
import etude.ir.Value;

/** An IR value together with its k0 type. */
record TypedValue(Value value, K0Type type) {}
