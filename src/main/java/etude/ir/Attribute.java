package etude.ir;

/** The part of an instruction that is fixed at compile time and is not a value. */
public sealed interface Attribute permits Attribute.Field, BranchHint, Cases, Global, Routine {
    /** The position of a field in its record, from 0. */
    record Field(int index) implements Attribute {}
}
