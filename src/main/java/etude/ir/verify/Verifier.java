package etude.ir.verify;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.ValueRange;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the invariants of the IR: the shape of the graph, the types, and that definitions dominate their uses. */
public final class Verifier {
    private record Definition(Local local, Block block, int index) {}

    private static final int BEFORE_INSTRUCTIONS = -1;

    private final Program program;
    private final Set<Function> functions;
    private final Set<Global> globals;

    private Verifier(Program program) {
        this.program = program;
        this.functions = new HashSet<>(program.functions());
        this.globals = new HashSet<>(program.globals());
    }

    /**
     * Checks a whole program.
     *
     * @throws InvalidIrException at the first broken invariant
     */
    public static void verify(Program program) {
        Verifier verifier = new Verifier(program);
        Function entry = program.entry();
        if (!verifier.functions.contains(entry) || !entry.parameters().isEmpty()) {
            throw new InvalidIrException("the entry " + entry + " must be in the program and have no parameters");
        }
        for (Function function : program.functions()) {
            verifier.new FunctionVerifier(function).verify();
        }
    }

    private final class FunctionVerifier {
        private final Function function;
        private final Set<Block> blocks;
        private final Map<Local, Definition> definitions = new HashMap<>();
        private final Set<Edge> edges = new HashSet<>();

        FunctionVerifier(Function function) {
            this.function = function;
            this.blocks = new HashSet<>(function.blocks());
        }

        void verify() {
            require(blocks.size() == function.blocks().size(), function.entry(), "a block is listed twice");
            boolean signatureFits =
                    Value.typesOf(function.parameters()).equals(function.type().parameters());
            require(signatureFits, function.entry(), "the parameters differ from the function's type");
            boolean takesVectors = function.type().parameters().stream().anyMatch(Type::isVector);
            require(!takesVectors, function.entry(), "a parameter of the function is a vector");
            function.blocks().forEach(this::checkShape);
            function.blocks().forEach(this::noteDefinitions);
            Dominators dominators = Dominators.of(function);
            for (Block block : function.blocks()) {
                require(dominators.flow().isReachable(block), block, "the block cannot be reached");
            }
            for (Instruction instruction : function.instructions()) {
                Definition place = requireNonNull(definitions.get(instruction));
                instruction.inputs().forEach(input -> checkInput(input, place, dominators));
                checkInstruction(instruction, place.block());
            }
        }

        private void checkShape(Block block) {
            boolean isTerminated = !block.instructions().isEmpty()
                    && block.terminator().opcode().isTerminator();
            require(isTerminated, block, "the block has no terminator");
            for (Instruction instruction : block.body()) {
                require(!instruction.opcode().isTerminator(), block, "a terminator stands before the end");
            }
            for (Edge edge : block.edges()) {
                require(blocks.contains(edge.target()), block, "an edge leads to a block that is not in the function");
                require(!edge.target().equals(function.entry()), block, "an edge leads to the entry");
                require(edges.add(edge), block, "an edge is used twice");
            }
        }

        private void noteDefinitions(Block block) {
            for (Parameter parameter : block.parameters()) {
                note(new Definition(parameter, block, BEFORE_INSTRUCTIONS));
            }
            for (int i = 0; i < block.instructions().size(); i++) {
                note(new Definition(block.instructions().get(i), block, i));
            }
        }

        private void note(Definition definition) {
            Local local = definition.local();
            require(!local.isReplaced(), definition, "was replaced but not removed");
            require(definitions.put(local, definition) == null, definition, "is defined twice");
        }

        private void checkInput(Value input, Definition use, Dominators dominators) {
            if (input instanceof Function mentioned) {
                require(functions.contains(mentioned), use, "names a function that is not in the program");
            } else if (input instanceof Local local) {
                Definition definition = definitions.get(local);
                require(
                        definition != null && precedes(definition, use, dominators),
                        use,
                        "uses a value whose definition does not dominate it");
            } else if (input instanceof Constant.Null) {
                require(!input.type().isVector(), use, "uses null as a vector");
                require(input.equals(Constant.zero(input.type())), use, "uses null as a number");
            }
        }

        private static boolean precedes(Definition definition, Definition use, Dominators dominators) {
            return definition.block().equals(use.block())
                    ? definition.index() < use.index()
                    : dominators.dominates(definition.block(), use.block());
        }

        private void checkInstruction(Instruction instruction, Block block) {
            Definition place = new Definition(instruction, block, 0);
            require(TypeRules.allow(instruction, function), place, "has the wrong types or the wrong message");
            require(instruction.span().end() <= program.source().text().length(), place, "has a span outside the file");
            if (instruction.operation().attribute() instanceof Global global) {
                require(globals.contains(global), place, "names a global that is not in the program");
            }
            if (instruction.is(Opcode.SWITCH)) {
                checkCases(instruction, place);
            } else {
                int edgeCount = instruction.is(Opcode.BRANCH) ? 2 : instruction.is(Opcode.JUMP) ? 1 : 0;
                require(instruction.edges().size() == edgeCount, place, "has the wrong number of edges");
            }
            for (Edge edge : instruction.edges()) {
                List<Type> expected = Value.typesOf(edge.target().parameters());
                require(Value.typesOf(edge.arguments()).equals(expected), place, "passes the wrong arguments");
            }
        }

        private void checkCases(Instruction instruction, Definition place) {
            List<Cases.Case> cases = instruction.cases().list();
            require(!cases.isEmpty(), place, "has no case");
            ValueRange values = ValueRange.of(instruction.operand(0).type());
            Set<Integer> taken = new HashSet<>();
            for (int i = 0; i < cases.size(); i++) {
                Cases.Case each = cases.get(i);
                boolean ascends =
                        each.low() <= each.high() && (i == 0 || cases.get(i - 1).high() < each.low());
                require(ascends, place, "has cases that overlap or are out of order");
                require(
                        values.contains(each.low()) && values.contains(each.high()),
                        place,
                        "has a case outside its type");
                require(
                        0 < each.edge() && each.edge() < instruction.edges().size(),
                        place,
                        "has a case without an edge");
                taken.add(each.edge());
            }
            require(taken.size() == instruction.edges().size() - 1, place, "has an edge without a case");
        }

        private void require(boolean holds, Definition place, String fault) {
            if (!holds) {
                String subject = place.local() instanceof Instruction instruction
                        ? "`" + instruction.opcode() + "`"
                        : "parameter " + place.local();
                require(false, place.block(), subject + " " + fault);
            }
        }

        private void require(boolean holds, Block block, String fault) {
            if (!holds) {
                throw new InvalidIrException("in " + function + ", block " + block + ": " + fault);
            }
        }
    }
}
