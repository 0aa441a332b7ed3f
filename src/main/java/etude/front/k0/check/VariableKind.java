package etude.front.k0.check;

/** How a variable was declared. */
public enum VariableKind {
    CONSTANT,
    GLOBAL_VAL,
    GLOBAL_VAR,
    LOCAL_VAL,
    LOCAL_VAR,
    PARAMETER,
    LOOP_VARIABLE;

    public boolean isGlobal() {
        return this == CONSTANT || this == GLOBAL_VAL || this == GLOBAL_VAR;
    }

    boolean isAssignable() {
        return this == GLOBAL_VAR || this == LOCAL_VAR;
    }

    boolean isVal() {
        return this == CONSTANT || this == GLOBAL_VAL || this == LOCAL_VAL;
    }
}
