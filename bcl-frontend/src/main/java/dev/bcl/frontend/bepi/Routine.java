package dev.bcl.frontend.bepi;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses and lowers the statements of the main program or of one subroutine. */
final class Routine {
    private static final int MAX_FOR_DEPTH = 5;
    private static final int MAX_NESTING = 256;

    /** An if or for that is not closed yet, with the block that follows it. */
    private sealed interface Open {
        Token word();

        int after();
    }

    /** An if before its else; without one, {@code after} is where a false condition leads. */
    private record Then(Token word, int after) implements Open {}

    private record Else(Token word, int after) implements Open {}

    private record For(Token word, int after, int body, Variable counter, Expr limit) implements Open {}

    private final FlowBuilder flow = new FlowBuilder();
    private final Deque<Open> open = new ArrayDeque<>();
    private final @Nullable Token name;
    private final Expressions expressions;
    private final Subroutines subroutines;
    private final Diagnostics diagnostics;

    /** A subroutine of that name, or for null the main program. */
    Routine(
            @Nullable Token name,
            Position at,
            Expressions expressions,
            Subroutines subroutines,
            Diagnostics diagnostics) {
        this.name = name;
        this.expressions = expressions;
        this.subroutines = subroutines;
        this.diagnostics = diagnostics;
        flow.begin(at);
    }

    void statement(Line line) {
        if (open.size() > MAX_NESTING) {
            throw diagnostics.limit(
                    open.getFirst().word().at(), "statements are nested deeper than the limit of " + MAX_NESTING);
        }
        // Coverage and the debugger take each block that costs something for a statement.
        flow.begin(line.peek().at());
        flow.charge(line.size());
        if (line.assigns() && line.peek().isWord()) {
            flow.emit(expressions.assignment(line));
        } else {
            Token word = line.take();
            switch (word.text().toLowerCase(Locale.ROOT)) {
                case "if" -> ifLine(word, line);
                case "else" -> elseLine(word);
                case "endif" -> endIf(word);
                case "for" -> forLine(word, line);
                case "endfor" -> endFor(word);
                case "call" -> call(word, line.take());
                case "return" -> {
                    flow.end(new Terminator.Return(word.at()));
                    flow.begin(word.at());
                }
                default -> throw unknown(word);
            }
        }
        line.expectEnd();
    }

    private static SyntaxError unknown(Token word) {
        if (!word.isWord()) {
            return word.unexpected("a statement");
        }
        return new SyntaxError(
                word.at(),
                Width.of(word) != null
                        ? "a variable is declared in the Variables section, before Start"
                        : "'" + word.text() + "' is not a statement, and no '=' follows it"
                                + Spelling.suggest(word.text(), Symbols.RESERVED));
    }

    private void ifLine(Token word, Line line) {
        int then = flow.reserve(word.at());
        int otherwise = flow.reserve(word.at());
        // Open the block first, so that a syntax error in the condition does not make the endif an error too.
        open.push(new Then(word, otherwise));
        flow.end(new Terminator.Branch(word.at(), expressions.comparison(line), then, otherwise));
        flow.begin(then, word.at());
    }

    private void elseLine(Token word) {
        if (!(open.peek() instanceof Then then)) {
            throw open.peek() instanceof Else earlier
                    ? new SyntaxError(
                            word.at(), "the if in line " + earlier.word.at().line() + " already has an else")
                    : misplaced(word, "if");
        }
        int after = flow.reserve(word.at());
        flow.end(new Terminator.Jump(word.at(), after));
        flow.begin(then.after, word.at());
        open.pop();
        open.push(new Else(then.word, after));
    }

    private void endIf(Token word) {
        if (open.isEmpty() || open.peek() instanceof For) {
            throw misplaced(word, "if");
        }
        flow.begin(open.pop().after(), word.at());
    }

    /**
     * The count is read once. If it may exceed 2^31 - 1, the counter starts at the lowest int, so that it compares
     * signed.
     */
    private void forLine(Token word, Line line) {
        Position at = word.at();
        int loops = 0;
        for (Open outer : open) {
            loops += outer instanceof For ? 1 : 0;
        }
        if (loops == MAX_FOR_DEPTH) {
            diagnostics.error(at, "for loops can be nested at most " + MAX_FOR_DEPTH + " deep");
        }
        int body = flow.reserve(at);
        int after = flow.reserve(at);
        Variable counter = Variable.local("iteration" + body, Type.INT);
        Expr limit = Exprs.ZERO;
        try {
            Unsigned count = expressions.expression(line);
            Expr first = Exprs.of(count.fitsSigned() ? 0 : Integer.MIN_VALUE);
            limit = count.fitsSigned() ? count.expr() : count.biased();
            if (!Exprs.isConstant(limit)) {
                Variable kept = Variable.local("count" + body, Type.INT);
                flow.emit(new Stmt.Assign(at, kept, limit));
                limit = Exprs.load(kept);
            }
            flow.emit(new Stmt.Assign(at, counter, first));
            flow.end(new Terminator.Branch(at, Exprs.compare(Relation.LESS, first, limit), body, after));
            flow.begin(body, at);
        } finally {
            open.push(new For(word, after, body, counter, limit));
        }
    }

    private void endFor(Token word) {
        if (!(open.peek() instanceof For loop)) {
            throw misplaced(word, "for");
        }
        open.pop();
        Position at = word.at();
        Expr iteration = Exprs.load(loop.counter);
        flow.emit(new Stmt.Assign(at, loop.counter, Exprs.binary(BinaryOp.ADD, iteration, Exprs.ONE)));
        flow.end(new Terminator.Branch(at, Exprs.compare(Relation.LESS, iteration, loop.limit), loop.body, loop.after));
        flow.begin(loop.after, at);
    }

    private SyntaxError misplaced(Token word, String opener) {
        for (Open outer : open) {
            if (outer.word().is(opener)) {
                Token inner = open.getFirst().word();
                return new SyntaxError(
                        word.at(),
                        "the " + keyword(inner) + " in line " + inner.at().line() + " needs its end" + keyword(inner)
                                + " before this " + keyword(word));
            }
        }
        return new SyntaxError(word.at(), keyword(word) + " without " + opener);
    }

    private static String keyword(Token word) {
        return word.text().toLowerCase(Locale.ROOT);
    }

    private void call(Token word, Token callee) {
        if (name != null) {
            throw new SyntaxError(word.at(), "a subroutine cannot call a subroutine; only the main program can");
        }
        subroutines.call(callee);
        flow.emit(new Stmt.Call(word.at(), Subroutines.procedure(callee), List.of(), Stmt.Nesting.UNCHECKED));
    }

    Procedure finish(Position at) {
        for (Open left : open) {
            diagnostics.error(left.word().at(), "this " + keyword(left.word()) + " has no end" + keyword(left.word()));
        }
        flow.end(new Terminator.Return(at));
        return name == null
                ? new Procedure(Sections.SCAN, "", List.of(), false, flow.blocks())
                : new Procedure(Subroutines.procedure(name), "sub " + name.text(), List.of(), false, flow.blocks());
    }
}
