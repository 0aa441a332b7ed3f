package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.*;

import etude.front.parse.OperatorTable;
import etude.front.parse.Parser;
import etude.front.scan.Token;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The grammar of k0, by recursive descent: one method for each rule, from files down through types and statements to
 * expressions. {@link K0Recovery} handles the errors.
 *
 * <p>A line break is no token. Wherever a statement could end, the grammar asks whether the next token is {@linkplain
 * #onLine on the line}, and elsewhere it does not care.
 */
public final class K0Parser extends Parser<K0Token, K0Recovery> {
    private static final OperatorTable<K0Token, Operator> OPERATORS = new OperatorTable<>(Operator.values());
    private static final Set<String> BASIC_TYPES =
            Set.of("Byte", "Short", "Int", "Long", "Float", "Double", "Boolean", "Char", "String");

    private final List<Decl.Import> imports = new ArrayList<>();
    private final List<Stmt.Declaration> globals = new ArrayList<>();
    private final List<Decl.Function> functions = new ArrayList<>();
    private boolean breaksMatter = true;

    public K0Parser(TokenStream<K0Token> tokens) {
        super(tokens, new K0Recovery(tokens));
    }

    // Files and functions

    // file = { import } { topLevel }
    public Decl.Program program() {
        while (at(IMPORT)) {
            recovery.synchronizeAfter(this::importLine);
        }
        while (!atEnd()) {
            recovery.synchronizeAfter(this::topLevel);
        }
        return new Decl.Program(imports, globals, functions, wholeProgram());
    }

    // import = "import" qualifiedName [ ".*" ] END
    private void importLine() {
        Span start = expect(IMPORT).span();
        String name = qualifiedName();
        if (accept(DOT)) {
            expect(STAR, "or a name");
            name += ".*";
        }
        imports.add(new Decl.Import(name, since(start)));
        endOfStatement();
    }

    // topLevel = function | decl END | ";"
    private void topLevel() {
        switch (kind()) {
            case FUN -> functions.add(function());
            case CONST, VAL, VAR -> {
                globals.add(declaration());
                endOfStatement();
            }
            case SEMICOLON -> advance();
            default -> recovery.notADeclaration();
        }
    }

    private record Heading(
            Identifier name,
            List<Decl.Parameter> parameters,
            @Nullable TypeExpr result) {}

    // function = "fun" heading block
    private Decl.Function function() {
        Span start = expect(FUN).span();
        Heading heading = recovery.synchronizeOnBlock(this::heading);
        Expr.Block body = at(ASSIGN) ? recovery.expressionBody(heading.result(), this) : block();
        return new Decl.Function(heading.name(), heading.parameters(), heading.result(), body, since(start));
    }

    // heading = name "(" [ parameter { "," parameter } [ "," ] ] ")" [ ":" resultType ]
    private Heading heading() {
        Identifier name = declaredName("a function");
        List<Decl.Parameter> parameters = parenthesizedList("and the parameters", this::parameter);
        TypeExpr result = accept(COLON) ? resultType() : null;
        return new Heading(name, parameters, recovery.checkEndOfHeading(result));
    }

    // parameter = name ":" type
    private Decl.Parameter parameter() {
        Identifier name = declaredName("a parameter");
        expect(COLON, "and the parameter's type");
        Decl.Parameter parameter = new Decl.Parameter(name, type(), since(name.span()));
        recovery.synchronizeAfterParameter();
        return parameter;
    }

    // Types

    // resultType = [ "static" ] type
    private TypeExpr resultType() {
        if (atWord("static") && kind(1) == NAME) {
            advance();
        }
        return type();
    }

    // type = ( qualifiedName | "Array" elementType ) [ "?" ]
    private TypeExpr type() {
        if (!at(NAME)) {
            return recovery.missingType();
        }
        Span start = current().span();
        TypeExpr type;
        if (atArrayType()) {
            advance();
            type = new TypeExpr.ArrayOf(elementType(), since(start));
        } else {
            type = new TypeExpr.TypeName(new Identifier(qualifiedName(), since(start)), since(start));
        }
        return acceptOnLine(QUESTION) ? new TypeExpr.OrNull(type, since(start)) : type;
    }

    private boolean atArrayType() {
        return atWord("Array") && kind(1) == LESS;
    }

    // elementType = "<" type ">"
    private TypeExpr elementType() {
        expect(LESS);
        if (atArrayType()) {
            return recovery.nestedArrayType();
        }
        TypeExpr element = type();
        expect(GREATER, "after the type of the elements");
        return element;
    }

    // qualifiedName = name { "." name }
    private String qualifiedName() {
        StringBuilder name = new StringBuilder(declaredName("a package").text());
        while (kind(1) == NAME && accept(DOT)) {
            name.append('.').append(text(advance()));
        }
        return name.toString();
    }

    // Statements

    // block = "{" { blockItem } "}"
    private Expr.Block block() {
        Span start = at(LEFT_BRACE) ? current().span() : gap();
        return new Expr.Block(enclosed(LEFT_BRACE, RIGHT_BRACE, "and the body", this::blockItems), since(start));
    }

    private List<Stmt> blockItems() {
        List<Stmt> statements = new ArrayList<>();
        while (!atEndOfBlock()) {
            recovery.synchronizeAfter(() -> blockItem(statements));
        }
        return statements;
    }

    private boolean atEndOfBlock() {
        return at(RIGHT_BRACE) || atEnd() || recovery.atMissingClosingBrace();
    }

    // blockItem = stmt END | ";"
    private void blockItem(List<Stmt> statements) {
        switch (kind()) {
            case SEMICOLON -> advance();
            case FUN -> localFunction();
            default -> {
                statements.add(statement());
                endOfStatement();
            }
        }
    }

    // END = ";" | a line break | nothing, before "}" or the end of the file
    private void endOfStatement() {
        if (!atStartOfLine() && !at(RIGHT_BRACE) && !atEnd()) {
            expect(SEMICOLON, "or a line break");
        } else {
            accept(SEMICOLON);
        }
    }

    // stmt = decl | assignment | jump | while | do | for | expr
    private Stmt statement() {
        recovery.skipLocalConst();
        return switch (kind()) {
            case VAL, VAR -> declaration();
            case RETURN, BREAK, CONTINUE -> jump();
            case WHILE -> whileLoop();
            case DO -> doLoop();
            case FOR -> forLoop();
            // No operator may follow these two when they start a statement.
            case IF -> conditional();
            case WHEN -> when();
            default -> assignmentOrExpression();
        };
    }

    // decl = ( [ "const" ] "val" | "var" ) item { "," item }
    private Stmt.Declaration declaration() {
        Token<K0Token> keyword = advance();
        if (keyword.kind() == CONST) {
            expect(VAL, "after `const`");
        }
        List<Stmt.Item> items = new ArrayList<>();
        do {
            items.add(item());
        } while (accept(COMMA));
        return new Stmt.Declaration(keyword.kind(), keyword.span(), items, since(keyword.span()));
    }

    // item = name [ ":" type ] [ "=" expr ] | name ":" "Array" elementType sizeAndElement
    private Stmt.Item item() {
        Identifier name = declaredName("a variable");
        TypeExpr type = accept(COLON) ? type() : null;
        Expr initializer = null;
        if (type instanceof TypeExpr.ArrayOf && onLine(LEFT_PAREN)) {
            initializer = sizeAndElement(null, current().span());
        } else if (accept(ASSIGN)) {
            initializer = expression();
        }
        return new Stmt.Item(name, type, initializer, since(name.span()));
    }

    // assignment = postfix ( "=" | "+=" | "-=" ) expr
    private Stmt assignmentOrExpression() {
        Expr target = expression();
        if (!target.isPostfix() || !(onLine(ASSIGN) || onLine(PLUS_ASSIGN) || onLine(MINUS_ASSIGN))) {
            return target;
        }
        Operator operator = at(ASSIGN) ? null : at(PLUS_ASSIGN) ? Operator.ADD : Operator.SUBTRACT;
        return new Stmt.Assign(target, operator, advance().span(), expression(), since(target.span()));
    }

    private boolean atJump() {
        return at(RETURN) || at(BREAK) || at(CONTINUE);
    }

    // jump = "return" [ expr ] | "break" | "continue"
    private Expr jump() {
        Token<K0Token> keyword = advance();
        if (keyword.kind() != RETURN) {
            return keyword.kind() == BREAK ? new Expr.Break(keyword.span()) : new Expr.Continue(keyword.span());
        }
        boolean hasValue = (kind().startsExpression() && !atStartOfLine()) || tokens.isNearInvalidText();
        return new Expr.Return(hasValue ? nested(keyword, this::expression) : null, since(keyword.span()));
    }

    // while = "while" condition body
    private Stmt whileLoop() {
        Span start = expect(WHILE).span();
        Expr condition = recovery.synchronizeOnBlock(this::condition);
        return new Stmt.While(condition, body(), since(start));
    }

    // do = "do" body "while" condition
    private Stmt doLoop() {
        Span start = expect(DO).span();
        Expr.Block body = body();
        expect(WHILE, "after the body of `do`");
        return new Stmt.DoWhile(body, condition(), since(start));
    }

    private record ForHeading(Identifier variable, @Nullable TypeExpr type, Expr.Range range) {}

    // for = "for" "(" forHeading ")" body
    private Stmt forLoop() {
        Span start = expect(FOR).span();
        ForHeading heading =
                recovery.synchronizeOnBlock(() -> enclosed(LEFT_PAREN, RIGHT_PAREN, "after `for`", this::forHeading));
        return new Stmt.For(heading.variable(), heading.type(), heading.range(), body(), since(start));
    }

    // forHeading = name [ ":" type ] "in" range
    private ForHeading forHeading() {
        recovery.refuseCountingLoop();
        Identifier variable = declaredName("the loop's variable");
        TypeExpr type = accept(COLON) ? type() : null;
        expect(IN, "and a range");
        return new ForHeading(variable, type, range());
    }

    // condition = "(" expr ")"
    private Expr condition() {
        return recovery.atBareCondition() ? recovery.bareCondition(this) : parenthesized("around the condition");
    }

    // body = block, where Kotlin would also take a single statement
    private Expr.Block body() {
        return recovery.atBodyWithoutBraces() ? recovery.bodyWithoutBraces(this) : block();
    }

    // if = "if" condition body [ "else" ( body | if ) ]
    private Expr conditional() {
        Span start = current().span();
        List<Expr.Branch> branches = new ArrayList<>();
        boolean hasElse;
        do {
            Span keyword = expect(IF).span();
            Expr condition = recovery.synchronizeOnBlock(this::condition);
            branches.add(new Expr.Branch(List.of(condition), body(), since(keyword)));
            // `else ->` is the last branch of a `when` around this `if`.
            hasElse = kind(1) != ARROW && accept(ELSE);
        } while (hasElse && at(IF));
        return new Expr.If(branches, hasElse ? body() : null, since(start));
    }

    // when = "when" [ "(" expr ")" ] "{" branches "}"
    private Expr when() {
        Span start = expect(WHEN).span();
        Expr subject = at(LEFT_PAREN) ? recovery.synchronizeOnBlock(() -> parenthesized("")) : null;
        List<Expr.Branch> branches =
                enclosed(LEFT_BRACE, RIGHT_BRACE, "and the branches", () -> branches(subject != null));
        int last = branches.size() - 1;
        Expr.Block otherwise = last >= 0 && branches.get(last).tests().isEmpty()
                ? branches.remove(last).body()
                : null;
        return new Expr.When(subject, branches, otherwise, since(start));
    }

    // branches = { branch END }, of which only the last may be for "else"
    private List<Expr.Branch> branches(boolean hasSubject) {
        List<Expr.Branch> branches = new ArrayList<>();
        while (!atEndOfBlock()) {
            recovery.refuseBranchAfterElse(branches);
            recovery.synchronizeAfter(() -> {
                branches.add(branch(hasSubject));
                endOfStatement();
            });
        }
        return branches;
    }

    // branch = ( test { "," test } | "else" ) "->" ( block | stmt )
    private Expr.Branch branch(boolean hasSubject) {
        Span start = current().span();
        List<Expr> tests = new ArrayList<>();
        if (!accept(ELSE)) {
            do {
                tests.add(withBreaks(false, () -> test(hasSubject)));
            } while (hasSubject && accept(COMMA));
            recovery.refuseListOfConditions();
        }
        expect(ARROW, "and what the branch does");
        return new Expr.Branch(tests, at(LEFT_BRACE) ? block() : statementAsBlock(), since(start));
    }

    // test = expr | "in" range
    private Expr test(boolean hasSubject) {
        return hasSubject && accept(IN) ? range() : expression();
    }

    Expr.Block statementAsBlock() {
        Stmt statement = nested(previous(), this::statement);
        return new Expr.Block(List.of(statement), statement.span());
    }

    // An error production: blockItem = function
    private void localFunction() {
        recovery.refuse(NotInK0.localFunction(current().span()));
        reporter.suppressUndefinedNames(nested(current(), this::function).name().span());
    }

    // Expressions

    // expr     = and { "||" and }
    // and      = equality { "&&" equality }
    // equality = order { ( "==" | "!=" | "===" | "!==" ) order }
    // order    = member { ( "<" | ">" | "<=" | ">=" ) member }
    Expr expression() {
        return binary(OPERATORS, 1, this::member, K0Parser::operation);
    }

    private static Expr operation(Expr left, Operator operator, Span symbol, Expr right) {
        return new Expr.Binary(left, operator, symbol, right, left.span().to(right.span()));
    }

    // member = elvis [ "in" range ]
    // elvis  = sum { "?:" ( sum | jump ) }
    private Expr member() {
        Expr left = sum();
        while (accept(ELVIS)) {
            left = new Expr.Elvis(left, atJump() ? jump() : sum(), since(left.span()));
        }
        return acceptOnLine(IN) ? new Expr.In(left, range(), since(left.span())) : left;
    }

    // range = sum ( ".." | "..<" ) sum
    private Expr.Range range() {
        Expr from = sum();
        K0Token operator = at(RANGE_UNTIL) ? RANGE_UNTIL : RANGE;
        if (!accept(operator)) {
            recovery.notARange(from);
        }
        Expr to = sum();
        if (onLine(NAME)) {
            recovery.refuseStep();
        }
        return new Expr.Range(from, operator, to, since(from.span()));
    }

    // sum     = product { ( "+" | "-" ) product }
    // product = prefix { ( "*" | "/" | "%" ) prefix }
    private Expr sum() {
        return binary(OPERATORS, Operator.ADD.level(), this::prefix, K0Parser::operation);
    }

    // prefix = ( "-" | "!" | "!!" ) prefix | cast | postfix
    private Expr prefix() {
        Span start = current().span();
        return switch (kind()) {
            case MINUS -> new Expr.Negate(operand(), since(start));
            case NOT -> new Expr.Not(operand(), since(start));
            case NOT_NULL -> new Expr.Not(new Expr.Not(operand(), since(start)), since(start));
            case PLUS, INCREMENT, DECREMENT -> refusedPrefix(start);
            default -> atCast() ? cast() : postfix();
        };
    }

    /** Consumes a prefix operator, and parses what it applies to. */
    private Expr operand() {
        return nested(advance(), this::prefix);
    }

    // An error production: prefix = ( "+" | "++" | "--" ) prefix
    private Expr refusedPrefix(Span start) {
        recovery.refuse(NotInK0.prefixOperator(current()));
        return new Expr.Parenthesized(operand(), since(start));
    }

    private boolean atCast() {
        return at(LEFT_PAREN) && kind(2) == RIGHT_PAREN && BASIC_TYPES.contains(text(tokens.peek(1)));
    }

    // cast = "(" basic ")" prefix
    private Expr cast() {
        Span start = expect(LEFT_PAREN).span();
        return new Expr.Cast(identifier(advance()), operand(), since(start));
    }

    // postfix = primary { arguments | "[" expr "]" | ( "." | "?." ) name | "++" | "--" | "!!" }
    private Expr postfix() {
        Expr expr = primary();
        Span start = expr.span();
        while (true) {
            if (at(DOT) || at(SAFE_DOT)) {
                Token<K0Token> dot = advance();
                expr = new Expr.Member(expr, dot.kind(), dot.span(), declaredName("a member"), since(start));
            } else if (onLine(LEFT_PAREN)) {
                expr = new Expr.Call(expr, parenthesizedList("", this::argument), since(start));
            } else if (onLine(LEFT_BRACKET)) {
                expr = new Expr.Index(expr, enclosed(LEFT_BRACKET, RIGHT_BRACKET, "", this::expression), since(start));
            } else if (onLine(INCREMENT) || onLine(DECREMENT)) {
                expr = new Expr.Increment(expr, advance().kind(), since(start));
            } else if (onLine(NOT_NULL)) {
                expr = new Expr.NotNull(expr, start.to(advance().span()));
            } else {
                return expr;
            }
        }
    }

    private Expr argument() {
        return at(NAME) && kind(1) == ASSIGN ? recovery.namedArgument() : expression();
    }

    // primary = literal | string | name | array | "(" expr ")" | if | when
    private Expr primary() {
        Span start = current().span();
        if (recovery.followsUnreadableOperand()) {
            return missing("an expression");
        }
        return switch (kind()) {
            case INTEGER ->
                new Expr.IntLiteral(LiteralValues.integer(text(advance())).orElseThrow(), start);
            case REAL -> new Expr.RealLiteral(LiteralValues.real(text(advance())), start);
            case CHARACTER ->
                new Expr.CharLiteral(LiteralValues.unescape(text(advance())).charAt(1), start);
            case TRUE, FALSE -> new Expr.BoolLiteral(advance().kind() == TRUE, start);
            case NULL -> new Expr.NullLiteral(advance().span());
            case STRING, STRING_HEAD -> string();
            case NAME -> atArray() ? array() : name();
            case LEFT_PAREN -> new Expr.Parenthesized(parenthesized(""), since(start));
            case IF -> conditional();
            case WHEN -> when();
            case LEFT_BRACE -> recovery.lambda(start);
            default -> missing("an expression");
        };
    }

    private Expr name() {
        return new Expr.Name(identifier(advance()), previous().span());
    }

    // "(" expr ")"
    private Expr parenthesized(String where) {
        return enclosed(LEFT_PAREN, RIGHT_PAREN, where, this::expression);
    }

    // string = STRING | STRING_HEAD template { STRING_MIDDLE template } STRING_TAIL
    private Expr string() {
        Token<K0Token> first = advance();
        boolean isRaw = text(first).startsWith(K0Lexer.RAW_QUOTE);
        Expr head = LiteralValues.text(first, isRaw, false, reporter.source());
        if (first.kind() == STRING) {
            return head;
        }
        List<Expr> parts = new ArrayList<>(List.of(head));
        do {
            boolean hasBraces = text(previous()).endsWith("{");
            parts.add(hasBraces ? nested(first, () -> withBreaks(false, this::expression)) : templateName());
            if (!accept(STRING_MIDDLE) && !accept(STRING_TAIL)) {
                return missing("`}` to end the template");
            }
            parts.add(LiteralValues.text(previous(), isRaw, hasBraces, reporter.source()));
        } while (previous().kind() == STRING_MIDDLE);
        parts.removeIf(
                part -> part instanceof Expr.StringLiteral text && text.value().isEmpty());
        return new Expr.Template(parts, since(first.span()));
    }

    private Expr templateName() {
        return at(NAME) ? name() : missing("a name after `$`");
    }

    private boolean atArray() {
        return atWord("Array") && (kind(1) == LEFT_PAREN || kind(1) == LESS);
    }

    // array = "Array" [ elementType ] sizeAndElement
    private Expr array() {
        Span start = advance().span();
        return sizeAndElement(at(LESS) ? elementType() : null, start);
    }

    // sizeAndElement = "(" expr ")" "{" expr "}"
    private Expr sizeAndElement(@Nullable TypeExpr elementType, Span start) {
        Expr size = parenthesized("and the size of the array");
        Expr element = enclosed(LEFT_BRACE, RIGHT_BRACE, "and the value of the elements", this::element);
        recovery.refuseNestedArray(element);
        return new Expr.NewArray(elementType, size, element, since(start));
    }

    private Expr element() {
        return at(NAME) && kind(1) == ARROW
                ? recovery.lambda(current().span().to(tokens.peek(1).span()))
                : expression();
    }

    private Expr missing(String what) {
        return new Expr.Missing(recovery.expected(what));
    }

    // Brackets and line breaks

    // "(" [ element { "," element } [ "," ] ] ")"
    private <T> List<T> parenthesizedList(String where, Supplier<T> element) {
        return enclosed(LEFT_PAREN, RIGHT_PAREN, where, () -> {
            List<T> elements = new ArrayList<>();
            boolean goesOn = !recovery.isPanicking();
            while (goesOn && !at(RIGHT_PAREN)) {
                elements.add(element.get());
                goesOn = accept(COMMA);
            }
            recovery.checkEndOfList();
            return elements;
        });
    }

    /** Applies a rule between two brackets, where line breaks matter only if they are braces. */
    private <T> T enclosed(K0Token left, K0Token right, String where, Supplier<T> rule) {
        Token<K0Token> opener = left == LEFT_BRACE && atStartOfLine() ? open(left, right, where) : expect(left, where);
        if (recovery.isPanicking()) {
            return rule.get();
        }
        T result = nested(opener, () -> withBreaks(left == LEFT_BRACE, rule));
        close(right, opener);
        recovery.noteIfLeftOpen(left);
        return result;
    }

    /** Applies a rule in a place where line breaks do or do not {@code matter}. */
    private <T> T withBreaks(boolean matter, Supplier<T> rule) {
        boolean outside = breaksMatter;
        breaksMatter = matter;
        T result = rule.get();
        breaksMatter = outside;
        return result;
    }

    /** Whether a line break in front of the next token ends a statement that could end there. */
    private boolean atBreak() {
        return breaksMatter && atStartOfLine();
    }

    private boolean onLine(K0Token kind) {
        return at(kind) && !atBreak();
    }

    private boolean acceptOnLine(K0Token kind) {
        return onLine(kind) && accept(kind);
    }

    @Override
    protected boolean continuesExpression() {
        return at(AND) || at(OR) || !atBreak();
    }

    private boolean atWord(String word) {
        return at(NAME) && text(current()).equals(word);
    }
}
