package etude.lang;

import static etude.ir.Opcode.*;
import static etude.lang.FrontEnds.HY;
import static etude.lang.FrontEnds.KLEIN;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Verifier;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the IR that the front ends build. What it does when it runs is the matter of the conformance suites. */
class LoweringTest {
    private static Program lower(Language language, String text) {
        Program program = FrontEnds.analyse(language, text).lower();
        Verifier.verify(program);
        return program;
    }

    private static List<Opcode> firstFunction(Language language, String text) {
        return lower(language, text).functions().get(0).instructions().stream()
                .map(Instruction::opcode)
                .toList();
    }

    @Test
    void kleinCallsInTailPositionAndNoOthersAreTailCalls() {
        List<Opcode> opcodes = firstFunction(
                KLEIN,
                "function main(p: boolean): boolean if p then (main(p)) else main(p) or p and main(not main(p))");
        assertThat(opcodes).filteredOn(TAIL_CALL::equals).hasSize(2);
        assertThat(opcodes).filteredOn(CALL::equals).hasSize(2);
    }

    @Test
    void aConditionJumpsWithoutComputingABoolean() {
        assertThat(firstFunction(HY, "fun f(a: Bool, b: Bool): Int { if not (a and not b) or b then 1 else 2 }"))
                .containsExactly(BRANCH, BRANCH, BRANCH, JUMP, JUMP, RETURN);
    }

    @Test
    void aDivisionIsCheckedAtItsOperator() {
        Program program = lower(HY, "fun f(a: Int): Int { 1 + 7 % a }");
        assertThat(program.functions().get(0).instructions())
                .map(each -> each.opcode() + " " + program.source().text(each.span()))
                .containsExactly("ne %", "check %", "rem %", "add +", "return 1 + 7 % a");
    }

    @Test
    void onlyAVariableWhoseAddressIsTakenLivesInMemory() {
        assertThat(firstFunction(HY, "fun f(a: Int, b: Int): Int* { b = b + 1; a = b; &a }"))
                .containsExactly(NEW_RECORD, ADD, SET_FIELD, RETURN);
    }

    @Test
    void aBuiltInBecomesAFunctionOnlyWhenItIsAValue() {
        assertThat(lower(HY, "var f = print_int; var g = print_int; print_bool(f == g)")
                        .functions())
                .map(Function::name)
                .containsExactly("top.level", "builtin.print_int");
    }
}
