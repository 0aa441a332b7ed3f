package etude.source;

/** What a declared name stands for. */
public enum SymbolKind {
    FUNCTION,
    PARAMETER,
    VARIABLE
}
