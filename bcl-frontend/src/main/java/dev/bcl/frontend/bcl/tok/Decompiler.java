package dev.bcl.frontend.bcl.tok;

import java.util.ArrayList;
import java.util.List;

/** Turns a TOK file into BCL source. Each statement stands on the line that it had, so {@code _ERL_} stays the same. */
public final class Decompiler {
    private Decompiler() {}

    /**
     * The source, in ASCII with a line feed after each line.
     *
     * @throws TokException if the file is damaged, or holds something whose meaning is not known
     */
    public static String decompile(byte[] tok) {
        TokImage image = TokImage.read(tok);
        List<Decoder.Line> lines = new Decoder(image).decode();
        Labels labels = new Labels(lines);
        LineFormatter formatter = new LineFormatter(labels);
        List<String> texts = new ArrayList<>();
        for (Decoder.Line line : lines) {
            texts.add(formatter.line(line.items()));
        }
        // The declarations take the lines before the first statement, or else share its line.
        int free = 0;
        while (free < texts.size() && texts.get(free).isEmpty()) {
            free++;
        }
        List<String> declarations = Declarations.of(image, lines, labels, Math.max(1, free));
        for (int i = 0; i < declarations.size(); i++) {
            texts.set(i, declarations.get(i) + (free == 0 ? " : " + texts.get(i) : ""));
        }
        int margin = Integer.toString(lines.size()).length() + 1;
        StringBuilder source = new StringBuilder();
        for (int i = 0; i < texts.size(); i++) {
            String label = labels.marks(i + 1) ? Integer.toString(i + 1) : "";
            source.append((label + " ".repeat(margin - label.length()) + texts.get(i)).stripTrailing());
            source.append('\n');
        }
        return source.toString().stripTrailing() + "\n";
    }
}
