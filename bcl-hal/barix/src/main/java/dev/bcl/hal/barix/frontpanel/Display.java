package dev.bcl.hal.barix.frontpanel;

import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import java.util.Arrays;

/** A text display that ANSI sequences control, and its lines as the points {@code display.N}. */
public final class Display implements PointSpace {
    private static final char ESCAPE = 27;
    private static final int MAX_NUMBER = 9999;

    private enum Expecting {
        TEXT,
        BRACKET,
        PARAMETERS
    }

    private final Machine machine;
    private final Changes changes;
    private final int width;
    private final char[][] cells;
    private final String[] shown;
    private final int[] parameters = new int[2];
    private Expecting expecting = Expecting.TEXT;
    private int parameter;
    private int row;

    /** Equals the width when the line is full. */
    private int column;

    public Display(Machine machine, Changes changes, int height, int width) {
        this.machine = machine;
        this.changes = changes;
        this.width = width;
        cells = new char[height][width];
        shown = new String[height];
        Arrays.fill(shown, "");
        clear();
    }

    @Override
    public String prefix() {
        return "display";
    }

    @Override
    public Point find(String name) {
        if (cells.length == 0) {
            throw new PointException(
                    "there is no point display." + name + "; give the device a display with --display");
        }
        int line = PeripheralPoint.number(prefix(), name, 1, cells.length);
        return PeripheralPoint.output("display." + line, true, () -> shown[line - 1]);
    }

    /** Blanks the display. */
    public void reset() {
        expecting = Expecting.TEXT;
        clear();
        show();
    }

    int size() {
        return 256 * cells.length + width;
    }

    /** Takes text and sequences; a sequence may go on in the next call. */
    void write(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            char next = (char) (bytes[i] & 0xFF);
            if (next == ESCAPE) {
                expecting = Expecting.BRACKET;
                Arrays.fill(parameters, 0);
                parameter = 0;
            } else if (expecting == Expecting.PARAMETERS) {
                sequence(next);
            } else if (expecting == Expecting.BRACKET) {
                expecting = next == '[' ? Expecting.PARAMETERS : Expecting.TEXT;
            } else {
                text(next);
            }
        }
        show();
    }

    /** Unconfirmed: other characters, and those beyond the end of the line, are dropped. */
    private void text(char character) {
        if (character == '\n' && row < cells.length - 1) {
            moveTo(row + 1, 0);
        } else if (character >= ' ' && character <= 127 && column < width) {
            cells[row][column++] = character;
        }
    }

    private void sequence(char next) {
        if (next >= '0' && next <= '9') {
            parameters[parameter] = Math.min(MAX_NUMBER, parameters[parameter] * 10 + next - '0');
            return;
        }
        if (next < '@') {
            parameter = next == ';' ? 1 : parameter;
            return;
        }
        expecting = Expecting.TEXT;
        int steps = Math.max(1, parameters[0]);
        switch (next) {
            case 'A' -> moveTo(row - steps, column);
            case 'B' -> moveTo(row + steps, column);
            case 'C' -> moveTo(row, column + steps);
            case 'D' -> moveTo(row, column - steps);
            case 'H', 'f' -> moveTo(parameters[0], parameters[1]);
            default -> {
                if (next == 'J' && parameters[0] == 2) {
                    clear();
                } else {
                    machine.reporter().notice("the display ignores a sequence; it knows 2J, A, B, C, D, H and f");
                }
            }
        }
    }

    private void moveTo(int toRow, int toColumn) {
        row = Math.max(0, Math.min(toRow, cells.length - 1));
        column = Math.max(0, Math.min(toColumn, width - 1));
    }

    private void clear() {
        for (char[] line : cells) {
            Arrays.fill(line, ' ');
        }
        moveTo(0, 0);
    }

    private void show() {
        for (int line = 0; line < cells.length; line++) {
            String text = new String(cells[line]).stripTrailing();
            if (!text.equals(shown[line])) {
                shown[line] = text;
                changes.announce("display." + (line + 1), text);
            }
        }
    }
}
