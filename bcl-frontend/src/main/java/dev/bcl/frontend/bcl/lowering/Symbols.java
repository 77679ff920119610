package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Expression;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables and functions of a program. DIM acts at compile time, and any other name is declared by its use. */
final class Symbols {
    static final int DEFAULT_STRING_SIZE = 256;

    private static final int MAX_VARIABLES = 10_000;
    private static final long MAX_BYTES = 64L << 20;

    /** Variables that the device itself sets or reads. */
    private static final Set<String> SYSTEM =
            Set.of("_ARG_", "_CGI_$", "_CMD_$", "_DBG_", "_DTS_", "_ERL_", "_ERR_", "_SIP_$", "_TMR_");

    /** A variable, with the label of its code if it is a function. */
    static final class Symbol {
        final Token declared;
        final Variable variable;
        final @Nullable Token label;
        private @Nullable Token firstRead;
        private boolean set;

        private Symbol(Token declared, Variable variable, @Nullable Token label) {
            this.declared = declared;
            this.variable = variable;
            this.label = label;
        }

        Variable read(Token at) {
            firstRead = firstRead == null ? at : firstRead;
            return variable;
        }

        Variable write() {
            set = true;
            return variable;
        }
    }

    private final Edition edition;
    private final Diagnostics diagnostics;
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Set<String> usedAsVariable = new HashSet<>();
    private final Set<String> aliases = new HashSet<>();
    private int temporarySize = DEFAULT_STRING_SIZE;
    private int strings;
    private long bytes;

    Symbols(Edition edition, Diagnostics diagnostics, List<Statement> statements) {
        this.edition = edition;
        this.diagnostics = diagnostics;
        for (Statement statement : statements) {
            Statement.Form form = statement.form();
            if (form instanceof Statement.Dim dim) {
                for (Statement.Declaration declaration : dim.declarations()) {
                    declare(declaration);
                }
            } else if (form instanceof Statement.Assignment assignment) {
                usedAsVariable.add(assignment.target().token().text());
            } else if (form instanceof Statement.For loop) {
                usedAsVariable.add(loop.counter().token().text());
            } else if (form instanceof Statement.Local local) {
                for (Token name : local.names()) {
                    usedAsVariable.add(name.text());
                }
            }
        }
    }

    /** Whether the program declares or assigns a name, which then hides an obsolete keyword. */
    boolean isVariable(Token name) {
        return usedAsVariable.contains(name.text());
    }

    /** The size of the buffer in which the device joins strings. */
    int temporarySize() {
        return temporarySize;
    }

    /** The symbol of a name, if DIM or an earlier use has declared it. */
    @Nullable
    Symbol find(Token name) {
        Symbol symbol = symbols.get(key(name));
        if (symbol != null && !symbol.declared.text().equals(name.text()) && aliases.add(name.text())) {
            String message = name.written() + " and " + symbol.declared.written() + " are one variable: only the first "
                    + edition.significantCharacters + " characters of a name count";
            if (edition == Edition.OF_2004) {
                diagnostics.warning(name.at(), message);
            } else {
                diagnostics.error(
                        name.at(), name.namesString() ? BclErrors.STRING_NAME : BclErrors.INTEGER_NAME, message);
            }
        }
        return symbol;
    }

    Symbol use(Token name) {
        Symbol symbol = find(name);
        return symbol != null ? symbol : add(name, name.namesString() ? List.of(DEFAULT_STRING_SIZE) : List.of(), null);
    }

    /** A system variable that the lowering itself reads or writes. */
    Variable system(String name, Position at) {
        return use(new Token(Token.Kind.WORD, name, name, 0, at, false)).variable;
    }

    /** Whether the program mentions a system variable so far, or assigns it anywhere. */
    boolean mentions(String name) {
        return symbols.containsKey(name) || usedAsVariable.contains(name);
    }

    List<Variable> globals() {
        List<Variable> globals = new ArrayList<>();
        for (Symbol symbol : symbols.values()) {
            globals.add(symbol.variable);
        }
        return globals;
    }

    /** The names that brackets can follow. */
    List<String> arraysAndFunctions() {
        return symbols.values().stream()
                .filter(symbol -> symbol.label != null || symbol.variable.type().isArray())
                .map(symbol -> symbol.declared.written())
                .toList();
    }

    void adviseOfUnsetVariables() {
        List<String> set = new ArrayList<>();
        for (Symbol symbol : symbols.values()) {
            if (symbol.set) {
                set.add(symbol.declared.written());
            }
        }
        for (Symbol symbol : symbols.values()) {
            Token read = symbol.firstRead;
            if (read != null && !symbol.set && !SYSTEM.contains(read.text()) && !diagnostics.full()) {
                diagnostics.advice(
                        read.at(), read.written() + " is read but never set" + Spelling.suggest(read.written(), set));
            }
        }
    }

