package etude.ir.text;

import etude.ir.Attribute;
import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the blocks of one function in IR text. Blocks and values may be used above their definitions. */
final class BodyParser {
    /** The first use of a name that is not defined yet, and what stands in for it until it is. */
    private record Forward<T>(T placeholder, Span use) {}

    private final IrTokens tokens;
    private final IrTypeParser types;
    private final Function function;
    private final Map<String, Function> functions;
    private final Map<String, Global> globals;
    private final Emitter emitter;
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Map<String, Local> locals = new HashMap<>();
    private final Map<String, Forward<Block>> forwardBlocks = new LinkedHashMap<>();
    private final Map<String, Forward<Local>> forwardLocals = new LinkedHashMap<>();

    BodyParser(IrTokens tokens, Function function, Map<String, Function> functions, Map<String, Global> globals) {
        this.tokens = tokens;
        this.types = new IrTypeParser(tokens);
        this.function = function;
        this.functions = functions;
        this.globals = globals;
        this.emitter = new Emitter(function.entry(), function.span());
    }

    /** body = "entry" ":" { instruction | heading } "}", each on a line of its own */
    void parse(List<String> parameterNames) {
        for (int i = 0; i < parameterNames.size(); i++) {
            define(parameterNames.get(i), function.parameters().get(i), function.span());
        }
        tokens.skipLineEnds();
        tokens.expect("entry");
        tokens.expect(":");
        blocks.put("entry", function.entry());
        while (nextLine()) {
            if (atHeading()) {
                heading();
            } else {
                instruction();
            }
        }
        rejectUndefined(forwardBlocks, "block `");
        rejectUndefined(forwardLocals, "value `%");
        function.blocks().clear();
        function.blocks().addAll(blocks.values());
    }

    private boolean nextLine() {
        tokens.expect(IrTokens.LINE_END);
        tokens.skipLineEnds();
        return !tokens.accept("}");
    }

    private boolean atHeading() {
        Span start = tokens.span();
        boolean isHeading = !tokens.next().startsWith("%") && (tokens.at(":") || tokens.at("("));
        tokens.moveTo(start);
        return isHeading;
    }

    /** heading = LABEL [ "(" LOCAL ":" type { "," LOCAL ":" type } ")" ] ":" */
    private void heading() {
        String label = tokens.name("");
        Forward<Block> forward = forwardBlocks.remove(label);
        Block block = forward != null ? forward.placeholder() : function.newBlock(withoutNumber(label));
        if (blocks.put(label, block) != null) {
            throw tokens.error(tokens.previousSpan(), "block `" + label + "` is defined twice");
        }
        if (tokens.accept("(")) {
            tokens.list(() -> parameter(block), ")");
        }
        tokens.expect(":");
        emitter.enter(block);
    }

    private Parameter parameter(Block block) {
        Span span = tokens.span();
        String name = tokens.name("%");
        Parameter parameter = block.addParameter(types.localAnnotation(), "");
        define(name, parameter, span);
        return parameter;
    }

    /** instruction = [ LOCAL ":" type "=" ] operation */
    private void instruction() {
        Span start = tokens.span();
        if (tokens.peek().startsWith("%")) {
            String name = tokens.name("%");
            Type type = types.localAnnotation();
            tokens.expect("=");
            define(name, operation(type, start), start);
        } else {
            operation(Primitive.VOID, start);
        }
    }

    /** operation = OPCODE [ attribute ] [ operand { "," operand } ] [ "else" STRING ], with the edges last */
    private Instruction operation(Type type, Span start) {
        Opcode opcode = tokens.oneOf(Opcode.values(), "an opcode");
        if (opcode == Opcode.SWITCH) {
            return switchOperation(type, start);
        }
        Attribute attribute = attribute(opcode);
        List<Value> operands = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        if (opcode == Opcode.JUMP || !(tokens.at(IrTokens.LINE_END) || tokens.at("else"))) {
            do {
                if (opcode == Opcode.JUMP || (opcode == Opcode.BRANCH && !operands.isEmpty())) {
                    edges.add(edge());
                } else {
                    operands.add(value());
                }
            } while (tokens.accept(","));
        }
        String message = tokens.accept("else") ? message() : null;
        emitter.at(start.to(tokens.previousSpan()));
        return emitter.emit(new Operation(opcode, type, attribute, message), operands, edges);
    }

    /** switch = "switch" value "," edge { "," case { case } ":" edge } */
    private Instruction switchOperation(Type type, Span start) {
        Value subject = value();
        tokens.expect(",");
        List<Edge> edges = new ArrayList<>(List.of(edge()));
        List<Cases.Case> cases = new ArrayList<>();
        while (tokens.accept(",")) {
            do {
                cases.add(switchCase(edges.size()));
            } while (!tokens.accept(":"));
            edges.add(edge());
        }
        cases.sort(Comparator.comparingLong(Cases.Case::low));
        emitter.at(start.to(tokens.previousSpan()));
        return emitter.emit(new Operation(Opcode.SWITCH, type, new Cases(cases), null), List.of(subject), edges);
    }

