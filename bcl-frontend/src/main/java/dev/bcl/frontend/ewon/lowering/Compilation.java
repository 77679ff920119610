package dev.bcl.frontend.ewon.lowering;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.source.Diagnostics;
import dev.bcl.frontend.source.SyntaxError;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the routines of one program, or one string of code, share. */
final class Compilation {
    /** A global label: the entry point that starts at it, and its block in the main code or -1 if it is in a function. */
    record Label(Token name, int entry, int block) {}

    final Builtins builtins;
    final Typing typing;
    final Symbols symbols;
    final TagUses tags;
    final ActionUses actions;
    final Map<String, Label> labels = new LinkedHashMap<>();

    /** Whether the program can turn RESUMENEXT on. Only then does each statement get a way to go on after a fault. */
    final boolean resumable;

    private final Diagnostics diagnostics;
    private boolean lenient;

    Compilation(Builtins builtins, Symbols symbols, Diagnostics diagnostics, boolean lenient, boolean resumable) {
        this.builtins = builtins;
        this.typing = new Typing(builtins);
        this.symbols = symbols;
        this.tags = new TagUses(diagnostics);
        this.actions = new ActionUses(diagnostics);
        this.diagnostics = diagnostics;
        this.lenient = lenient;
        this.resumable = resumable;
    }

    static String entryName(int entry) {
        return "entry" + entry;
    }

    /** From now on an error is only a warning. */
    void becomeLenient() {
        lenient = true;
    }

    void report(SyntaxError error) {
        if (lenient) {
            diagnostics.warning(
                    error.at(),
                    error.reason() + " (error " + EwonErrors.raisedFor(error.number()) + " if this is reached)");
        } else {
            diagnostics.error(error.at(), error.number(), error.reason());
        }
    }

    /** Reports an error that no statement raises at run time, such as a duplicate label. */
    void reportStructure(SyntaxError error) {
        if (lenient) {
            diagnostics.warning(error.at(), error.reason());
        } else {
            report(error);
        }
    }

    Label label(Token name) {
        Label label = labels.get(name.text().strip().toUpperCase(Locale.ROOT));
        if (label == null) {
            List<String> names =
                    labels.values().stream().map(known -> known.name().text()).toList();
            throw new SyntaxError(
                    name.at(),
                    EwonErrors.LABEL_NOT_FOUND,
                    "there is no label " + name.text()
                            + (diagnostics.full() ? "" : Spelling.suggest(name.text(), names)));
        }
        return label;
    }
}
