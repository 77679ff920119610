package dev.bcl.frontend.basicx.lowering;

import dev.bcl.base.basicx.BasicXMetadata;
import dev.bcl.base.basicx.ModuleVariable;
import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;

/** Gives the module-level variables their addresses: with no padding, the public ones first. */
final class MemoryLayout {
    /** The limit at module level, and also in each procedure. */
    static final int MAX_VARIABLES = 10_000;

    private static final int MAX_BYTES = 16 << 20;

    private final ProjectNames names;
    private final Diagnostics diagnostics;
    private final List<Variable> globals = new ArrayList<>();
    private final List<ModuleVariable> variables = new ArrayList<>();

    MemoryLayout(ProjectNames names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        Chip chip = names.chip;
        place(Storage.Home.STATIC, chip.firstStatic(), chip.ram(), "RAM");
        place(Storage.Home.PERSISTENT, Chip.FIRST_PERSISTENT, Chip.PERSISTENT_BYTES, "persistent memory");
        int code = names.escapes.codeSize;
        place(Storage.Home.BLOCK, code, Chip.PROGRAM_EEPROM - code, "EEPROM for block data");
    }

    List<Variable> globals() {
        return globals;
    }

    BasicXMetadata metadata() {
        return new BasicXMetadata(List.copyOf(names.chip.registers()), variables);
    }

    private void place(Storage.Home home, int start, int room, String memory) {
        int address = start;
        Storage beyond = null;
        for (boolean isPublic : List.of(true, false)) {
            for (ProjectNames.Member member : names.members) {
                if (member.isPublic() == isPublic
                        && member.entry().symbol() instanceof Storage storage
                        && storage.home == home) {
                    storage.address = address;
                    address += storage.size();
                    beyond = beyond == null && address - start > room ? storage : beyond;
                    if (address > MAX_BYTES) {
                        throw diagnostics.limit(storage.name.at(), "the variables are larger than the limit of 16 MiB");
                    }
                    describe(member.module(), storage);
                }
            }
        }
        if (beyond != null && room > 0) {
            diagnostics.warning(
                    beyond.name.at(),
                    "the program is too large for the chip: it needs " + (address - start) + " bytes of " + memory
                            + ", and the " + names.chip.name() + " has " + room);
        }
    }

    private void describe(ModuleTree module, Storage storage) {
        if (storage.home == Storage.Home.STATIC) {
            if (globals.size() == MAX_VARIABLES) {
                throw diagnostics.limit(
                        storage.name.at(), "a program has at most " + MAX_VARIABLES + " module-level variables");
            }
            globals.add(storage.variable);
        }
        List<ModuleVariable.Bound> bounds = new ArrayList<>();
        for (Storage.Bound bound : storage.bounds) {
            bounds.add(new ModuleVariable.Bound(bound.low(), bound.count()));
        }
        DataTable table = names.escapes.tables.get(storage.name);
        variables.add(new ModuleVariable(
                ModuleVariable.Home.valueOf(storage.home.name()),
                module.name(),
                storage.name.text(),
                storage.type.kind().scalar,
                storage.type.form(),
                storage.type.size(),
                storage.address,
                bounds,
                table == null ? ModuleVariable.NO_DATA : table.bytes()));
    }
}
