package dev.bcl.frontend.bcl.syntax;

import dev.bcl.frontend.source.Position;
import dev.bcl.frontend.source.SourceFile;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of text on its way through the preprocessor. It knows where each character stood in the source. */
final class SourceLine {
    private final SourceFile file;
    private final int number;
    private final String text;
    private final int @Nullable [] columns;

    SourceLine(SourceFile file, int number, String text) {
        this(file, number, text, null);
    }

    private SourceLine(SourceFile file, int number, String text, int @Nullable [] columns) {
        this.file = file;
        this.number = number;
        this.text = text;
        this.columns = columns;
    }

    String text() {
        return text;
    }

    /** The source position of an offset from 0 to the text's length. */
    Position at(int offset) {
        return new Position(file, number, column(offset));
    }

    private int column(int offset) {
        return columns == null ? offset + 1 : columns[offset];
    }

    /** A piece of a line, and what takes its place. */
    record Edit(int start, int end, String replacement) {}

    /** The line after edits that are in order and apart. New characters stand where the replaced piece began. */
    SourceLine edit(List<Edit> edits) {
        int length = text.length();
        for (Edit edit : edits) {
            length += edit.replacement.length() - (edit.end - edit.start);
        }
        StringBuilder edited = new StringBuilder(length);
        int[] places = new int[length + 1];
        int from = 0;
        for (Edit edit : edits) {
            copy(from, edit.start, edited, places);
            Arrays.fill(places, edited.length(), edited.length() + edit.replacement.length(), column(edit.start));
            edited.append(edit.replacement);
            from = edit.end;
        }
        copy(from, text.length(), edited, places);
        places[length] = column(text.length());
        return new SourceLine(file, number, edited.toString(), places);
    }

    private void copy(int from, int to, StringBuilder edited, int[] places) {
        for (int i = from; i < to; i++) {
            places[edited.length()] = column(i);
            edited.append(text.charAt(i));
        }
    }
}