    /** case = INTEGER [ ".." INTEGER ], without spaces */
    private Cases.Case switchCase(int edge) {
        String word = tokens.next();
        int dots = word.indexOf("..");
        try {
            long low = Long.parseLong(dots < 0 ? word : word.substring(0, dots));
            return new Cases.Case(low, dots < 0 ? low : Long.parseLong(word.substring(dots + 2)), edge);
        } catch (NumberFormatException e) {
            throw tokens.error(tokens.previousSpan(), "expected a case, such as `7` or `3..5`");
        }
    }

    private @Nullable Attribute attribute(Opcode opcode) {
        return switch (opcode) {
            case GET_FIELD, SET_FIELD -> field();
            case GET_GLOBAL, SET_GLOBAL -> IrParser.declared(globals, "global", tokens);
            case RUNTIME -> tokens.oneOf(Routine.values(), "a routine");
            case BRANCH ->
                tokens.accept("likely") ? BranchHint.LIKELY : tokens.accept("unlikely") ? BranchHint.UNLIKELY : null;
            default -> null;
        };
    }

    private Attribute field() {
        try {
            return new Attribute.Field(Integer.parseInt(tokens.name("#")));
        } catch (NumberFormatException e) {
            throw tokens.error(tokens.previousSpan(), "expected a field number");
        }
    }

    private String message() {
        if (value() instanceof Constant.Text text) {
            return new String(text.toByteArray(), StandardCharsets.UTF_8);
        }
        throw tokens.error(tokens.previousSpan(), "expected a message in quotes");
    }

    /** edge = LABEL [ "(" value { "," value } ")" ] */
    private Edge edge() {
        String label = tokens.name("");
        Block target = lookUp(label, blocks, forwardBlocks, () -> function.newBlock(withoutNumber(label)));
        return new Edge(target, tokens.accept("(") ? tokens.list(this::value, ")") : List.of());
    }

    /** value = LOCAL | NAME | "null" "(" type ")" | foreign | STRING | NUMBER | "true" | "false" */
    private Value value() {
        if (tokens.peek().startsWith("%")) {
            return lookUp(tokens.name("%"), locals, forwardLocals, () -> new Parameter(function, Primitive.VOID, ""));
        }
        if (tokens.peek().startsWith("@")) {
            return IrParser.declared(functions, "function", tokens);
        }
        if (tokens.accept("null")) {
            tokens.expect("(");
            Type type = types.valueType();
            tokens.expect(")");
            return new Constant.Null(type);
        }
        if (tokens.accept("foreign")) {
            return foreign();
        }
        String token = tokens.next();
        try {
            return token.startsWith("\"") ? IrLiterals.readQuoted(token) : IrLiterals.readWord(token);
        } catch (NumberFormatException e) {
            throw tokens.error(tokens.previousSpan(), "expected a value");
        }
    }

    private <T> T lookUp(
            String name, Map<String, T> defined, Map<String, Forward<T>> forward, Supplier<T> placeholder) {
        T found = defined.get(name);
        if (found != null) {
            return found;
        }
        return forward.computeIfAbsent(name, key -> new Forward<>(placeholder.get(), tokens.previousSpan()))
                .placeholder();
    }

    private void define(String name, Local local, Span span) {
        if (locals.put(name, local) != null) {
            throw tokens.error(span, "value `%" + name + "` is defined twice");
        }
        local.setName(Character.isDigit(name.charAt(0)) ? "" : withoutNumber(name));
        Forward<Local> forward = forwardLocals.remove(name);
        if (forward != null) {
            forward.placeholder().replaceWith(local);
        }
    }

    private <T> void rejectUndefined(Map<String, Forward<T>> forward, String what) {
        forward.forEach((name, first) -> {
            throw tokens.error(first.use(), what + name + "` is never defined");
        });
    }

    /** Drops the number that the printer adds to make a name unique. */
    private static String withoutNumber(String name) {
        int dot = name.lastIndexOf('.');
        boolean numbered = dot > 0 && name.substring(dot + 1).chars().allMatch(Character::isDigit);
        return numbered ? name.substring(0, dot) : name;
    }

    /** foreign = "foreign" "(" WORD "," type ")" */
    private Constant foreign() {
        tokens.expect("(");
        String name = tokens.next();
        tokens.expect(",");
        if (!(types.valueType() instanceof FunctionType type)) {
            throw tokens.error(tokens.previousSpan(), "a foreign function needs a function type");
        }
        tokens.expect(")");
        return new Constant.Foreign(name, type);
    }
}
