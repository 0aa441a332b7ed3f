package etude.syntax;

/** What a declared name stands for. */
public enum SymbolKind {
    FUNCTION,
    PARAMETER,
    VARIABLE
}
