package dev.bcl.frontend.basicx.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.basicx.syntax.Declaration;
import dev.bcl.frontend.basicx.syntax.Expression;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves declarations: their types, bounds and constant values. */
final class Declarer {
    private static final int MAX_VARIABLE_BYTES = 4 << 20;
    private static final int MAX_CHAIN_LENGTH = 50;
    private static final String BOUNDED = "boundedstring_";
    private static final List<String> TYPES =
            List.of("Boolean", "Byte", "Integer", "Long", "Single", "String", "UnsignedInteger", "UnsignedLong");
    private static final List<Kind> PERSISTENT = List.of(Kind.BOOLEAN, Kind.BYTE, Kind.INTEGER, Kind.LONG, Kind.SINGLE);

    private final ProjectNames names;
    private final Diagnostics diagnostics;
    private int routines;
    private int chain;

    Declarer(ProjectNames names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /** The symbol of a declaration. After an error it is {@link Symbol.Damaged}, whose uses add no more errors. */
    Symbol declare(Declaration declaration, Scope scope, Storage.Home home) {
        chain++;
        try {
            if (chain > MAX_CHAIN_LENGTH) {
                throw declaration
                        .name()
                        .error("more than " + MAX_CHAIN_LENGTH
                                + " constants wait for this one; declare it before them");
            } else if (declaration instanceof Declaration.Variable variable) {
                return variable(variable, scope, home);
            } else if (declaration instanceof Declaration.Constant constant) {
                Value value = constant(constant.value(), scope);
                return new Symbol.Constant(
                        constant.type() == null
                                ? value
                                : value.as(
                                        type(constant.type(), scope).kind(),
                                        constant.value().token()));
            } else if (declaration instanceof Declaration.Routine routine && !routine.damaged()) {
                return routine(routine, scope);
            }
        } catch (SyntaxError error) {
            error.reportTo(diagnostics);
        } finally {
            chain--;
        }
        return new Symbol.Damaged();
    }

    private Value constant(Expression expression, Scope scope) {
        Value value = new ExpressionLowering(
                        names, scope, new CodeBuilder(expression.token().at()), null)
                .value(expression);
        if (!Exprs.isConstant(value.expr())) {
            throw expression.token().error("a constant is needed here");
        }
        return value;
    }

    private int integer(Expression expression, Scope scope) {
        Value value = constant(expression, scope);
        return ((Expr.Int) (value.kind() == Kind.LITERAL ? value.as(Kind.LONG, expression.token()) : value)
                        .integer(expression.token()))
                .value();
    }

    private Routine routine(Declaration.Routine source, Scope scope) {
        List<Storage> parameters = new ArrayList<>();
        for (Declaration.Parameter parameter : source.parameters()) {
            Declaration.Variable variable = parameter.variable();
            if (variable.array() && !parameter.byReference()) {
                throw variable.name().error("an array is passed ByRef");
            }
            parameters.add(
                    variable(variable, scope, parameter.byReference() ? Storage.Home.REFERENCE : Storage.Home.LOCAL));
        }
        DataType result = source.result() == null ? null : type(source.result(), scope);
        return new Routine(source, scope, source.name().text() + "$" + routines++, parameters, result);
    }

    private Storage variable(Declaration.Variable variable, Scope scope, Storage.Home home) {
        Token name = variable.name();
        Token typeName = variable.type().name();
        Kind persistent = typeName.key().startsWith("persistent")
                ? Kind.named(typeName.key().substring("persistent".length()))
                : null;
        Storage block = block(name, typeName);
        boolean isPersistent = persistent != null && PERSISTENT.contains(persistent);
        if ((isPersistent || block != null) && home != Storage.Home.STATIC) {
            throw typeName.error(typeName.text() + " can be declared only at module level, outside procedures");
        } else if (block != null) {
            if (variable.array()) {
                throw name.error("a block data object takes its dimensions from its file; declare it without any");
            }
            return block;
        }
        DataType type = isPersistent ? DataType.of(requireNonNull(persistent)) : type(variable.type(), scope);
        return new Storage(
                name,
                isPersistent ? Storage.Home.PERSISTENT : home,
                type,
                bounds(variable, type, scope, home),
                names.escapes.referenced.contains(name));
    }

    private @Nullable Storage block(Token name, Token typeName) {
        boolean writable = typeName.key().endsWith("rw");
        String base = typeName.key().substring(0, typeName.text().length() - (writable ? 2 : 0));
        boolean vector = base.equals("bytevectordata");
        Kind kind = vector ? Kind.BYTE : base.endsWith("tabledata") ? Kind.named(base.replace("tabledata", "")) : null;
        if (kind == null || kind == Kind.BOOLEAN || !PERSISTENT.contains(kind)) {
            return null;
        }
        DataTable table = names.escapes.tables.get(name);
        Storage.Bound columns = new Storage.Bound(1, table == null ? 1 : table.columns());
        Storage.Bound rows = new Storage.Bound(1, table == null ? 1 : table.rows());
        Storage block = new Storage(
                name, Storage.Home.BLOCK, DataType.of(kind), vector ? List.of(rows) : List.of(columns, rows), false);
        block.writable = writable;
        return block;
    }

    private List<Storage.Bound> bounds(Declaration.Variable variable, DataType type, Scope scope, Storage.Home home) {
        if (variable.array() && variable.ranges().isEmpty()) {
            if (home != Storage.Home.REFERENCE) {
                throw variable.name().error("an array needs its bounds, such as (1 To 10)");
            }
            return List.of(new Storage.Bound(1, 0));
        }
        List<Storage.Bound> bounds = new ArrayList<>();
        long size = type.size();
        for (Declaration.Range range : variable.ranges()) {
            int low = range.low() == null ? 0 : integer(range.low(), scope);
            long count = integer(range.high(), scope) - (long) low + 1;
            if (count < 1) {
                throw range.high().token().error("the upper bound is below the lower one, " + low);
            }
            size *= count;
            if (size > MAX_VARIABLE_BYTES) {
                throw variable.name()
                        .error("this array is larger than the limit of " + (MAX_VARIABLE_BYTES >> 20) + " MiB");
            }
            bounds.add(new Storage.Bound(low, (int) count));
        }
        return bounds;
    }

    DataType type(Declaration.TypeName type, Scope scope) {
        Token name = type.name();
        if (type.length() != null) {
            return string(integer(type.length(), scope), true, name);
        } else if (name.key().matches(BOUNDED + "\\d{1,9}")) {
            return string(Integer.parseInt(name.key().substring(BOUNDED.length())), false, name);
        }
        Kind kind = Kind.named(name.text());
        if (kind == null && !names.isEnumeration(name)) {
            List<String> known = new ArrayList<>(TYPES);
            PERSISTENT.forEach(each -> known.addAll(List.of("Persistent" + each.title, each.title + "TableData")));
            known.add("ByteVectorData");
            throw name.error(name.text() + " is not a type that can stand here" + Spelling.suggest(name.text(), known));
        }
        return DataType.of(kind == null ? Kind.BYTE : kind);
    }

    private static DataType string(int length, boolean fixed, Token at) {
        if (length < 1 || length > DataType.MAX_STRING_LENGTH) {
            throw at.error("a string's length runs from 1 to " + DataType.MAX_STRING_LENGTH + ", not " + length);
        }
        return new DataType(Kind.STRING, length, fixed);
    }
}
