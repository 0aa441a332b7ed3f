package etude.ir;

/** A reference to a fixed number of mutable elements. */
public record ArrayType(Type element) implements Type {
    @Override
    public String toString() {
        return "[" + element + "]";
    }
}
