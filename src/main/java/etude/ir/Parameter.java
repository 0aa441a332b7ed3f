package etude.ir;

/** A value that a block receives along each edge into it: what a textbook calls a phi function. Those of the entry block are the function's parameters. */
public final class Parameter extends Local {
    public Parameter(Function function, Type type, String name) {
        super(function, type);
        setName(name);
    }
}
