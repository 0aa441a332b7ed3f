package etude.target;

/** How much of what a native program needs is put into its file. */
public enum Linkage {
    /** An object file: the program's own code alone. */
    NONE,
    /** An executable with Etude's run-time library, which finds the C library when it starts. */
    DYNAMIC,
    /** An executable that needs no other file. */
    STATIC
}
