package etude.codegen.machine;

import etude.ir.Constant;

/** The place of a constant that is in no register: the code itself. A move from here makes the constant anew. */
public record Literal(Constant constant) implements Location {}
