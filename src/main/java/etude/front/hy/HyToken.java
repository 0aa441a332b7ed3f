package etude.front.hy;

import etude.front.scan.TokenKind;

/** The kinds of token in hy. */
enum HyToken implements TokenKind {
    FUN(Form.keyword("fun")),
    VAR(Form.keyword("var")),
    IF(Form.keyword("if")),
    THEN(Form.keyword("then")),
    ELSE(Form.keyword("else")),
    WHILE(Form.keyword("while")),
    DO(Form.keyword("do")),
    RETURN(Form.keyword("return")),
    BREAK(Form.keyword("break")),
    CONTINUE(Form.keyword("continue")),
    NEW(Form.keyword("new")),
    DELETE(Form.keyword("delete")),
    NOT(Form.keyword("not")),
    AND(Form.keyword("and")),
    OR(Form.keyword("or")),
    TRUE(Form.keyword("true")),
    FALSE(Form.keyword("false")),

    PLUS(Form.operator("+")),
    MINUS(Form.operator("-")),
    STAR(Form.operator("*")),
    SLASH(Form.operator("/")),
    PERCENT(Form.operator("%")),
    AMPERSAND(Form.operator("&")),
    ASSIGN(Form.operator("=")),
    EQUAL(Form.operator("==")),
    NOT_EQUAL(Form.operator("!=")),
    LESS(Form.operator("<")),
    LESS_EQUAL(Form.operator("<=")),
    GREATER(Form.operator(">")),
    GREATER_EQUAL(Form.operator(">=")),
    ARROW(Form.operator("=>")),
    LEFT_PAREN(Form.punctuation("(")),
    RIGHT_PAREN(Form.punctuation(")")),
    LEFT_BRACE(Form.punctuation("{")),
    RIGHT_BRACE(Form.punctuation("}")),
    COMMA(Form.punctuation(",")),
    SEMICOLON(Form.punctuation(";")),
    COLON(Form.punctuation(":")),

    NAME(Form.NAME),
    NUMBER(Form.NUMBER),
    COMMENT(Form.COMMENT),
    INVALID(Form.INVALID),
    END(Form.END);

    private final Form form;

    HyToken(Form form) {
        this.form = form;
    }

    @Override
    public Form form() {
        return form;
    }

    /** Whether this is in the FIRST set of expressions. */
    boolean startsExpression() {
        return switch (this) {
            case NUMBER, TRUE, FALSE, NAME, LEFT_PAREN, LEFT_BRACE, IF, WHILE, RETURN, BREAK, CONTINUE, NEW -> true;
            case MINUS, NOT, STAR, AMPERSAND, DELETE -> true;
            default -> false;
        };
    }
}
