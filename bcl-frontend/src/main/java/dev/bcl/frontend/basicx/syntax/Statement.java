package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as it is written. */
public sealed interface Statement {
    /** A statement with its place and its cost, which is the number of tokens in its first line. */
    record Costed(Position at, int tokens, Statement statement) {}

    /** Dim or Const. */
    record Declare(List<Declaration> declarations) implements Statement {}

    /** An assignment. */
    record Assign(Expression.Name target, Expression value) implements Statement {}

    /** {@code Set f = New UnsignedLong}. */
    record SetNew(Expression.Name target, Declaration.TypeName type) implements Statement {}

    /** A call, with or without the keyword Call. */
    record Call(Expression.Name call) implements Statement {}

    /** CallTask. */
    record CallTask(Token task, Expression stack) implements Statement {}

    /** Debug.Print. */
    record Print(List<Expression> items, boolean endsLine) implements Statement {}

    /** A condition, with the place and the tokens of its line. */
    record Test(Position at, int tokens, Expression condition, boolean negated) {}

    /** The If or an ElseIf. */
    record Arm(Test test, List<Costed> body) {}

    /** If, in one line or as a block. */
    record If(List<Arm> arms, List<Costed> otherwise) implements Statement {}

    /** A Do loop, which goes on while its tests hold. */
    record Do(
            @Nullable Test before,
            List<Costed> body,
            @Nullable Test after,
            Position end) implements Statement {}

    /** A For loop. */
    record For(
            Expression counter,
            Expression first,
            Expression last,
            @Nullable Expression step,
            List<Costed> body,
            Position end)
            implements Statement {}

    /** One item of a Case: a comparison with a value, or with {@code high} a range. */
    record Match(Token relation, Expression value, @Nullable Expression high) {}

    /** A Case; without matches, Case Else. */
    record Case(Position at, List<Match> matches, List<Costed> body) {}

    /** Select Case. */
    record Select(Expression value, List<Case> cases) implements Statement {}

    /** Exit, with the word that follows. */
    record Exit(Token what) implements Statement {}

    /** GoTo. */
    record GoTo(Token label) implements Statement {}

    /** A label. */
    record Label(Token name) implements Statement {}
}
