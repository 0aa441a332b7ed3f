package etude.target.x86;

import static org.assertj.core.api.Assertions.assertThat;

import etude.codegen.IrSamples;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.build.Emitter;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the instructions that are chosen for the patterns that matter to speed. */
class X86AssemblyTest {
    /** The instructions of {@code @f} up to its first stub. */
    private static List<String> codeOf(String text) {
        return new X86Target()
                .emit(IrSamples.program(text))
                .text()
                .lines()
                .dropWhile(line -> !line.equals("fn.f:"))
                .takeWhile(line -> !line.contains(".cfi_endproc") && !line.matches("\\.L\\d+_s\\d+:"))
                .map(line -> line.strip().replaceAll(" +", " ").replaceAll("\\.L\\d+_\\w+", "L"))
                .filter(line -> !line.startsWith(".") && !line.contains(":"))
                .toList();
    }

    private static List<String> codeOf(String signature, String body) {
        return codeOf("function @f" + signature + " {\nentry:\n" + body.replace("; ", "\n") + "\n}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (%a: i64) -> i64 | %m: i64 = mul %a, 3L; %r: i64 = add %m, 1L | leaq 1(%rdi,%rdi,2), %rax
            (%a: i32, %b: i32) -> i32 | %m: i32 = shl %b, 2; %r: i32 = add %a, %m | leal (%rdi,%rsi,4), %eax
            (%a: i32) -> i64 | %r: i64 = convert %a | movslq %edi, %rax
            (%a: i64) -> i32 | %r: i32 = convert %a | movl %edi, %eax
            (%a: [f64], %i: i64) -> f64 | %j: i64 = add %i, 1L; %r: f64 = get_element %a, %j | movsd 16(%rdi,%rsi,8), %xmm0
            (%a: [f32], %x: f32) -> f32 | %e: f32 = get_element %a, 2L; %r: f32 = mul %e, %x | mulss 16(%rdi), %xmm0
            (%a: i64) -> f64 | %r: f64 = convert %a | xorps %xmm0, %xmm0; cvtsi2sdq %rdi, %xmm0
            (%a: i64) -> bool | %m: i64 = rem %a, 8L; %r: bool = eq %m, 0L | xorl %eax, %eax; testq $7, %rdi; sete %al
            (%a: f64, %b: f64) -> bool | %r: bool = lt %a, %b | xorl %eax, %eax; ucomisd %xmm0, %xmm1; seta %al
            """)
    void choosesTheShortForm(String signature, String body, String expected) {
        assertThat(codeOf(signature, body + "; return %r")).containsExactly((expected + "; ret").split("; "));
    }

    @Test
    void aBoundsCheckIsOneComparisonAndAnUpdateOneInstruction() {
        String body = """
                %n: i64 = length %a
                %c: bool = below %i, %n
                check %c, %i else "index {}"
                %e: i32 = get_element %a, %i
                %s: i32 = add %e, 1
                set_element %a, %i, %s
                return""";
        assertThat(codeOf("(%a: [i32], %i: i64) -> void", body))
                .containsExactly("cmpq (%rdi), %rsi", "jae L", "addl $1, 8(%rdi,%rsi,4)", "ret");
    }

    @Test
    void aQuotientAndItsRemainderShareOneDivision() {
        String body = "%q: i64 = div %a, %b; %m: i64 = rem %a, %b; %r: i64 = xor %q, %m; return %r";
        assertThat(codeOf("(%a: i64, %b: i64) -> i64", body)).containsOnlyOnce("idivq %rsi");
    }

    @Test
    void aLoopEndsInItsTestAndStepsItsCounterInPlace() {
        assertThat(codeOf("""
                function @f(%n: i64) -> i64 {
                entry:
                  jump test(%n, 0L)
                test(%i: i64, %sum: i64):
                  %c: bool = gt %i, 0L
                  branch %c, body, done
                body:
                  %j: i64 = sub %i, 1L
                  %s: i64 = add %sum, %i
                  jump test(%j, %s)
                done:
                  return %sum
                }
                """))
                .containsExactly(
                        "xorl %eax, %eax",
                        "testq %rdi, %rdi",
                        "jle L",
                        "addq %rdi, %rax",
                        "addq $-1, %rdi",
                        "testq %rdi, %rdi",
                        "jg L",
                        "ret");
    }

    @Test
    void aValueStaysInItsRegisterAcrossACallThatLeavesItAlone() {
        assertThat(codeOf("""
                function @g() -> i64 {
                entry:
                  return 5L
                }

                function @f(%a: i64) -> i64 {
                entry:
                  %g: i64 = call @g
                  %r: i64 = add %g, %a
                  return %r
                }
                """))
                .containsExactly("subq $8, %rsp", "call fn.g", "addq %rdi, %rax", "addq $8, %rsp", "ret");
    }

    @Test
    void theBaseCaseStoresNothingThoughALoopAfterItSpills() {
        assertThat(codeOf("""
                function @f(%n: i64) -> void {
                entry:
                  %z: bool = eq %n, 0L
                  branch %z, base, loop
                base:
                  return
                loop:
                  call @f, %n
                  jump loop
                }
                """)).startsWith("testq %rdi, %rdi", "jne L", "ret", "subq $8, %rsp", "movq %rdi, (%rsp)");
    }

    @Test
    void aValueThatWasJustSpilledIsReadFromItsRegister() {
        List<String> names = IntStream.range(0, 20).mapToObj(i -> "%x" + i).toList();
        StringBuilder text = new StringBuilder("jump loop(" + "%a, ".repeat(19) + "%a)\n");
        text.append("loop(").append(String.join(": i64, ", names)).append(": i64):\n");
        String previous = "%a";
        for (String name : names) {
            text.append(name + "n: i64 = mul " + name + ", " + previous + "\n");
            previous = name + "n";
        }
        text.append("jump loop(").append(String.join("n, ", names)).append("n)");

        String code = String.join("\n", codeOf("(%a: i64) -> void", text.toString()));
        assertThat(code).contains("(%rsp)").doesNotContainPattern("movq %\\w+, (\\d*\\(%rsp\\))\\n\\w+ \\1,");
    }

    @Test
    void sourceTextIsQuotedShortAndHarmless() {
        String line = "x\u001b[2J\f" + "y".repeat(500);
        Program program = new Program(new SourceFile("a \"b\"\n.hy", line));
        Span span = new Span(0, 1);
        program.setEntry(program.newFunction("rax", new FunctionType(List.of(), Primitive.VOID), span));
        new Emitter(program.entry().entry(), span).returnVoid();

        Listing listing = new X86Target().emit(program);
        assertThat(listing.lines()).allMatch(each -> each.text().matches("[ -~]{0,150}"));
        assertThat(listing.text())
                .contains(".file 1 \"a \\042b\\042\\012.hy\"", ".loc 1 1    # x<U+001B>[2J<U+000C>yyy", "fn.rax:");
        assertThat(listing.lines()).contains(new Listing.Line("    ret", span));
    }
}
