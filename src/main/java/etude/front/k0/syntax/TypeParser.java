package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.DOT;
import static etude.front.k0.syntax.K0Token.GREATER;
import static etude.front.k0.syntax.K0Token.LEFT_PAREN;
import static etude.front.k0.syntax.K0Token.LESS;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.QUESTION;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.List;

/** The grammar of k0's types. */
abstract class TypeParser extends LineParser {
    TypeParser(Reporter reporter, List<Token<K0Token>> tokens) {
        super(reporter, tokens);
    }

    // type = ( name { "." name } | "Array" "<" type ">" ) [ "?" ]
    final TypeExpr type() {
        if (!at(NAME)) {
            Span found = current().span();
            return new TypeExpr.Missing(
                    fail(at(LEFT_PAREN) ? NotInK0.syntax(found, "a function type") : expected("a type")));
        }
        Span start = current().span();
        TypeExpr type;
        if (atArrayType()) {
            advance();
            type = new TypeExpr.ArrayOf(elementType(), since(start));
        } else {
            type = new TypeExpr.TypeName(new Identifier(qualifiedName(), since(start)), since(start));
        }
        return !atBreak() && accept(QUESTION) ? new TypeExpr.OrNull(type, since(start)) : type;
    }

    private boolean atArrayType() {
        return atWord(0, "Array") && kind(1) == LESS;
    }

    // "<" type ">"
    final TypeExpr elementType() {
        advance();
        if (atArrayType()) {
            return new TypeExpr.Missing(fail(NotInK0.nestedArray(current().span())));
        }
        TypeExpr element = type();
        expect(GREATER, "after the type of the elements");
        return element;
    }

    // name { "." name }
    final String qualifiedName() {
        StringBuilder name = new StringBuilder(declaredName("a package").text());
        while (kind(1) == NAME && accept(DOT)) {
            name.append('.').append(text(advance()));
        }
        return name.toString();
    }
}
