package etude.opt.scalar;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.Purity;
import etude.ir.analysis.ScopedTable;
import java.util.List;

/**
 * Common subexpression elimination (CSE) by global value numbering (GVN): an instruction is removed if one that
 * dominates it has computed the same value. Briggs, Cooper and Simpson, "Value Numbering",
 * 1997, section "Dominator-based value numbering".
 *
 * <p>The walk also learns from control flow. Below a branch or a check its condition is a constant, so the same test,
 * or its opposite, is not made twice.
 */
public final class ValueNumbering {
    private final ControlFlow flow;
    private final ScopedTable<ExpressionKey, Value> available;
    private final ScopedTable<Value, Constant> conditions;

    private final Purity purity;

    private ValueNumbering(Dominators dominators, Purity purity) {
        this.purity = purity;
        flow = dominators.flow();
        available = new ScopedTable<>(dominators);
        conditions = new ScopedTable<>(dominators);
    }

    public static void run(Program program) {
        Purity purity = new Purity(program);
        program.forEachFunction(function -> run(function, purity));
    }

    public static void run(Function function, Purity purity) {
        Dominators dominators = Dominators.of(function);
        dominators.preorder().forEach(new ValueNumbering(dominators, purity)::visit);
    }

    private void visit(Block block) {
        List<ControlFlow.Incoming> incoming = flow.incoming(block);
        if (incoming.size() == 1 && incoming.get(0).source().terminator().is(Opcode.BRANCH)) {
            Instruction branch = incoming.get(0).source().terminator();
            assume(block, branch.operand(0), branch.edge(0).target().equals(block));
        }
        for (Instruction instruction : block.takeInstructions()) {
            instruction.mapInputs(input -> known(block, input));
            if (!isRedundant(block, instruction)) {
                block.instructions().add(instruction);
            }
        }
    }

    private Value known(Block block, Value value) {
        Constant constant = value.type() == Primitive.BOOL ? conditions.get(block, value) : null;
        return constant != null ? constant : value;
    }

    private boolean isRedundant(Block block, Instruction instruction) {
        if (instruction.is(Opcode.CHECK)) {
            assume(block, instruction.operand(0), true);
            return instruction.operand(0).equals(Constant.bool(true));
        }
        // An earlier vector may have been lost to a call or an end_vectors since.
        if (!purity.isIdempotent(instruction) || instruction.type().isVector()) {
            return false;
        }
        ExpressionKey expression = ExpressionKey.of(instruction);
        Value earlier = available.get(block, expression);
        if (earlier == null) {
            available.put(block, expression, instruction);
            return false;
        }
        instruction.replaceWith(earlier);
        return true;
    }

    private void assume(Block block, Value condition, boolean holds) {
        if (condition instanceof Local) {
            conditions.put(block, condition, Constant.bool(holds));
        }
        if (condition instanceof Instruction test && Patterns.hasOpposite(test)) {
            ExpressionKey opposite = ExpressionKey.binary(test.opcode().negated(), test.operand(0), test.operand(1));
            available.put(block, opposite, Constant.bool(!holds));
        }
    }
}
