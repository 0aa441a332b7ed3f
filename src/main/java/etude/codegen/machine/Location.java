package etude.codegen.machine;

/** A place from which the running program can get a value. */
public sealed interface Location permits Register, StackSlot, Literal {}
