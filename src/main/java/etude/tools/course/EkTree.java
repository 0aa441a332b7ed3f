package etude.tools.course;

import static java.util.Objects.requireNonNull;

import etude.source.SyntaxNode;
import etude.tools.course.Yaml.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The syntax tree of an accepted ek program, with the node names and the keys of the course's sample files. */
final class EkTree {
    private static final Map<String, String> OPERATORS = Map.of(
            "+", "add", "-", "sub", "*", "mul", "/", "div", "<", "lt", ">", "gt", "==", "eq", "&&", "and", "||", "or");

    private EkTree() {}

    static Mapping program(SyntaxNode program) {
        Mapping yaml = named("prog");
        addList(yaml, "funcs", "funcs", "funcs", program.children("Function"), EkTree::function);
        return addList(yaml, "externs", "externs", "externs", program.children("Extern"), EkTree::extern);
    }

    private static Mapping extern(SyntaxNode extern) {
        List<SyntaxNode> types = extern.children().subList(1, extern.children().size());
        return addList(heading("extern", extern), "tdecls", "tdecls", "types", types, EkTree::type);
    }

    private static Mapping function(SyntaxNode function) {
        Mapping yaml = heading("func", function)
                .with("blk", statement(function.children("Block").get(0)));
        return addList(yaml, "vdecls", "vdecls", "vars", function.children("Variable"), EkTree::declaration);
    }

    private static Mapping heading(String name, SyntaxNode function) {
        return named(name).with("ret_type", type(function.child(0))).with("globid", Yaml.word(function.detail()));
    }

    private static Mapping declaration(SyntaxNode variable) {
        return new Mapping()
                .with("node", "vdecl")
                .with("type", type(variable.child(0)))
                .with("var", "$" + variable.detail());
    }

    private static Yaml type(SyntaxNode type) {
        return new Yaml.Scalar(type.detail());
    }

    private static Mapping statement(SyntaxNode node) {
        return switch (node.label()) {
            case "Block" -> addList(named("blk"), "contents", "stmts", "stmts", node.children(), EkTree::statement);
            case "Declare" ->
                named("vardeclstmt").with("vdecl", declaration(node.child(0))).with("exp", expression(node.child(1)));
            case "Evaluate" -> named("expstmt").with("exp", expression(node.child(0)));
            case "Print" -> named("print").with("exp", expression(node.child(0)));
            case "PrintString" -> named("printslit").with("string", Yaml.quoted(node.detail()));
            case "Return" ->
                node.children().isEmpty() ? named("ret") : named("ret").with("exp", expression(node.child(0)));
            case "While" -> guarded("while", node);
            case "If" ->
                node.children().size() == 2
                        ? guarded("if", node)
                        : guarded("if", node).with("else_stmt", statement(node.child(2)));
            default -> throw new IllegalArgumentException("not a statement: " + node.label());
        };
    }

    private static Mapping guarded(String name, SyntaxNode node) {
        return named(name).with("cond", expression(node.child(0))).with("stmt", statement(node.child(1)));
    }

    private static Mapping expression(SyntaxNode node) {
        return switch (node.label()) {
            case "IntLiteral", "BoolLiteral" -> typed("lit", node).with("value", node.detail());
            case "FloatLiteral" -> typed("flit", node).with("value", node.detail());
            case "Name" -> typed("varval", node).with("var", "$" + node.detail());
            case "Assign" ->
                typed("assign", node).with("var", "$" + node.detail()).with("exp", expression(node.child(0)));
            case "Call" -> {
                Mapping call = typed("funccall", node).with("globid", Yaml.word(node.detail()));
                yield addList(call, "params", "exps", "exps", node.children(), EkTree::expression);
            }
            case "Negate" -> typed("uop", node).with("op", "minus").with("exp", expression(node.child(0)));
            case "Not" -> typed("uop", node).with("op", "not").with("exp", expression(node.child(0)));
            case "Cast" -> typed("caststmt", node).with("exp", expression(node.child(1)));
            case "Binary" ->
                typed("binop", node)
                        .with("op", requireNonNull(OPERATORS.get(node.detail())))
                        .with("lhs", expression(node.child(0)))
                        .with("rhs", expression(node.child(1)));
            default -> throw new IllegalArgumentException("not an expression: " + node.label());
        };
    }

    private static Mapping named(String name) {
        return new Mapping().with("name", name);
    }

    private static Mapping typed(String name, SyntaxNode expression) {
        return named(name).with("type", expression.type());
    }

    /** The samples wrap each list in a node of its own, and leave out one that is empty. */
    private static Mapping addList(
            Mapping parent,
            String key,
            String wrapper,
            String itemsKey,
            List<SyntaxNode> nodes,
            Function<SyntaxNode, Yaml> translation) {
        List<Yaml> items = new ArrayList<>();
        for (SyntaxNode node : nodes) {
            items.add(translation.apply(node));
        }
        return items.isEmpty() ? parent : parent.with(key, named(wrapper).with(itemsKey, new Yaml.Sequence(items)));
    }
}
