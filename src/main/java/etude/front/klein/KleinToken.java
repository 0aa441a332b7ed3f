package etude.front.klein;

import etude.front.scan.TokenKind;

/** The kinds of token in Klein. */
enum KleinToken implements TokenKind {
    FUNCTION(Form.keyword("function")),
    PRINT(Form.keyword("print")),
    IF(Form.keyword("if")),
    THEN(Form.keyword("then")),
    ELSE(Form.keyword("else")),
    NOT(Form.keyword("not")),
    AND(Form.keyword("and")),
    OR(Form.keyword("or")),
    TRUE(Form.keyword("true")),
    FALSE(Form.keyword("false")),
    INTEGER(Form.typeName("integer")),
    BOOLEAN(Form.typeName("boolean")),

    PLUS(Form.operator("+")),
    MINUS(Form.operator("-")),
    STAR(Form.operator("*")),
    SLASH(Form.operator("/")),
    LESS(Form.operator("<")),
    EQUAL(Form.operator("=")),
    LEFT_PAREN(Form.punctuation("(")),
    RIGHT_PAREN(Form.punctuation(")")),
    COMMA(Form.punctuation(",")),
    COLON(Form.punctuation(":")),

    NAME(Form.NAME),
    NUMBER(Form.NUMBER),
    COMMENT(Form.COMMENT),
    INVALID(Form.INVALID),
    END(Form.END);

    private final Form form;

    KleinToken(Form form) {
        this.form = form;
    }

    @Override
    public Form form() {
        return form;
    }
}
