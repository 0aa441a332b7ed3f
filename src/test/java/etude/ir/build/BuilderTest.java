package etude.ir.build;

import static etude.ir.Primitive.I32;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.text.IrPrinter;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuilderTest {
    private final Program program = new Program(new SourceFile("test", ""));
    private final Function function = program.newFunction("f", new FunctionType(List.of(I32), I32), new Span(0, 0));
    private final Builder builder = new Builder(function);

    @Test
    void onlyAVariableThatChangesInALoopGetsAParameter() {
        Variable limit = new Variable("limit", I32);
        Variable i = new Variable("i", I32);
        builder.write(limit, function.parameters().get(0));
        builder.write(i, Constant.i32(0));
        Block header = builder.newBlock("loop");
        Block body = builder.newBlock("body");
        Block exit = builder.newBlock("exit");
        builder.jump(header);
        builder.enter(header);
        builder.branch(builder.binary(Opcode.LT, builder.read(i), builder.read(limit)), body, exit);
        builder.enter(body);
        builder.write(i, builder.binary(Opcode.ADD, builder.read(i), 1));
        builder.jump(header);
        builder.enter(exit);
        builder.returnValue(builder.read(i));
        builder.finish();

        assertThat(IrPrinter.print(function).text()).isEqualTo("""
                function @f(%limit: i32) -> i32 {
                entry:
                  jump loop(0)
                loop(%i: i32):
                  %0: bool = lt %i, %limit
                  branch %0, body, exit
                body:
                  %i.1: i32 = add %i, 1
                  jump loop(%i.1)
                exit:
                  return %i
                }
                """);
    }

    @Test
    void codeAfterATerminatorIsDropped() {
        builder.returnValue(Constant.i32(1));
        Block next = builder.newBlock("next");
        builder.jump(next);
        builder.enter(next);
        builder.returnValue(builder.read(new Variable("x", I32)));
        builder.finish();

        assertThat(function.instructions()).singleElement().matches(only -> only.is(Opcode.RETURN));
    }

    @Test
    void aDroppedBlockCannotBeJumpedToLater() {
        Block early = builder.newBlock("early");
        Block late = builder.newBlock("late");
        builder.jump(late);
        builder.enter(early);
        builder.enter(late);
        assertThatThrownBy(() -> builder.jump(early)).hasMessageContaining("before it could be reached");
    }
}
