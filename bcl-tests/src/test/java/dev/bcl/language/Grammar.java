package dev.bcl.language;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes programs from a file in {@code src/test/grammars}. A line {@code name = text} is a way to write {@code <<name>>},
 * of which the first must be the simplest; {@code 3*name} makes it three times as likely. In a text, {@code \n} breaks the
 * line, {@code <<label>>} is the next label's number, {@code <<jump>>} any label's, and {@code <<N..M>>} a number.
 */
final class Grammar {
    private static final Pattern RULE = Pattern.compile("(?:(\\d+)\\*)?([\\w-]+) = ?(.*)");
    private static final Pattern SYMBOL = Pattern.compile("<<([\\w-]+|-?\\d+\\.\\.\\d+)>>");
    private static final int MAX_DEPTH = 9;

    private final Map<String, List<String>> rules = new HashMap<>();

    Grammar(String dialect) {
        try {
            for (String line : Files.readAllLines(Path.of("src/test/grammars", dialect + ".txt"))) {
                Matcher rule = RULE.matcher(line);
                if (rule.matches()) {
                    rules.computeIfAbsent(rule.group(2), name -> new ArrayList<>())
                            .addAll(Collections.nCopies(
                                    rule.group(1) == null ? 1 : Integer.parseInt(rule.group(1)),
                                    rule.group(3).replace("\\n", "\n")));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Fewer and smaller picks give a simpler program, so a failing one shrinks with them. */
    String program(List<Integer> picks) {
        Iterator<Integer> rest = picks.iterator();
        int[] labels = {0};
        String text = expand("<<program>>", () -> rest.hasNext() ? rest.next() : 0, labels, 0);
        return Pattern.compile("<<jump (\\d+)>>")
                .matcher(text)
                .replaceAll(jump -> Integer.toString(1 + Integer.parseInt(jump.group(1)) % labels[0]));
    }

    private String expand(String text, IntSupplier choice, int[] labels, int depth) {
        return SYMBOL.matcher(text).replaceAll(symbol -> {
            String name = symbol.group(1);
            if (name.equals("label")) {
                return Integer.toString(++labels[0]);
            } else if (name.equals("jump")) {
                return "<<jump " + choice.getAsInt() + ">>";
            } else if (name.contains("..")) {
                int low = Integer.parseInt(name.substring(0, name.indexOf('.')));
                return Integer.toString(
                        low + choice.getAsInt() % (Integer.parseInt(name.substring(name.indexOf('.') + 2)) - low + 1));
            }
            List<String> ways = rules.get(name);
            return Matcher.quoteReplacement(expand(
                    ways.get(depth > MAX_DEPTH ? 0 : choice.getAsInt() % ways.size()), choice, labels, depth + 1));
        });
    }
}
