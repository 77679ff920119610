package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.frontend.ewon.syntax.Statement;
import dev.bcl.frontend.ewon.syntax.Statement.Kind;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.source.SizeLimits;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each IF of a routine its ENDIF. A one-line IF ends with its line, unless the ELSE or ENDIF that starts the next
 * line would otherwise have no IF: then it continues the one-line IF.
 */
final class IfBlocks {
    private static final int MAX_RETRIES = 100;

    private static final class Open {
        final int index;
        boolean isShort;
        boolean hasElse;

        Open(int index, boolean isShort) {
            this.index = index;
            this.isShort = isShort;
        }
    }

    private final List<Statement> source;
    private final Set<Integer> continued;
    private final List<Statement> out = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    /** The last one-line IF that the next line might go on with. */
    private int candidate = -1;

    private IfBlocks(List<Statement> source, Set<Integer> continued) {
        this.source = source;
        this.continued = continued;
    }

    /** The statements without the ends of lines, and with every IF closed. */
    static List<Statement> close(List<Statement> source) {
        Set<Integer> continued = new HashSet<>();
        while (true) {
            IfBlocks blocks = new IfBlocks(source, continued);
            if (blocks.walk()) {
                return blocks.out;
            }
        }
    }

    private boolean walk() {
        for (int i = 0; i < source.size(); i++) {
            Statement statement = source.get(i);
            switch (statement.kind()) {
                case IF, SHORT_IF -> {
                    if (open.size() == SizeLimits.MAX_DEPTH) {
                        out.add(Statement.invalid(
                                statement.token(),
                                new SyntaxError(statement.at(), EwonErrors.TOO_DEEP, SizeLimits.tooDeep("IF blocks"))));
                    }
                    open.push(new Open(i, statement.kind() == Kind.SHORT_IF && !continued.contains(i)));
                    out.add(statement);
                }
                case ELSE, END_IF -> {
                    if (!match(statement, i)) {
                        return false;
                    }
                }
                case END_OF_LINE -> endLine(i);
                default -> out.add(statement);
            }
        }
        while (!open.isEmpty()) {
            Token token = source.get(open.peek().index).token();
            // The device misses the ENDIF only when it has to skip to it.
            if (!open.peek().hasElse) {
                out.add(Statement.of(Kind.ELSE, token));
            }
            out.add(Statement.invalid(
                    token, new SyntaxError(token.at(), EwonErrors.ENDIF_EXPECTED, "this IF has no ENDIF")));
            closeOne(token);
        }
        return true;
    }

    private void endLine(int index) {
        boolean innermost = true;
        while (!open.isEmpty() && open.peek().isShort) {
            if (innermost
                    && (kindAt(index + 1) == Kind.END_IF || (kindAt(index + 1) == Kind.ELSE && !open.peek().hasElse))) {
                candidate = open.peek().index;
            }
            innermost = false;
            closeOne(source.get(index).token());
        }
    }

    /** Pairs an ELSE or ENDIF. Returns false if the walk must restart, with one more one-line IF continued. */
    private boolean match(Statement statement, int index) {
        boolean isElse = statement.kind() == Kind.ELSE;
        while (isElse && !open.isEmpty() && open.peek().hasElse && open.peek().isShort) {
            closeOne(statement.token());
        }
        Open top = open.peek();
        if (top == null || (isElse && top.hasElse)) {
            if (candidate >= 0 && continued.size() < MAX_RETRIES && continued.add(candidate)) {
                return false;
            }
            int number = isElse ? EwonErrors.ELSE_WITHOUT_IF : EwonErrors.ENDIF_WITHOUT_IF;
            out.add(Statement.invalid(
                    statement.token(),
                    new SyntaxError(statement.at(), number, statement.token().key() + " without IF")));
        } else if (isElse) {
            top.hasElse = true;
            top.isShort &= kindAt(index + 1) != Kind.END_OF_LINE;
            out.add(statement);
        } else {
            closeOne(statement.token());
        }
        return true;
    }

    private Kind kindAt(int index) {
        return index < source.size() ? source.get(index).kind() : Kind.END;
    }

    private void closeOne(Token token) {
        open.pop();
        out.add(Statement.of(Kind.END_IF, token));
    }
}
