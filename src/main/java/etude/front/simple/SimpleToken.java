package etude.front.simple;

import etude.front.scan.TokenKind;
import etude.source.Highlight;
import org.jspecify.annotations.Nullable;

/** The kinds of token in simple, each with the edition that has it unless both do. */
enum SimpleToken implements TokenKind {
    IF(Form.keyword("if")),
    THEN(Form.keyword("then")),
    ELSE(Form.keyword("else")),
    SKIP(Form.keyword("skip")),
    WHILE(Form.keyword("while")),
    DO(Form.keyword("do")),
    REPEAT(Form.keyword("repeat")),
    UNTIL(Form.keyword("until")),
    INT(Form.typeName("int")),
    BOOL(Form.typeName("bool")),
    UNIT(Form.typeName("unit")),
    ASSIGN(Form.operator(":=")),
    EQUAL(Form.operator("==")),
    LESS(Form.operator("<")),
    GREATER(Form.operator(">")),
    LESS_EQUAL(Form.operator("<=")),
    GREATER_EQUAL(Form.operator(">=")),
    PLUS(Form.operator("+")),
    MINUS(Form.operator("-")),
    STAR(Form.operator("*")),
    SLASH(Form.operator("/")),
    SEMICOLON(Form.punctuation(";")),
    COMMA(Form.punctuation(",")),
    LEFT_PAREN(Form.punctuation("(")),
    RIGHT_PAREN(Form.punctuation(")")),
    LEFT_BRACE(Form.punctuation("{")),
    RIGHT_BRACE(Form.punctuation("}")),
    NAME(Form.NAME),
    NUMBER(Form.NUMBER),
    INVALID(Form.INVALID),
    END(Form.END),

    DOUBLE_AMPERSAND(Form.operator("&&"), Edition.FIRST),
    DOUBLE_BAR(Form.operator("||"), Edition.FIRST),
    DOUBLE_CARET(Form.operator("^^"), Edition.FIRST),

    AMPERSAND(Form.operator("&"), Edition.LATER),
    BAR(Form.operator("|"), Edition.LATER),
    CARET(Form.operator("^"), Edition.LATER),
    TILDE(Form.operator("~"), Edition.LATER),
    TRUE(Form.keyword("true"), Edition.LATER),
    FALSE(Form.keyword("false"), Edition.LATER),
    PRINT(Form.keyword("print"), Edition.LATER),
    SPACE(Form.keyword("space"), Edition.LATER),
    NEWLINE(Form.keyword("newline"), Edition.LATER);

    private final Form form;
    private final @Nullable Edition onlyIn;

    SimpleToken(Form form) {
        this(form, null);
    }

    SimpleToken(Form form, @Nullable Edition onlyIn) {
        this.form = form;
        this.onlyIn = onlyIn;
    }

    @Override
    public Form form() {
        return form;
    }

    /** Whether this is in the FIRST set of expressions. */
    boolean startsExpression() {
        return switch (this) {
            case NAME, NUMBER, SKIP, LEFT_BRACE, LEFT_PAREN, IF, WHILE, REPEAT -> true;
            case TRUE, FALSE, MINUS, TILDE, PRINT, SPACE, NEWLINE -> true;
            default -> false;
        };
    }

    boolean isIn(Edition edition) {
        return onlyIn == null || onlyIn == edition;
    }

    boolean isType() {
        return form.category() == Highlight.TYPE;
    }

    /** Whether this is one of the words that are names in the first edition. */
    boolean isLaterKeyword() {
        return form.isReservedWord() && onlyIn == Edition.LATER;
    }

    /** The keyword of either edition that has this spelling, or else {@link #NAME}. */
    static SimpleToken ofWord(String word) {
        for (SimpleToken kind : values()) {
            if (kind.form.isReservedWord() && kind.form.spelling().equals(word)) {
                return kind;
            }
        }
        return NAME;
    }
}
