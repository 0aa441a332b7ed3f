package etude.front.ek;

import static etude.front.ek.EkType.Basic.INT;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.ek.EkType.Basic;
import etude.front.tree.Identifier;
import etude.front.tree.UnhandledNodeException;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates ek's functions and statements to the IR. */
final class EkLowering extends EkExpressionLowering {
    private final Basic result;

    private EkLowering(Decl.Function function, Annotations<EkType> annotations, Map<String, Function> functions) {
        super(requireNonNull(functions.get(function.name().text())), annotations, functions);
        this.result = function.result().type().valueType();
    }

    /** Translates a program that the checker has accepted. */
    static Program lower(SourceFile source, Decl.Program tree, Annotations<EkType> annotations) {
        Program program = new Program(source);
        Map<String, Function> functions = new HashMap<>();
        for (Decl.Function function : tree.functions()) {
            Identifier name = function.name();
            FunctionType type = Representation.of(
                    (EkType.Signature) annotations.meaning(name).type());
            functions.put(name.text(), program.newFunction(name.text(), type, name.span()));
        }
        for (Decl.Function function : tree.functions()) {
            new EkLowering(function, annotations, functions).body(function);
        }
        program.setEntry(start(program, requireNonNull(functions.get(EkNames.RUN))));
        return program;
    }

    /** Emits the entry point, which calls {@code run} and exits with its result as the status. */
    private static Function start(Program program, Function run) {
        Function start = program.newFunction("run.start", new FunctionType(List.of(), Primitive.VOID), run.span());
        Builder code = new Builder(start);
        code.runtime(Routine.EXIT, code.call(run, List.of()));
        code.returnVoid();
        code.finish();
        return start;
    }

    private void body(Decl.Function function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            declare(
                    function.parameters().get(i).name(),
                    code.function().parameters().get(i));
        }
        statement(function.body());
        if (result == Basic.VOID) {
            code.at(function.span().lastCharacter()).returnVoid();
        } else {
            failAtEnd(function.span(), function.name(), result);
        }
        code.finish();
    }

    private void statement(Stmt statement) {
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::statement);
        } else if (statement instanceof Stmt.Declare declaration) {
            Decl.Variable variable = declaration.variable();
            declare(
                    variable.name(),
                    initializer(declaration.initializer(), variable.declared().type()));
        } else if (statement instanceof Stmt.Evaluate evaluation) {
            value(evaluation.expression());
        } else if (statement instanceof Stmt.Print print) {
            printLine(valueAs(print.value(), Basic.common(typeOf(print.value()), INT)), print.span());
        } else if (statement instanceof Stmt.PrintString print) {
            code.at(print.span()).runtime(Routine.PRINT_STRING, Constant.utf8(print.text() + "\n"));
        } else if (statement instanceof Stmt.Return jump) {
            returnStatement(jump);
        } else if (statement instanceof Stmt.If conditional) {
            Join join = new Join();
            branches(conditional, join);
            join.enter();
        } else if (statement instanceof Stmt.While loop) {
            whileLoop(loop.condition(), () -> statement(loop.body()));
        } else if (statement instanceof Stmt.Missing) {
            throw treeHasErrors();
        } else {
            throw new UnhandledNodeException(statement);
        }
    }

    /** Emits an {@code if}, and the {@code if}s that are its branches, so that all paths share one join point. */
    private void branches(@Nullable Stmt statement, Join join) {
        if (statement instanceof Stmt.If conditional) {
            ifThenElse(
                    conditional.condition(),
                    () -> branches(conditional.then(), join),
                    () -> branches(conditional.otherwise(), join));
            return;
        }
        if (statement != null) {
            statement(statement);
        }
        join.addIncoming(code.span());
    }

    private void returnStatement(Stmt.Return jump) {
        if (jump.value() == null) {
            code.at(jump.span()).returnVoid();
        } else {
            Value value = valueAs(jump.value(), result);
            code.at(jump.span()).returnValue(value);
        }
    }
}
