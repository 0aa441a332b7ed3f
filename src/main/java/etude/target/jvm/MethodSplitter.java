package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each function that is too large for one method into parts. The JVM allows a method 65,535 bytes, but HotSpot
 * never compiles one of more than 8,000, so that is the limit here.
 *
 * <p>{@link Partition} divides the blocks, keeping a loop whole if it can. Each group becomes a function, a
 * {@link MethodPart}. Every block that is reached from another part gets a number; a part is called with the number to start
 * at, and returns the number to go on at. Values that cross between parts are kept in a {@link HeapFrame}. What is left
 * of the function is a trampoline, so the stack does not grow however often control passes back and forth:
 *
 * <pre>
 * frame = new arrays, holding the parameters
 * next = 0
 * do next = dispatcher(next, frame) while next != FINISHED
 * return the result in the frame
 * </pre>
 */
final class MethodSplitter {
    /** HotSpot's {@code HugeMethodLimit}. */
    static final int MAX_METHOD_BYTES = 8000;

    /** What a part returns when the function has returned. */
    static final int FINISHED = -1;

    /** How many values the frames of all active calls may hold. */
    private static final int MAX_FRAME_VALUES = 1 << 25;

    private final Program program;
    private final ExtraArguments extraArguments;

    /** How many values they hold now. Without this count, endless recursion would fill the heap before the stack. */
    private @Nullable Global frameValues;

    MethodSplitter(Program program, ExtraArguments extraArguments) {
        this.program = program;
        this.extraArguments = extraArguments;
    }

    void run() {
        for (Function function : List.copyOf(program.functions())) {
            if (new CodeSize(function).total() > MAX_METHOD_BYTES) {
                split(function);
            }
        }
    }

    private void split(Function function) {
        extraArguments.shortenEdges(function);
        Partition partition = new Partition(function);
        HeapFrame frame = new HeapFrame(function);
        FunctionType type = new FunctionType(frame.arrayTypes(), Primitive.I32);
        List<MethodPart> parts = new ArrayList<>();
        List<Dispatcher.Case> cases = new ArrayList<>();
        for (List<Block> blocks : partition.groups()) {
            Function method =
                    program.newFunction(function.name() + ".part", Dispatcher.withSelector(type), function.span());
            MethodPart part = new MethodPart(method, blocks, partition, frame);
            parts.add(part);
            cases.add(new Dispatcher.Case(partition.entryNumber(blocks.get(0)), method));
        }
        // Only now is it known which values some part reads from the frame.
        parts.forEach(MethodPart::saveDefinitions);
        Function dispatcher = new Dispatcher(program, function.name() + ".parts", type, function.span()).build(cases);
        writeTrampoline(function, frame, dispatcher);
    }

    private void writeTrampoline(Function function, HeapFrame frame, Function dispatcher) {
        function.blocks().subList(1, function.blocks().size()).clear();
        function.entry().instructions().clear();
        Block loop = function.newBlock("loop");
        Block done = function.newBlock("done");

        Emitter emitter = new Emitter(function.entry(), function.span());
        Value count = countFrameValues(emitter, frame.size());
        emitter.check(emitter.binary(Opcode.LT, count, MAX_FRAME_VALUES), Operation.STACK_OVERFLOW);
        List<Value> arrays = frame.allocate(emitter);
        for (Parameter parameter : function.parameters()) {
            frame.store(emitter, arrays, parameter, parameter);
        }
        emitter.jump(new Edge(loop, List.of(Constant.i32(0))));

        emitter.enter(loop);
        List<Value> arguments = new ArrayList<>(arrays);
        arguments.add(0, loop.addParameter(Primitive.I32, "entry"));
        Value next = emitter.call(dispatcher, arguments);
        emitter.branch(emitter.binary(Opcode.NE, next, FINISHED), new Edge(loop, List.of(next)), new Edge(done));

        emitter.enter(done);
        countFrameValues(emitter, -frame.size());
        if (frame.results().isEmpty()) {
            emitter.returnVoid();
        } else {
            emitter.returnValue(frame.load(emitter, arrays, frame.results().get(0)));
        }
    }

    private Value countFrameValues(Emitter emitter, int change) {
        if (frameValues == null) {
            frameValues = program.newGlobal("frame.values", Primitive.I32);
        }
        Value count = emitter.binary(Opcode.ADD, emitter.getGlobal(frameValues), change);
        emitter.setGlobal(frameValues, count);
        return count;
    }
}
