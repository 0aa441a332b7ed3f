package etude.codegen.machine;

import etude.ir.Constant;

/**
 * The location of a constant that is in no register. A move from here is a rematerialization: the constant is computed
 * again where it is needed, instead of being spilled and reloaded.
 */
public record Literal(Constant constant) implements Location {}
