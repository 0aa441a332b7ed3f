package etude.front.simple;

import static etude.front.simple.SimpleToken.ASSIGN;
import static etude.front.simple.SimpleToken.BOOL;
import static etude.front.simple.SimpleToken.DO;
import static etude.front.simple.SimpleToken.ELSE;
import static etude.front.simple.SimpleToken.IF;
import static etude.front.simple.SimpleToken.INT;
import static etude.front.simple.SimpleToken.LEFT_BRACE;
import static etude.front.simple.SimpleToken.LEFT_PAREN;
import static etude.front.simple.SimpleToken.NAME;
import static etude.front.simple.SimpleToken.REPEAT;
import static etude.front.simple.SimpleToken.RIGHT_BRACE;
import static etude.front.simple.SimpleToken.SEMICOLON;
import static etude.front.simple.SimpleToken.THEN;
import static etude.front.simple.SimpleToken.UNIT;
import static etude.front.simple.SimpleToken.UNTIL;
import static etude.front.simple.SimpleToken.WHILE;
import static etude.source.diagnostic.Wording.quote;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The grammar of simple's blocks, local variables and control flow. After an error it resumes at the next item. */
abstract class SimpleBlockParser extends SimpleExpressionParser {
    private static final Set<SimpleToken> ANCHORS = EnumSet.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE, INT, BOOL, UNIT);

    SimpleBlockParser(Reporter reporter, List<Token<SimpleToken>> tokens, Edition edition) {
        super(reporter, tokens, edition);
    }

    // body = "{" { local ";" } exp { ";" exp } "}", with locals only in the later edition
    final Expr.Block body() {
        Token<SimpleToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and the function's body");
        List<Expr> items = new ArrayList<>();
        boolean goesOn = true;
        while (goesOn && atLocal()) {
            items.add(local());
            goesOn = separator();
        }
        if (!items.isEmpty() && !goesOn && at(RIGHT_BRACE) && !reporter.isDamaged(gap())) {
            complain(expected("`;` and an expression").help("a body ends with an expression, which is its result"));
        } else if (goesOn) {
            items.add(item());
            remainingItems(items);
        }
        return closedBlock(opener, items);
    }

    private boolean atLocal() {
        return kind().isType() && !atHeading();
    }

    // local = variable ":=" exp
    private Expr local() {
        Decl.Variable variable = variable("a variable");
        requireLaterEdition(variable.span(), SimpleHabits.LOCALS);
        Expr initializer = at(ASSIGN) || atLoneEqualsSign()
                ? tail(assignmentSymbol(), Place.ELSEWHERE)
                : new Expr.Missing(fail(expected("`:=` and the variable's first value")));
        return new Expr.Local(variable, initializer, since(variable.span()));
    }

    // variable = type IDENT
    final Decl.Variable variable(String role) {
        Decl.Type type = type();
        return new Decl.Variable(type, declaredName(role), since(type.span()));
    }

    // type = "int" | "bool" | "unit"
    final Decl.Type type() {
        if (kind().isType()) {
            return new Decl.Type(SimpleType.valueOf(kind().name()), advance().span());
        }
        Diagnostic error = expected("`int`, `bool` or `unit`");
        if (!at(NAME)) {
            return new Decl.Type(SimpleType.UNKNOWN, fail(error));
        }
        boolean isMisspelt = kind(1) == NAME;
        complain(
                isMisspelt
                        ? SimpleHabits.typeName(error, text(current()))
                        : SimpleHabits.untyped(error, text(current())));
        return new Decl.Type(SimpleType.UNKNOWN, isMisspelt ? advance().span() : gap());
    }

    // block = "{" exp { ";" exp } "}"
    private Expr.Block block() {
        if (!at(LEFT_BRACE) && !atLeftOutBrace()) {
            return withoutBraces();
        }
        // The arms of an `else { if` chain stand side by side, however many there are.
        boolean isNextArm = previous().kind() == ELSE && kind(1) == IF;
        Token<SimpleToken> opener = open(LEFT_BRACE, RIGHT_BRACE, "and a block");
        List<Expr> items = new ArrayList<>();
        items.add(isNextArm ? item() : nested(opener, this::item));
        if (!at(RIGHT_BRACE)) {
            nested(opener, () -> remainingItems(items));
        }
        return closedBlock(opener, items);
    }

    final boolean atLeftOutBrace() {
        return lacksOpener(LEFT_BRACE, RIGHT_BRACE) && (atExpression() || atLocal());
    }

    // { ";" exp }
    private List<Expr> remainingItems(List<Expr> items) {
        while (separator()) {
            items.add(item());
        }
        return items;
    }

    private Expr.Block closedBlock(Token<SimpleToken> opener, List<Expr> items) {
        close(RIGHT_BRACE, opener);
        return new Expr.Block(items, since(opener.span()));
    }

    private Expr item() {
        if (!atLocal()) {
            return expression(Place.ITEM);
        }
        Span type = current().span();
        Expr local = local();
        if (edition == Edition.LATER) {
            reporter.report(SimpleHabits.misplacedLocal(type));
        }
        return local;
    }

    /** Steps over the {@code ;} behind an item, or recovers from an error in it, and tells whether another follows. */
    private boolean separator() {
        boolean isLeftOut =
                (atExpression() || atLocal()) && (atStartOfLine() || previous().kind() == RIGHT_BRACE);
        if (!isFrozen() && !atEndOfBlock()) {
            expectOrInsert(SEMICOLON, "or `}`", isLeftOut);
            if (at(RIGHT_BRACE)) {
                reportSlip(SimpleHabits.needlessSemicolon(previous().span(), "a block cannot end with `;`")
                        .label("`;` only stands between two expressions"));
            }
        }
        if (isFrozen()) {
            skipToNextItem();
        }
        return !atEndOfBlock();
    }

    /** In a file that is short of a closing brace, a heading, {@code else} or {@code until} shows where. */
    private boolean atEndOfBlock() {
        boolean followsBlock = (at(ELSE) || at(UNTIL)) && count(LEFT_BRACE) > count(RIGHT_BRACE);
        return at(RIGHT_BRACE) || atEnd() || (kind().isType() && atHeading()) || followsBlock;
    }

    final boolean atHeading() {
        return kind(1) == NAME && kind(2) == LEFT_PAREN;
    }

    /** A block on the way is parsed rather than skipped, for the sake of its own syntax errors. */
    private void skipToNextItem() {
        skipTo(ANCHORS);
        while (at(LEFT_BRACE)) {
            block();
            skipTo(ANCHORS);
        }
        accept(SEMICOLON);
    }

    private Expr.Block withoutBraces() {
        Token<SimpleToken> keyword = previous();
        Diagnostic error = expected("`{` after " + quote(text(keyword)));
        if (!atExpression()) {
            return missingBlock(fail(error));
        }
        boolean isConditional = at(IF);
        Expr only = isConditional && keyword.kind() == ELSE ? expression() : tail(keyword, Place.ELSEWHERE);
        boolean endsHere = isConditional || at(ELSE) || at(UNTIL) || at(RIGHT_BRACE);
        reportSlip(SimpleHabits.missingBraces(error, only.span(), endsHere));
        return new Expr.Block(List.of(only), only.span());
    }

    static Expr.Block missingBlock(Span gap) {
        return new Expr.Block(List.of(new Expr.Missing(gap)), gap);
    }

    @Override
    Expr compound(Place place) {
        return switch (kind()) {
            case IF -> conditional();
            case WHILE -> whileLoop();
            case REPEAT -> repeatLoop(place);
            default -> block();
        };
    }

    // conditional = "if" exp "then" block "else" block
    private Expr conditional() {
        Token<SimpleToken> keyword = advance();
        Expr condition = tail(keyword, Place.ELSEWHERE);
        endCondition(THEN, ANCHORS, at(LEFT_BRACE));
        Expr.Block then = block();
        if (at(SEMICOLON) && kind(1) == ELSE) {
            reportSlip(SimpleHabits.needlessSemicolon(advance().span(), "no `;` comes before `else`"));
        }
        Expr.Block otherwise = accept(ELSE) ? block() : withoutElse(keyword, then);
        return new Expr.If(condition, then, otherwise, since(keyword.span()));
    }

    private Expr.Block withoutElse(Token<SimpleToken> keyword, Expr.Block then) {
        complain(SimpleHabits.missingElse(expected("`else`"), keyword.span(), then));
        return missingBlock(gap());
    }

    // while = "while" exp "do" block
    private Expr whileLoop() {
        Token<SimpleToken> keyword = advance();
        Expr condition = tail(keyword, Place.ELSEWHERE);
        endCondition(DO, ANCHORS, at(LEFT_BRACE));
        return new Expr.While(condition, block(), since(keyword.span()));
    }

    // repeat = "repeat" block "until" exp
    private Expr repeatLoop(Place place) {
        Token<SimpleToken> keyword = advance();
        Expr.Block body = block();
        expect(UNTIL, "and the condition that ends the loop");
        return new Expr.Repeat(body, tail(keyword, place), since(keyword.span()));
    }
}
