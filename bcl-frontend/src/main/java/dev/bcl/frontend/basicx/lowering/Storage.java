package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.Variable;
import java.util.List;

/**
 * A variable of any kind. One in RAM is a plain variable of the IR, unless it is an array or something needs a
 * reference to it: then it is <em>boxed</em> in a Java array.
 */
final class Storage implements Symbol {
    /** Where a variable lives. */
    enum Home {
        STATIC,
        LOCAL,
        /** A ByRef parameter: an array with the offset of a scalar in it, or with the array's lower bound. */
        REFERENCE,
        PERSISTENT,
        BLOCK,
        REGISTER
    }

    /** One dimension. The count of a parameter with empty brackets is 0. */
    record Bound(int low, int count) {}

    final Token name;
    final Home home;
    final DataType type;
    final List<Bound> bounds;
    final boolean boxed;
    final Variable variable;
    final Variable companion;
    boolean writable = true;
    boolean isResult;
    boolean isTemporary;

    /** In RAM or EEPROM; for a register, its number. */
    int address;

    Storage(Token name, Home home, DataType type, List<Bound> bounds, boolean referenced) {
        this.name = name;
        this.home = home;
        this.type = type;
        this.bounds = bounds;
        this.boxed = referenced || home == Home.REFERENCE || !bounds.isEmpty();
        Type held = boxed ? type.arrayType() : type.kind().type();
        this.variable = home == Home.STATIC
                ? Variable.global(name.text(), held, boxed ? List.of(count() * type.slots()) : List.of())
                : Variable.local(name.text(), held);
        this.companion = Variable.local(name.text() + "_at", Type.INT);
    }

    boolean isArray() {
        return !bounds.isEmpty();
    }

    /** Whether it is an array parameter that takes any bounds. */
    boolean isOpen() {
        return isArray() && bounds.get(0).count == 0;
    }

    boolean inRam() {
        return home == Home.STATIC || home == Home.LOCAL || home == Home.REFERENCE;
    }

    int count() {
        int count = 1;
        for (Bound bound : bounds) {
            count *= bound.count;
        }
        return count;
    }

    int size() {
        return count() * type.size();
    }
}
