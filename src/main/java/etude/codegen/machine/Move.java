package etude.codegen.machine;

import etude.ir.Type;

/** Copies a value of the given type from one location to another. */
public record Move(Location from, Location to, Type type) {}
