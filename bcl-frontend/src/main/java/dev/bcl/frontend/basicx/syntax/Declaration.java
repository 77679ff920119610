package dev.bcl.frontend.basicx.syntax;

import dev.bcl.frontend.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What gives a name a meaning, in a module or in a procedure. */
public sealed interface Declaration {
    Token name();

    /** What follows As, with the n of {@code String * n}. */
    record TypeName(Token name, @Nullable Expression length) {}

    /** One dimension of an array; without a lower bound it starts at 0. */
    record Range(@Nullable Expression low, Expression high) {}

    /**
     * A variable or parameter.
     *
     * @param array true also for a parameter with empty brackets
     */
    record Variable(Token name, boolean array, List<Range> ranges, TypeName type) implements Declaration {}

    /** A Const. */
    record Constant(Token name, @Nullable TypeName type, Expression value) implements Declaration {}

    /** An Enum. */
    record Enumeration(Token name, List<Member> members) implements Declaration {}

    /** A member of an Enum; without a value it is one more than the last. */
    record Member(Token name, @Nullable Expression value) {}

    /** A parameter of a procedure. */
    record Parameter(Variable variable, boolean byReference) {}

    /**
     * A Sub or, with a result, a Function.
     *
     * @param damaged whether its first line has a syntax error, so that its parameters are not known
     */
    record Routine(
            Token name,
            List<Parameter> parameters,
            @Nullable TypeName result,
            boolean damaged,
            List<Statement.Costed> body,
            Position end)
            implements Declaration {}

    /** A name whose declaration has a syntax error. */
    record Damaged(Token name) implements Declaration {}
}
