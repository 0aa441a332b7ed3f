package etude.front.scan;

import etude.source.Highlight;
import java.util.List;

/** A kind of token. Each language lists its kinds in an enum, from which the lexer learns its keywords and symbols. */
public interface TokenKind {
    String name();

    int ordinal();

    Form form();

    /** How the kinds of one category are written. */
    static List<String> spellings(List<? extends TokenKind> kinds, Highlight category) {
        return kinds.stream()
                .map(TokenKind::form)
                .filter(form -> form.category() == category)
                .map(Form::spelling)
                .toList();
    }

    /**
     * How the tokens of one kind look.
     *
     * @param spelling their text if they all have the same, and otherwise empty
     * @param description what a message calls one of them
     */
    record Form(Highlight category, String spelling, String description) {
        public static final Form NAME = varying(Highlight.NAME, "a name");
        public static final Form NUMBER = varying(Highlight.NUMBER, "a number");
        public static final Form COMMENT = varying(Highlight.COMMENT, "a comment");
        public static final Form INVALID = varying(Highlight.INVALID, "unreadable text");
        public static final Form END = varying(Highlight.PUNCTUATION, "the end of the file");

        public static Form keyword(String spelling) {
            return fixed(Highlight.KEYWORD, spelling);
        }

        public static Form typeName(String spelling) {
            return fixed(Highlight.TYPE, spelling);
        }

        public static Form operator(String spelling) {
            return fixed(Highlight.OPERATOR, spelling);
        }

        public static Form punctuation(String spelling) {
            return fixed(Highlight.PUNCTUATION, spelling);
        }

        public static Form varying(Highlight category, String description) {
            return new Form(category, "", description);
        }

        private static Form fixed(Highlight category, String spelling) {
            return new Form(category, spelling, "`" + spelling + "`");
        }

        public boolean isReservedWord() {
            return category == Highlight.KEYWORD || category == Highlight.TYPE;
        }
    }
}
