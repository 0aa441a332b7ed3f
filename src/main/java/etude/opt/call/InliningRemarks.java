package etude.opt.call;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Remark;
import etude.source.Span;
import java.util.IdentityHashMap;

/** The inliner's remarks. A call that one sweep refuses may be inlined by the next, so a refusal waits for the end. */
final class InliningRemarks {
    private static final String PASS = "inline";

    private final Program program;

    /** The copies of a call share its span. */
    private final IdentityHashMap<Span, String> refusals = new IdentityHashMap<>();

    InliningRemarks(Program program) {
        this.program = program;
    }

    void inlined(Instruction call) {
        program.remarks().add(new Remark(PASS, call.span(), true, "inlined"));
    }

    void refused(Instruction call, String reason) {
        refusals.put(call.span(), reason);
    }

    /** Says why each call is still there, in place of what an earlier run of the inliner has said. */
    void explainRemainingCalls() {
        program.remarks().removeIf(remark -> remark.pass().equals(PASS) && !remark.isApplied());
        for (Function function : program.functions()) {
            for (Instruction instruction : function.instructions()) {
                if (instruction.is(Opcode.CALL)) {
                    explain(instruction);
                }
            }
        }
    }

    private void explain(Instruction call) {
        String reason = call.operand(0) instanceof Local ? "the callee is a function value" : refusals.get(call.span());
        if (reason != null) {
            program.remarks().add(new Remark(PASS, call.span(), false, "not inlined: " + reason));
        }
    }
}
