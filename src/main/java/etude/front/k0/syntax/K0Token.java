package etude.front.k0.syntax;

import etude.front.scan.TokenKind;
import etude.source.Highlight;

/** The kinds of token in k0. */
public enum K0Token implements TokenKind {
    BREAK(Form.keyword("break")),
    CONST(Form.keyword("const")),
    CONTINUE(Form.keyword("continue")),
    DO(Form.keyword("do")),
    ELSE(Form.keyword("else")),
    FALSE(Form.keyword("false")),
    FOR(Form.keyword("for")),
    FUN(Form.keyword("fun")),
    IF(Form.keyword("if")),
    IMPORT(Form.keyword("import")),
    IN(Form.keyword("in")),
    NULL(Form.keyword("null")),
    RETURN(Form.keyword("return")),
    TRUE(Form.keyword("true")),
    VAL(Form.keyword("val")),
    VAR(Form.keyword("var")),
    WHEN(Form.keyword("when")),
    WHILE(Form.keyword("while")),

    ASSIGN(Form.operator("=")),
    PLUS_ASSIGN(Form.operator("+=")),
    MINUS_ASSIGN(Form.operator("-=")),
    PLUS(Form.operator("+")),
    MINUS(Form.operator("-")),
    STAR(Form.operator("*")),
    SLASH(Form.operator("/")),
    PERCENT(Form.operator("%")),
    INCREMENT(Form.operator("++")),
    DECREMENT(Form.operator("--")),
    EQUAL(Form.operator("==")),
    NOT_EQUAL(Form.operator("!=")),
    IDENTICAL(Form.operator("===")),
    NOT_IDENTICAL(Form.operator("!==")),
    LESS(Form.operator("<")),
    LESS_EQUAL(Form.operator("<=")),
    GREATER(Form.operator(">")),
    GREATER_EQUAL(Form.operator(">=")),
    AND(Form.operator("&&")),
    OR(Form.operator("||")),
    NOT(Form.operator("!")),
    NOT_NULL(Form.operator("!!")),
    DOT(Form.operator(".")),
    SAFE_DOT(Form.operator("?.")),
    ELVIS(Form.operator("?:")),
    QUESTION(Form.operator("?")),
    RANGE(Form.operator("..")),
    RANGE_UNTIL(Form.operator("..<")),
    ARROW(Form.operator("->")),

    LEFT_PAREN(Form.punctuation("(")),
    RIGHT_PAREN(Form.punctuation(")")),
    LEFT_BRACKET(Form.punctuation("[")),
    RIGHT_BRACKET(Form.punctuation("]")),
    LEFT_BRACE(Form.punctuation("{")),
    RIGHT_BRACE(Form.punctuation("}")),
    COMMA(Form.punctuation(",")),
    SEMICOLON(Form.punctuation(";")),
    COLON(Form.punctuation(":")),

    NAME(Form.NAME),
    INTEGER(Form.NUMBER),
    REAL(Form.NUMBER),
    CHARACTER(Form.varying(Highlight.STRING, "a character")),
    /** A whole string without templates. */
    STRING(Form.varying(Highlight.STRING, "a string")),
    /** A string up to its first template, with the dollar sign and any brace that open that. */
    STRING_HEAD(Form.varying(Highlight.STRING, "a string")),
    /** All that stands between two templates. */
    STRING_MIDDLE(Form.varying(Highlight.STRING, "the rest of a string")),
    /** All that follows the last template. */
    STRING_TAIL(Form.varying(Highlight.STRING, "the rest of a string")),
    COMMENT(Form.COMMENT),
    INVALID(Form.INVALID),
    END(Form.END);

    private final Form form;

    K0Token(Form form) {
        this.form = form;
    }

    @Override
    public Form form() {
        return form;
    }

    /** Whether this is in the FIRST set of expressions. */
    boolean startsExpression() {
        return switch (this) {
            case NAME, INTEGER, REAL, CHARACTER, STRING, STRING_HEAD, TRUE, FALSE, NULL, LEFT_PAREN, IF, WHEN -> true;
            case MINUS, NOT, NOT_NULL, PLUS, INCREMENT, DECREMENT -> true;
            default -> false;
        };
    }

    @Override
    public String toString() {
        return form.spelling().isEmpty() ? name() : form.spelling();
    }
}
