package etude.front;

import static etude.front.FrontEnds.EK;
import static etude.front.FrontEnds.HY;
import static etude.front.FrontEnds.KLEIN;
import static etude.ir.Opcode.*;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.opt.Pipeline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the IR that the front ends build. What it does when it runs is the matter of the conformance suites. */
class LoweringTest {
    private static Program lower(FrontEnd language, String text) {
        Program program = FrontEnds.analyse(language, text).lower();
        Verifier.verify(program);
        return program;
    }

    private static List<Opcode> firstFunction(FrontEnd language, String text) {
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
    void ekLogicStaysBooleanWhileItIsOnlyTested() {
        String run = "def int run() { return 0; }";
        assertThat(firstFunction(
                        EK, "def void f(int $a, cint $b) { if (!($a < 1 && $b + 1 > $a || !$a)) return; }" + run))
                .containsExactly(LT, ADD_CHECKED, GT, AND, NE, NOT, OR, BRANCH, JUMP, RETURN, RETURN);
    }

    @Test
    void aVariablePassedByReferenceReturnsToARegisterOnceTheCalleeIsInlined() {
        Program program = lower(EK, """
                extern int arg(int);
                def void add(ref int $sum, int $term) { $sum = $sum + $term; }
                def int run() {
                    int $sum = 0;
                    int $n = arg(0);
                    while ($n > 0) add($sum, $n = $n - 1);
                    return $sum;
                }
                """);
        assertThat(opcodes(program)).containsOnlyOnce(STACK_RECORD);
        Pipeline.run(program, true, pass -> Verifier.verify(program));
        assertThat(opcodes(program)).contains(ADD).doesNotContain(STACK_RECORD, GET_FIELD, SET_FIELD);
    }

    private static List<Opcode> opcodes(Program program) {
        return program.functions().stream()
                .flatMap(function -> function.instructions().stream())
                .map(Instruction::opcode)
                .toList();
    }

    @Test
    void aBuiltInBecomesAFunctionOnlyWhenItIsAValue() {
        assertThat(lower(HY, "var f = print_int; var g = print_int; print_bool(f == g)")
                        .functions())
                .map(Function::name)
                .containsExactly("top.level", "builtin.print_int");
    }
}
