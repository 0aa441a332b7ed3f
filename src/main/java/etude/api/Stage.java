package etude.api;

/** A form that a program takes on its way through the compiler, which {@link Program#emit} shows as text. */
public enum Stage {
    /** The tokens and comments. A rejected program has them too. */
    TOKENS,
    /** The syntax tree. A rejected program has one too. */
    AST,
    /** Each declared name, with its type and its uses. A rejected program has them too. */
    SYMBOLS,
    /** The intermediate representation after the last pass. */
    IR,
    /** The control-flow graphs of the IR, for Graphviz. */
    CFG,
    /** The code for the target. */
    ASM,
    /** What the optimizer did at each place in the source, or why it did not. */
    REMARKS
}
