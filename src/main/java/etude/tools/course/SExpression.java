package etude.tools.course;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import etude.source.SyntaxNode;
import java.util.List;
import java.util.Map;

/** Writes the syntax tree of a simple program as the course's S-expression, without any blanks. */
final class SExpression {
    private static final Map<String, String> TYPES = Map.of("int", "IntType", "bool", "BoolType", "unit", "UnitType");

    private static final Map<String, String> OPERATORS = Map.ofEntries(
            entry("==", "Eq"),
            entry("<", "Less"),
            entry(">", "Gtr"),
            entry("<=", "LessEq"),
            entry(">=", "GtrEq"),
            entry("+", "Plus"),
            entry("-", "Minus"),
            entry("*", "Times"),
            entry("/", "Div"),
            entry("&&", "And"),
            entry("||", "Or"),
            entry("^^", "Xor"));

    private final StringBuilder out = new StringBuilder();

    private SExpression() {}

    /** Takes a tree of the 2021 edition that has no syntax errors. */
    static String of(SyntaxNode program) {
        SExpression writer = new SExpression();
        writer.node(program);
        return writer.out.toString();
    }

    private void node(SyntaxNode node) {
        List<SyntaxNode> parts = node.children();
        switch (node.label()) {
            case "Program", "Block" -> list("", parts);
            case "Function" -> function(node);
            case "Variable" -> list(name(node), parts);
            case "Type" -> out.append(requireNonNull(TYPES.get(node.detail())));
            case "Name" -> out.append(name(node));
            case "IntLiteral" -> out.append("IntLit(" + node.detail() + ")");
            case "Skip" -> out.append("Skip");
            case "Assign" -> list("Asgmt," + name(node), parts);
            case "Call" -> {
                out.append("[FunInvoc," + name(node) + ",");
                list("", parts);
                out.append(']');
            }
            case "Binary" -> list("BinOpExpr," + requireNonNull(OPERATORS.get(node.detail())), parts);
            case "If" -> list("IfStmt", parts);
            case "While" -> list("WhileLoop", parts);
            case "Repeat" -> list("RepeatLoop", List.of(node.child(1), node.child(0)));
            default -> throw new IllegalArgumentException("the 2021 edition has no " + node.label());
        }
    }

    private void function(SyntaxNode function) {
        out.append("[FunDecl," + name(function) + ",");
        node(function.child(0));
        out.append(',');
        list("", function.children("Variable"));
        out.append(',');
        node(function.children("Block").get(0));
        out.append(']');
    }

    /** A list of the nodes, after a {@code head} that may be empty. */
    private void list(String head, List<SyntaxNode> nodes) {
        out.append('[').append(head);
        String separator = head.isEmpty() ? "" : ",";
        for (SyntaxNode node : nodes) {
            out.append(separator);
            node(node);
            separator = ",";
        }
        out.append(']');
    }

    private static String name(SyntaxNode node) {
        return "Idfr(\"" + node.detail() + "\")";
    }
}
