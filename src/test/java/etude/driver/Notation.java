package etude.driver;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** How each language writes the few constructs that large programs are made of. All values are integers. */
enum Notation {
    KLEIN("function main(n: integer): integer f(n)\n", "function %s(%s): integer\n%s%s\n", "%s: integer"),
    HY("print_int(f(read_int()));\n", "fun %s(%s): Int {\n%sreturn %s; }\n", "%s: Int"),
    K0(
            "fun main(args: Array<String>) { println(f(args[0].toInt())) }\n",
            "fun %s(%s): Int { var v = n\n%sreturn %s }\n",
            "%s: Int"),
    EK("def int run() { print f(arg(0)); return 0; }\n", "def int %s(%s) {\n%sreturn %s; }\n", "int $%s"),
    SIMPLE("int main() { f(1) }\n", "int %s(%s) {\n%s%s }\n", "int %s");

    private final String main;
    private final String function;
    private final String parameter;

    Notation(String main, String function, String parameter) {
        this.main = main;
        this.function = function;
        this.parameter = parameter;
    }

    /** A program that prints {@code f(1)}. Where the language has input, the 1 comes from there. */
    String program(String functions) {
        return (this == EK ? "extern int arg(int);\n" : "") + functions + main;
    }

    /** The first parameter has to be {@code n}. */
    String function(String name, List<String> parameters, String statements, String result) {
        String formals = parameters.stream().map(parameter::formatted).collect(joining(", "));
        return function.formatted(name, formals, statements, result);
    }

    String function(String name, String statements, String result) {
        return function(name, List.of("n"), statements, result);
    }

    String use(String name) {
        return this == EK ? "$" + name : name;
    }

    /** A variable that starts as {@code n}. Only k0 cannot assign to a parameter. */
    String variable() {
        return this == K0 ? "v" : use("n");
    }

    String assign(String value) {
        return variable() + (this == SIMPLE ? " := " : " = ") + value;
    }

    String operation(String left, String operator, String right) {
        return "(" + left + " " + operator + " " + right + ")";
    }

    String equal(String left, int right) {
        return operation(left, this == KLEIN ? "=" : "==", String.valueOf(right));
    }

    /** An expression as a statement. */
    String statement(String expression) {
        return expression + (this == K0 ? "\n" : ";\n");
    }

    /** An {@code if} up to and with its opening brace. */
    String openIf(String condition) {
        return "if " + condition + (this == K0 || this == EK ? " { " : " then { ");
    }

    String openWhile(String condition) {
        return "while " + condition + (this == K0 || this == EK ? " { " : " do { ");
    }

    /** An assignment that is all that a block holds. */
    String only(String value) {
        return assign(value) + (this == EK || this == HY ? "; " : " ");
    }

    /** The brace that ends an {@code if} for which nothing else is to be done. */
    String closeIf() {
        return this == SIMPLE ? "} else { skip }" : "}";
    }

    /** A construct that ends in a brace, as a statement. */
    String compound(String construct) {
        return this == EK ? construct + "\n" : statement(construct);
    }
}
