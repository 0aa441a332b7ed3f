package etude.ir;

/** What an instruction can take as an operand. */
public sealed interface Value permits Constant, Local {
    Type type();
}
