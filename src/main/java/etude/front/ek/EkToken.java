package etude.front.ek;

import etude.front.scan.TokenKind;
import etude.source.Highlight;

/** The kinds of token in ek. */
enum EkToken implements TokenKind {
    DEF(Form.keyword("def")),
    EXTERN(Form.keyword("extern")),
    RETURN(Form.keyword("return")),
    WHILE(Form.keyword("while")),
    IF(Form.keyword("if")),
    ELSE(Form.keyword("else")),
    PRINT(Form.keyword("print")),
    TRUE(Form.keyword("true")),
    FALSE(Form.keyword("false")),
    INT(Form.typeName("int")),
    CINT(Form.typeName("cint")),
    FLOAT(Form.typeName("float")),
    SFLOAT(Form.typeName("sfloat")),
    BOOL(Form.typeName("bool")),
    VOID(Form.typeName("void")),
    REF(Form.typeName("ref")),
    NOALIAS(Form.typeName("noalias")),

    PLUS(Form.operator("+")),
    MINUS(Form.operator("-")),
    STAR(Form.operator("*")),
    SLASH(Form.operator("/")),
    LESS(Form.operator("<")),
    GREATER(Form.operator(">")),
    EQUAL(Form.operator("==")),
    ASSIGN(Form.operator("=")),
    NOT(Form.operator("!")),
    AND(Form.operator("&&")),
    OR(Form.operator("||")),
    LEFT_PAREN(Form.punctuation("(")),
    RIGHT_PAREN(Form.punctuation(")")),
    LEFT_BRACE(Form.punctuation("{")),
    RIGHT_BRACE(Form.punctuation("}")),
    LEFT_BRACKET(Form.punctuation("[")),
    RIGHT_BRACKET(Form.punctuation("]")),
    COMMA(Form.punctuation(",")),
    SEMICOLON(Form.punctuation(";")),
    DOLLAR(Form.punctuation("$")),

    NAME(Form.NAME),
    INT_LITERAL(Form.NUMBER),
    FLOAT_LITERAL(Form.NUMBER),
    STRING(Form.varying(Highlight.STRING, "a string")),
    COMMENT(Form.COMMENT),
    INVALID(Form.INVALID),
    END(Form.END);

    private final Form form;

    EkToken(Form form) {
        this.form = form;
    }

    @Override
    public Form form() {
        return form;
    }

    boolean isType() {
        return form.category() == Highlight.TYPE;
    }
}
