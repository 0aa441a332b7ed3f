package etude.ir.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.build.Emitter;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each program has the arrays {@code %a} and {@code %apart}, and finds a way from {@code %a} to {@code %b}. */
class PointsToAnalysisTest {
    private static final String PROGRAM = """
            entry @main
            global @g: [i64]
            global @h: [i64]

            function @main() -> void {
            entry:
              %a: [i64] = new_array 1L
              %apart: [i64] = new_array 1L
              BODY
              return
            }

            function @first(%x: [i64], %y: [i64]) -> [i64] {
            entry:
              return %x
            }

            function @forward(%x: [i64], %y: [i64]) -> [i64] {
            entry:
              tail_call @first, %x, %y
            }

            function @load() -> [i64] {
            entry:
              %x: [i64] = get_global @g
              return %x
            }

            function @keep(%x: [i64]) -> void {
            entry:
              set_global @g %x
              return
            }

            function @ignore(%x: [i64]) -> void {
            entry:
              return
            }
            """;

    @Test
    void referencesMeetInASelect() {
        assertMeet("%b: [i64] = select true, %a, null([i64])");
        assertMeet("%b: [i64] = select false, null([i64]), %a");
    }

    @Test
    void referencesMeetInABlockParameter() {
        assertMeet("""
                branch false, join(null([i64]), %apart), join(%a, %apart)
                join(%b: [i64], %other: [i64]):""");
    }

    @Test
    void referencesMeetInAGlobal() {
        assertMeet("""
                set_global @g %a
                set_global @h %apart
                %b: [i64] = get_global @g""");
    }

    @Test
    void referencesMeetInAField() {
        assertMeet("""
                %pair: {[i64], [i64]} = new_record %apart, %a
                %b: [i64] = get_field #1 %pair""");
        assertMeet("""
                %pair: {[i64], [i64]} = stack_record %apart, null([i64])
                set_field #1 %pair, %a
                %b: [i64] = get_field #1 %pair""");
    }

    @Test
    void referencesMeetInAnElement() {
        assertMeet("""
                %rows: [[i64]] = new_array 1L
                %others: [[i64]] = new_array 1L
                set_element %rows, 0L, %a
                set_element %others, 0L, %apart
                %b: [i64] = get_element %rows, 0L""");
    }

    @Test
    void partsMeetWhenTheirObjectsMeetLater() {
        assertMeet("""
                %cell: {[i64]} = new_record %a
                %outer: {{[i64]}} = new_record %cell
                %holder: {{{[i64]}}} = new_record null({{[i64]}})
                jump loop
                loop:
                %0: {{[i64]}} = get_field #0 %holder
                %1: {[i64]} = get_field #0 %0
                %b: [i64] = get_field #0 %1
                set_field #0 %holder, %outer
                branch true, loop, done
                done:""");
    }

    @Test
    void referencesMeetInAParameterAndAResult() {
        assertMeet("%b: [i64] = call @first, %a, %apart");
    }

    @Test
    void referencesMeetInATailCall() {
        assertMeet("%b: [i64] = call @forward, %a, %apart");
    }

    @Test
    void referencesMeetInAnIndirectCall() {
        assertMeet("""
                %f: fn([i64]) -> void = select false, @ignore, @keep
                call %f, %a
                %b: [i64] = call @load""");
        assertMeet("""
                %cell: {fn([i64], [i64]) -> [i64]} = new_record @first
                %f: fn([i64], [i64]) -> [i64] = get_field #0 %cell
                %b: [i64] = call %f, %a, %apart""");
    }

    @Test
    void referencesMeetInForeignFunctions() {
        assertMeet("""
                call foreign(put, fn([i64]) -> void), %a
                %b: [i64] = call foreign(take, fn() -> [i64])""");
    }

    @Test
    void aForeignFunctionReachesThePartsOfItsArguments() {
        assertMeet("""
                %cell: {[i64]} = new_record %a
                %rows: [[i64]] = new_array 1L
                call foreign(move, fn({[i64]}, [[i64]]) -> void), %cell, %rows
                %b: [i64] = get_element %rows, 0L""");
    }

    @Test
    void aForeignFunctionMayCallBack() {
        assertMeet("""
                call foreign(apply, fn(fn([i64]) -> void, [i64]) -> void), @keep, %a
                %b: [i64] = get_global @g""");
    }

    @Test
    void referencesDoNotMeetInNullOrInAComparison() {
        assertMeet("""
                %b: [i64] = select true, %a, null([i64])
                %other: [i64] = select true, %apart, null([i64])
                %same: bool = eq %a, %apart
                %0: i64 = length %a
                %1: i64 = length %apart""");
    }

    @Test
    void aValueThatIsNewerThanTheAnalysisMayPointAnywhere() {
        Program program = parse("");
        PointsToAnalysis pointsTo = new PointsToAnalysis(program);
        Function main = program.entry();
        Instruction a = (Instruction) named(program, "a");
        Instruction newer = new Emitter(main.newBlock("new"), main.span()).emit(a.operation(), a.operands());
        assertThat(pointsTo.mayAlias(newer, a)).isTrue();
    }

    @Test
    void classesBeyondTheLastBitStayInTheRegionOfTheirType() {
        StringBuilder body = new StringBuilder("set_global @g null([i64])\n");
        int count = 2 * Long.SIZE;
        for (int i = 0; i < count; i++) {
            body.append("%x#: [i64] = new_array 1L\nset_element %x#, 0L, 1L\n".replace("#", "" + i));
        }
        for (int i = 0; i < count; i++) {
            body.append("%y#: i64 = get_element %x#, 0L\n".replace("#", "" + i));
        }
        Program program = parse(body.toString());
        AliasAnalysis effects = new AliasAnalysis(program);

        List<Instruction> all = program.entry().instructions();
        List<Long> written = all.stream()
                .filter(each -> each.is(Opcode.SET_ELEMENT))
                .map(effects::writes)
                .toList();
        List<Long> read = all.stream()
                .filter(each -> each.is(Opcode.GET_ELEMENT))
                .map(effects::reads)
                .toList();
        long global = effects.writes(all.get(2));
        assertThat(read).isEqualTo(written).allMatch(bit -> Long.bitCount(bit) == 1 && bit != global);
        assertThat(written.get(0)).isNotEqualTo(written.get(1));
    }

    private static void assertMeet(String body) {
        Program program = parse(body);
        PointsToAnalysis pointsTo = new PointsToAnalysis(program);
        Local b = named(program, "b");
        assertThat(pointsTo.mayAlias(named(program, "a"), b)).isTrue();
        assertThat(pointsTo.mayAlias(named(program, "apart"), b)).isFalse();
    }

    private static Program parse(String body) {
        Program program = IrParser.parse(new SourceFile("test.ir", PROGRAM.replace("BODY", body)));
        Verifier.verify(program);
        return program;
    }

    private static Local named(Program program, String name) {
        return program.entry().blocks().stream()
                .flatMap(block -> Stream.<Local>concat(block.parameters().stream(), block.body().stream()))
                .filter(local -> local.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
