package dev.bcl.frontend.ir;

import static dev.bcl.frontend.Fixtures.AT;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.bcl.base.program.Metadata;
import dev.bcl.frontend.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
    private static final Expr REAL = new Expr.Real(1);
    private static final Terminator RETURN = new Terminator.Return(AT);
    private static final Stmt CALL = new Stmt.Call(AT, "other", List.of(), Stmt.Nesting.CHECKED);
    private static final Procedure MAIN = procedure("main", List.of(), Block.of(List.of(), RETURN));

    private static Procedure procedure(String name, List<Variable> parameters, Block block) {
        return new Procedure(name, "", parameters, false, List.of(block));
    }

    private static Program program(Procedure... procedures) {
        Program.Rules rules = new Program.Rules(1, 0, 0, 0);
        return new Program(
                "test",
                List.of(),
                List.of(),
                List.of(procedures),
                List.of("main"),
                rules,
                List.of(),
                new Metadata.None());
    }

    private static Program program(Block block) {
        return program(procedure("main", List.of(), block));
    }

    private static Program program(Stmt statement) {
        return program(Block.of(List.of(statement), RETURN));
    }

    private static Program program(Expr value) {
        return program(new Stmt.Evaluate(AT, value));
    }

    private static Program calling(Variable parameter) {
        Block caller = Block.of(List.of(CALL), RETURN);
        return program(
                procedure("main", List.of(), caller),
                procedure("other", List.of(parameter), MAIN.blocks().get(0)));
    }

    static Stream<Arguments> badPrograms() {
        Variable local = Variable.local("n", Type.INT);
        Terminator rethrow = new Terminator.Rethrow(AT);
        String operands = ": operands of the wrong types";
        String expression = "an expression with operands of the wrong types";
        return Stream.of(
                arguments("two procedures have one name", program(MAIN, MAIN)),
                arguments("entry main is not a procedure without parameters", program()),
                arguments("without parameters", program(procedure("main", List.of(local), Block.jump(AT, 0)))),
                arguments("a negative cost", program(Block.jump(AT, 0).withCost(-1))),
                arguments("a jump to no block", program(Block.jump(AT, 1))),
                arguments("a jump to no block", program(Block.jump(AT, 0).withRecovery(1))),
                arguments(
                        "a jump into a clean-up block",
                        program(MAIN.withBlocks(List.of(Block.jump(AT, 1), Block.of(List.of(), rethrow))))),
                arguments("a clean-up block that can fail", program(Block.of(List.of(CALL), rethrow))),
                arguments("a store into what is no array", program(new Stmt.Store(AT, REAL, Exprs.ZERO, REAL))),
                arguments("a call of an unknown procedure", program(CALL)),
                arguments("a global parameter", calling(Variable.hidden("n", Type.INT))),
                arguments(operands, calling(local)),
                arguments(operands, program(new Stmt.Assign(AT, local, REAL))),
                arguments(operands, program(Block.of(List.of(), new Terminator.Branch(AT, REAL, 0, 0)))),
                arguments(expression, program(new Expr.Binary(BinaryOp.ADD, REAL, Exprs.ONE))),
                arguments(expression, program(new Expr.Binary(BinaryOp.AND, REAL, REAL))),
                arguments(expression, program(new Expr.Unary(UnaryOp.TO_FLOAT, REAL))),
                arguments(expression, program(new Expr.Element(REAL, Exprs.ZERO))),
                arguments(
                        expression,
                        program(Fixtures.BUILTINS.call("ABS", Exprs.ONE).with(List.of(REAL)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badPrograms")
    void badIrIsRefused(String reason, Program program) {
        assertThatThrownBy(() -> Verifier.verify(program))
                .hasMessageStartingWith("bad IR")
                .hasMessageEndingWith(reason);
    }

    @Test
    void goodIrPasses() {
        Program program = program(new Expr.Binary(BinaryOp.ADD, REAL, REAL));
        assertThatCode(() -> Verifier.verify(program)).doesNotThrowAnyException();
    }
}
