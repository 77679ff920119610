package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.UnaryOp;
import java.util.List;

/** Reads and writes variables wherever they live, and gives references to them and their addresses. */
final class Places {
    private final CodeBuilder code;
    private final Builtins builtins;
    private final EscapeAnalysis escapes;

    Places(CodeBuilder code, Builtins builtins, EscapeAnalysis escapes) {
        this.code = code;
        this.builtins = builtins;
        this.escapes = escapes;
    }

    /** The element at some indexes, of which the first changes fastest. */
    Place element(Storage array, List<Expr> indexes, Token at) {
        Expr offset = Exprs.ZERO;
        int stride = 1;
        for (int i = 0; i < indexes.size(); i++) {
            Expr step = scaled(offset(array, i, indexes.get(i)), stride);
            offset = i == 0 ? step : Exprs.binary(BinaryOp.ADD, offset, step);
            stride *= array.bounds.get(i).count();
        }
        return new Place(array, offset, at);
    }

    private Expr offset(Storage array, int dimension, Expr index) {
        Storage.Bound bound = array.bounds.get(dimension);
        String name = array.name.text();
        Expr length = Exprs.binary(
                BinaryOp.DIVIDE,
                new Expr.Unary(UnaryOp.LENGTH, Exprs.load(array.variable)),
                Exprs.of(array.type.slots()));
        if (array.isOpen() && escapes.passesOtherBounds) {
            return builtins.call(".INDEX", index, Exprs.load(array.companion), length, new Expr.Text(name));
        }
        boolean single = array.bounds.size() == 1;
        return Exprs.index(
                array.isOpen() ? index : unwrapped(index, bound),
                bound.low(),
                bound.count(),
                single && array.inRam() ? length : Exprs.of(bound.count()),
                single ? name : "dimension " + (dimension + 1) + " of " + name);
    }

    /** In {@code A(I + 1)} a sum that wraps is out of range either way. Without the wrapping the JIT drops the check. */
    private static Expr unwrapped(Expr index, Storage.Bound bound) {
        return index instanceof Expr.Unary narrowed
                        && narrowed.op() == UnaryOp.TO_SHORT
                        && narrowed.operand() instanceof Expr.Binary sum
                        && (sum.op() == BinaryOp.ADD || sum.op() == BinaryOp.SUBTRACT)
                        && sum.right() instanceof Expr.Int step
                        && bound.low() >= 0
                        && (long) bound.low() + bound.count() + Math.abs((long) step.value()) < Short.MAX_VALUE
                ? sum
                : index;
    }

    private static Expr scaled(Expr count, int size) {
        return Exprs.binary(BinaryOp.MULTIPLY, count, Exprs.of(size));
    }

    /** The same place with its index saved in a temporary, so that the index is evaluated once. */
    Place pinned(Place place) {
        return place.element() == null ? place : new Place(place.storage(), code.keep(place.element()), place.at());
    }

    /** Where a boxed place starts in its Java array. */
    Expr slot(Place place) {
        Storage storage = place.storage();
        if (place.element() != null) {
            return scaled(place.element(), storage.type.slots());
        }
        return storage.home == Storage.Home.REFERENCE && !storage.isArray()
                ? Exprs.load(storage.companion)
                : Exprs.ZERO;
    }

    Value load(Place place) {
        Storage storage = requireScalar(place);
        Kind kind = place.kind();
        Expr variable = Exprs.load(storage.variable);
        if (storage.home == Storage.Home.REGISTER) {
            String reader = storage.name.key().matches("(port|ddr|pin).") ? ".PORT" : ".REGISTER";
            return Value.of(kind, builtins.call(reader, Exprs.of(storage.address)));
        } else if (!storage.inRam()) {
            Expr bits = builtins.call(eeprom(storage), fixedAddress(place), Exprs.of(kind.size));
            return Value.stored(kind, kind == Kind.SINGLE ? builtins.call(".REAL", bits) : kind.narrow(bits));
        } else if (!storage.boxed) {
            return Value.stored(kind, variable);
        }
        return Value.stored(
                kind,
                kind == Kind.STRING
                        ? builtins.call(".TEXT", variable, slot(place))
                        : new Expr.Element(variable, slot(place)));
    }

    /** Stores a value that has the place's type. */
    void store(Place place, Value value) {
        Storage storage = requireScalar(place);
        Expr stored = value.stored();
        Expr variable = Exprs.load(storage.variable);
        if (!storage.writable) {
            throw place.at().error(storage.name.text() + " is read-only; a class whose name ends in RW can be written");
        } else if (storage.home == Storage.Home.REGISTER) {
            code.evaluate(builtins.call(".SET_REGISTER", Exprs.of(storage.address), stored));
        } else if (!storage.inRam()) {
            Expr bits = place.kind() == Kind.SINGLE ? builtins.call(".BITS", stored) : stored;
            code.evaluate(builtins.call(eeprom(storage), fixedAddress(place), Exprs.of(place.kind().size), bits));
        } else if (!storage.boxed) {
            code.assign(storage.variable, place.kind() == Kind.STRING ? fitted(stored, storage.type) : stored);
        } else if (place.kind() == Kind.STRING) {
            code.evaluate(builtins.call(".SET_TEXT", variable, slot(place), stored));
        } else {
            code.emit(new Stmt.Store(code.at, variable, slot(place), stored));
        }
    }

    private Expr fitted(Expr text, DataType type) {
        return builtins.call(".FIT", text, Exprs.of(type.form()));
    }

    private static String eeprom(Storage storage) {
        return storage.home == Storage.Home.BLOCK ? ".BLOCK" : ".PERSISTENT";
    }

    private static Storage requireScalar(Place place) {
        if (place.isWholeArray()) {
            throw place.at().error(place.at().text() + " is an array; name an element of it in brackets");
        }
        return place.storage();
    }

    /** The address of a place in its memory. A local gets one only if the program takes its address somewhere. */
    Expr address(Place place) {
        Storage storage = place.storage();
        boolean local = storage.home == Storage.Home.LOCAL || storage.home == Storage.Home.REFERENCE;
        if (local || place.kind() == Kind.STRING) {
            escapes.referenced.add(storage.name);
        }
        if (!local) {
            return fixedAddress(place);
        }
        escapes.address(storage.name);
        return storage.boxed ? builtins.call(".ADDRESS", Exprs.load(storage.variable), slot(place)) : Exprs.ZERO;
    }

    private static Expr fixedAddress(Place place) {
        Expr start = Exprs.of(place.storage().address);
        return place.element() == null
                ? start
                : Exprs.binary(
                        BinaryOp.ADD,
                        scaled(place.element(), place.storage().type.size()),
                        start);
    }

    /** A local that holds a value which is passed where a variable is needed. */
    Place temporary(Value value, Token at) {
        Token name = new Token(Token.Kind.WORD, "copy", at.at());
        Storage storage = new Storage(name, Storage.Home.LOCAL, DataType.of(value.kind()), List.of(), true);
        storage.isTemporary = true;
        code.locals().add(storage);
        Place place = new Place(storage, null, at);
        store(place, value);
        return place;
    }
}
