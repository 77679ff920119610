package dev.bcl.runtime.ewon.script;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Numerals;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Reporter;
import org.jspecify.annotations.Nullable;

/** Where PRINT writes: the virtual screen, which is the program's output, or the web page that is being made. */
@Library("ewon")
public final class Screen {
    private static final int PAGE = 0;
    private static final int MAX_WIDTH = 1000;

    private final Reporter reporter;
    private @Nullable StringBuilder page;
    /** Whether a CR is held back, until the next character shows whether it is part of a CR LF. */
    private boolean carriageReturn;

    public Screen(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Sets the page that {@code PRINT #0} writes to. Without one it writes to the screen. */
    void page(@Nullable StringBuilder next) {
        page = next;
    }

    @Builtin(name = ".print", effect = Effect.TIMED)
    public void print(int channel, Object value) {
        String text = value instanceof Float real ? Numerals.twoDecimals(real) : value.toString();
        if (Errors.within(channel, 0, 1, "the number behind PRINT #") == PAGE && page != null) {
            Texts.checkLength((long) page.length() + text.length());
            page.append(text);
            return;
        }
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            write(text.substring(start, end));
            endLine();
            start = end + 1;
        }
        write(text.substring(start));
    }

    private void write(String text) {
        if (!text.isEmpty()) {
            String whole = carriageReturn ? "\r" + text : text;
            carriageReturn = text.endsWith("\r");
            reporter.write(carriageReturn ? whole.substring(0, whole.length() - 1) : whole);
        }
    }

    private void endLine() {
        carriageReturn = false;
        reporter.endLine();
    }

    @Builtin(name = ".printLine", effect = Effect.TIMED)
    public void printLine(int channel) {
        print(channel, channel == PAGE && page != null ? "<BR>" : "\n");
    }

    /** Output is a stream of lines, so only the column counts. */
    @Builtin(name = ".printAt", effect = Effect.TIMED)
    public void printAt(int column, int line) {
        int blanks = Math.max(0, Math.min(column, MAX_WIDTH) - 1);
        if (reporter.column() > blanks) {
            endLine();
        }
        write(" ".repeat(blanks - reporter.column()));
    }

    @Builtin(
            name = "CLS",
            effect = Effect.TIMED,
            safe = true,
            usage = "CLS",
            summary = "Starts a new line if one is begun; output that is written cannot be erased.")
    public void clear() {
        reporter.flush();
    }
}