    private void declare(Statement.Declaration declaration) {
        Token name = declaration.name();
        if (name.is("_TMR_") || name.is("_DTS_")) {
            return;
        }
        usedAsVariable.add(name.text());
        try {
            Symbol earlier = find(name);
            boolean plain = declaration.sizes().isEmpty() && declaration.label() == null;
            if (earlier == null) {
                add(name, dimensions(declaration), declaration.label());
            } else if (!SYSTEM.contains(name.text()) && !(plain && earlier.variable.type() == Type.INT)) {
                throw name.error(
                        BclErrors.DIM_TWICE,
                        name.written() + " is already declared in line "
                                + earlier.declared.at().line());
            }
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
            if (find(name) == null) {
                // A stand-in of the same shape keeps each later use from being an error too.
                add(
                        name,
                        Collections.nCopies(
                                name.namesString()
                                        ? 1
                                        : Math.min(2, declaration.sizes().size()),
                                1),
                        null);
            }
        }
    }

    private List<Integer> dimensions(Statement.Declaration declaration) {
        Token name = declaration.name();
        List<Expression> sizes = declaration.sizes();
        if (name.namesString() && (declaration.label() != null || sizes.size() > 1)) {
            throw name.error(
                    BclErrors.DIM_TYPE,
                    declaration.label() != null
                            ? "a function returns an integer, so its name cannot end in $"
                            : "there are no arrays of strings; the one number in brackets is the size in bytes");
        }
        if (sizes.size() > 2) {
            throw sizes.get(2).token().error(BclErrors.DIM_SIZE, "an array has one or two dimensions");
        }
        if (sizes.isEmpty()) {
            return name.namesString() ? List.of(DEFAULT_STRING_SIZE) : List.of();
        }
        List<Integer> dimensions = new ArrayList<>();
        long needed = name.namesString() ? 1 : Integer.BYTES;
        for (Expression size : sizes) {
            // A string's number is its size, an array's is its highest index.
            long count = constant(size) + (name.namesString() ? 0L : 1L);
            if (count < 1) {
                throw size.token()
                        .error(
                                BclErrors.DIM_SIZE,
                                name.namesString()
                                        ? "a string needs at least 1 byte"
                                        : "the highest index cannot be negative");
            }
            needed *= count;
            if (bytes + needed > MAX_BYTES) {
                throw size.token()
                        .error(
                                BclErrors.MEMORY,
                                "arrays and strings need more than the limit of " + (MAX_BYTES >> 20) + " MiB");
            }
            dimensions.add((int) count);
        }
        bytes += needed;
        return dimensions;
    }

    /** A size may be a sum or product of numbers, as macros make it. */
    private static int constant(Expression size) {
        if (size.token().kind() == Token.Kind.NUMBER) {
            return size.token().value();
        }
        if (size instanceof Expression.Signed signed) {
            return signed.token().is("-") ? -constant(signed.operand()) : constant(signed.operand());
        }
        if (size instanceof Expression.Infix infix) {
            BinaryOp op = Operators.arithmetic(infix.operator());
            if (op != null
                    && Exprs.binary(op, Exprs.of(constant(infix.left())), Exprs.of(constant(infix.right())))
                            instanceof Expr.Int result) {
                return result.value();
            }
        }
        throw size.token().error(BclErrors.DIM_SIZE, "a size in DIM must be a constant number");
    }

    private Symbol add(Token name, List<Integer> dimensions, @Nullable Token label) {
        if (symbols.size() == MAX_VARIABLES) {
            throw diagnostics.limit(name.at(), "there are more variables than the limit of " + MAX_VARIABLES);
        }
        Type type = name.namesString() ? Type.BUFFER : dimensions.isEmpty() ? Type.INT : Type.INT_ARRAY;
        if (type == Type.BUFFER && !name.text().startsWith("_M")) {
            temporarySize = Math.max(temporarySize, dimensions.get(0));
        }
        Symbol symbol = new Symbol(name, Variable.global(name.written(), type, dimensions), label);
        symbols.put(key(name), symbol);
        int ofItsKind = type == Type.BUFFER ? ++strings : symbols.size() - strings;
        if (ofItsKind == edition.maxVariables + 1) {
            diagnostics.warning(
                    name.at(),
                    "the device holds only " + edition.maxVariables + (type == Type.BUFFER ? " string" : " integer")
                            + " variables");
        }
        return symbol;
    }

    private String key(Token name) {
        String text = name.text();
        String suffix = name.namesString() ? "$" : "";
        return text.length() - suffix.length() <= edition.significantCharacters
                ? text
                : text.substring(0, edition.significantCharacters) + suffix;
    }
}
