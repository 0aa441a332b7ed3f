package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.ir.build.Rewriter;
import etude.ir.build.Tidy;
import etude.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Passes the arguments after the first {@value #MAX} of a call or an edge through globals. The sender sets them just
 * before it leaves and the receiver reads them first of all, so nothing can come between, even in a recursion.
 *
 * <p>A method takes at most 255 slots of parameters, and HotSpot's optimizer gives up well before that. Besides, this
 * turns one huge instruction into many small ones, between which the {@link MethodSplitter} can cut.
 */
final class ExtraArguments {
    static final int MAX = 32;

    private record Place(int position, Type type) {}

    private final Program program;
    private final Map<Place, Global> globals = new HashMap<>();

    ExtraArguments(Program program) {
        this.program = program;
    }

    /** Replaces each function that has too many parameters, and changes its calls, which must all be direct. */
    void shortenSignatures() {
        Map<Function, Function> shortened = new HashMap<>();
        List<Function> functions = List.copyOf(program.functions());
        for (Function function : functions) {
            if (function.parameters().size() > MAX) {
                shortened.put(function, shortenedCopy(function));
            }
        }
        if (!shortened.isEmpty()) {
            program.functions().removeIf(shortened::containsKey);
            for (Function function : program.functions()) {
                function.blocks().forEach(block -> shortenCalls(block, shortened));
            }
        }
    }

    private Function shortenedCopy(Function original) {
        FunctionType type = original.type();
        FunctionType shorter = new FunctionType(type.parameters().subList(0, MAX), type.result());
        Function copy = program.newFunction(original.name(), shorter, original.span());
        Block start = new Copier(copy).copy(new ControlFlow(original).order()).get(0);
        receive(start, original.span());
        new Emitter(copy.entry(), original.span()).jump(new Edge(start, copy.parameters()));
        Tidy.up(copy);
        return copy;
    }

    private void shortenCalls(Block block, Map<Function, Function> shortened) {
        Rewriter.rewrite(block, (instruction, emitter) -> {
            Function callee = shortened.get(instruction.callee());
            return callee == null ? null : emitter.call(callee, send(emitter, instruction.arguments()));
        });
    }

    /** Leaves no block of the function with too many parameters. */
    void shortenEdges(Function function) {
        ControlFlow flow = new ControlFlow(function);
        for (Block block : flow.order()) {
            if (block.parameters().size() > MAX) {
                for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                    Block detour = function.newBlock("pass");
                    Emitter emitter =
                            new Emitter(detour, incoming.source().terminator().span());
                    emitter.jump(new Edge(block, send(emitter, incoming.edge().arguments())));
                    incoming.edge().redirect(detour, List.of());
                }
                receive(block, block.instructions().get(0).span());
            }
        }
    }

    /** Sets the globals for the extra arguments, and returns the other arguments. */
    private List<Value> send(Emitter emitter, List<Value> arguments) {
        for (int i = MAX; i < arguments.size(); i++) {
            emitter.setGlobal(global(i, arguments.get(i).type()), arguments.get(i));
        }
        return arguments.subList(0, MAX);
    }

    /** Replaces the block's extra parameters by reads of the globals. */
    private void receive(Block block, Span span) {
        List<Instruction> rest = block.takeInstructions();
        List<Parameter> parameters = block.parameters();
        Emitter emitter = new Emitter(block, span);
        for (int i = MAX; i < parameters.size(); i++) {
            parameters
                    .get(i)
                    .replaceWith(emitter.getGlobal(global(i, parameters.get(i).type())));
        }
        parameters.subList(MAX, parameters.size()).clear();
        block.instructions().addAll(rest);
    }

    private Global global(int position, Type type) {
        // The argument for a parameter of a function type may by now be a plain number.
        Type erased = type.isReference() ? type : Kind.of(type).example();
        return globals.computeIfAbsent(
                new Place(position, erased), place -> program.newGlobal("extra.argument", erased));
    }
}
