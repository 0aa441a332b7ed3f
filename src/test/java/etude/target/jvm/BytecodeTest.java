package etude.target.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.text.IrParser;
import etude.runtime.Run;
import etude.source.Listing;
import etude.source.SourceFile;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.Type;

/** The shape of the code: it should be what javac would write. */
class BytecodeTest {
    private static final String GCD = """
            function @f(%x: i32, %y: i32) -> i32 {
            entry:
              jump loop(%x, %y)
            loop(%a: i32, %b: i32):
              %more: bool = ne %b, 0
              branch %more, body, done
            body:
              %r: i32 = rem %a, %b
              jump loop(%b, %r)
            done:
              return %a
            }
            """;

    @Test
    void aBoundsCheckIsTwoSignedComparisons() {
        assertThat(code("""
                function @f(%a: [i32], %i: i64) -> void {
                entry:
                  %n: i64 = length %a
                  %c: bool = below %i, %n
                  check %c else "outside"
                  return
                }
                """)).contains("LLOAD 1; LCONST_0; LCMP; IFLT L1; LLOAD 1; LLOAD 3; LCMP; IFGE L1; RETURN");
    }

    @Test
    void expressionsStayOnTheStackAndEachArmReturns() {
        assertThat(code("""
                function @f(%n: i32) -> i32 {
                entry:
                  %small: bool = lt %n, 2
                  branch %small, base, step
                base:
                  jump join(%n)
                step:
                  %a: i32 = sub %n, 1
                  %x: i32 = call @f, %a
                  %b: i32 = sub %n, 2
                  %y: i32 = call @f, %b
                  %sum: i32 = add %x, %y
                  jump join(%sum)
                join(%r: i32):
                  return %r
                }
                """)).isEqualTo("""
                ILOAD 0; ICONST_2; IF_ICMPGE L1; ILOAD 0; IRETURN; \
                ILOAD 0; ICONST_1; ISUB; INVOKESTATIC Code.f (I)I; \
                ILOAD 0; ICONST_2; ISUB; INVOKESTATIC Code.f (I)I; IADD; IRETURN""");
    }

    @Test
    void aLoopUpdatesItsVariablesInPlaceAndIndexesWithInts() {
        assertThat(code("""
                function @f(%array: [f64]) -> f64 {
                entry:
                  jump loop(0, 0.0)
                loop(%i: i32, %sum: f64):
                  %wide: i64 = convert %i
                  %length: i64 = length %array
                  %more: bool = lt %wide, %length
                  branch %more, body, done
                done:
                  return %sum
                body:
                  %index: i64 = convert %i
                  %element: f64 = get_element %array, %index
                  %total: f64 = add %sum, %element
                  %next: i32 = add %i, 1
                  jump loop(%next, %total)
                }
                """)).isEqualTo("""
                ICONST_0; ISTORE 1; DCONST_0; DSTORE 2; ILOAD 1; ALOAD 0; ARRAYLENGTH; IF_ICMPGE L2; \
                DLOAD 2; ALOAD 0; ILOAD 1; DALOAD; DADD; DSTORE 2; IINC 1 1; GOTO L1; DLOAD 2; DRETURN""");
    }

    @Test
    void aFailureIsOutOfLine() {
        assertThat(code("""
                function @f(%a: i32, %b: i32) -> i32 {
                entry:
                  %safe: bool = ne %b, 0
                  check %safe, %a else "{}/0"
                  %r: i32 = div %a, %b
                  return %r
                }
                """)).isEqualTo("""
                ILOAD 1; IFEQ L1; ILOAD 0; ILOAD 1; IDIV; IRETURN; LDC ":4:3: runtime error: {}/0"; ILOAD 0; I2L; \
                INVOKESTATIC etude/runtime/Operations.failure (Ljava/lang/String;J)Ljava/lang/RuntimeException;; \
                ATHROW""");
    }

    @Test
    void aLoopIsContiguousEvenIfItsExitComesFirst() {
        assertThat(code("""
                function @f(%n: i32) -> i32 {
                entry:
                  jump loop(%n)
                loop(%i: i32):
                  %ended: bool = le %i, 0
                  branch %ended, done, body
                done:
                  return %i
                body:
                  %next: i32 = sub %i, 7
                  jump loop(%next)
                }
                """)).isEqualTo("ILOAD 0; IFLE L2; IINC 0 -7; GOTO L1; ILOAD 0; IRETURN");
    }

    @Test
    void slotsAreUsedAgain() {
        StringBuilder text = new StringBuilder("function @f(%v0: i64) -> i64 {\nentry:\n");
        for (int i = 0; i < 50; i++) {
            text.append("%v" + (i + 1) + ": i64 = mul %v" + i + ", %v" + i + "\n");
        }
        assertThat(method(text + "return %v50\n}\n").maxLocals).isEqualTo(2);
    }

    @Test
    void classFilesHaveLineNumbers() {
        assertThat(method(GCD).lines).contains(5, 8, 11);
    }

    @Test
    void eachInstructionInTheListingHasItsSpan() {
        Program program = program(GCD);
        assertThat(instructions(program))
                .allMatch(line -> line.origin() != null)
                .filteredOn(line -> line.text().contains("IREM"))
                .extracting(line -> program.source().text(line.origin()))
                .containsExactly("%r: i32 = rem %a, %b");
    }

    @ParameterizedTest
    @EnumSource(Routine.class)
    void everyRoutineHasItsMethod(Routine routine) throws ClassNotFoundException {
        Member member = RuntimeMethods.routine(
                routine, new Descriptors(new Classes(program(GCD).source(), null)));
        Class<?> topic = Class.forName(member.owner().replace('/', '.'), false, Run.class.getClassLoader());
        assertThat(topic.getMethods())
                .extracting(method -> method.getName() + Type.getMethodDescriptor(method))
                .contains(member.name() + member.descriptor());
    }

    private static Program program(String function) {
        String main = "function @main() -> void {\nentry:\nreturn\n}\n";
        return IrParser.parse(new SourceFile("test.ir", "entry @main " + function + main));
    }

    private static Methods.Method method(String function) {
        return Methods.in(ClassFiles.of(program(function))).get(0);
    }

    private static String code(String function) {
        return instructions(program(function)).stream()
                .map(line -> line.text().strip())
                .collect(Collectors.joining("; "));
    }

    /** The lines of the first method that are neither labels nor comments. */
    private static List<Listing.Line> instructions(Program program) {
        return new JvmTarget()
                .emit(program).lines().stream()
                        .dropWhile(line -> !line.text().contains("static f("))
                        .takeWhile(line -> !line.text().isEmpty())
                        .filter(line -> line.text().matches(" {4}[A-Z].*"))
                        .toList();
    }
}
