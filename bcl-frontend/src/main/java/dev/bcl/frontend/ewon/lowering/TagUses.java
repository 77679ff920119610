package dev.bcl.frontend.ewon.lowering;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.ewon.syntax.Node;
import dev.bcl.frontend.ewon.syntax.Token;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The tags that a program names. The runtime finds each by its place in this list, not by its name. */
final class TagUses {
    private static final Set<String> TAKE_A_TAG =
            Set.of("GETIO", "SETIO", "ALSTAT", "ALMACK", "IOMOD", "LOGIO", "ONALARM", "ONCHANGE");

    private static final int MAX_TAGS = 10_000;

    private final Diagnostics diagnostics;
    private final Map<String, Integer> slots = new HashMap<>();
    private final List<Token> named = new ArrayList<>();
    private final Set<String> created = new HashSet<>();
    private boolean computed;

    TagUses(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    int slot(Token name) {
        String key = name.text().toUpperCase(Locale.ROOT);
        if (slots.putIfAbsent(key, named.size()) == null) {
            named.add(name);
        }
        if (named.size() > MAX_TAGS) {
            throw diagnostics.limit(name.at(), "a program names at most " + MAX_TAGS + " tags");
        }
        return requireNonNull(slots.get(key));
    }

    /** Records the tag that a built-in is given. */
    void inspect(Node.Keyword call) {
        List<Node> parts = call.parts();
        boolean edits = call.name().equals("SETSYS TAG") && parts.size() == 2;
        if (edits && isText(parts.get(0), "name") && isText(parts.get(1))) {
            created.add(parts.get(1).token().text().toUpperCase(Locale.ROOT));
        } else if (TAKE_A_TAG.contains(call.name()) || (edits && isText(parts.get(0), "load"))) {
            Node tag = parts.get(edits ? 1 : 0);
            if (isText(tag) && tag.token().text().matches("[!-~]+")) {
                slot(tag.token());
            } else {
                computed = true;
            }
        }
    }

    private static boolean isText(Node node) {
        return node instanceof Node.Literal && node.token().kind() == Token.Kind.TEXT;
    }

    private static boolean isText(Node node, String text) {
        return isText(node) && node.token().text().equalsIgnoreCase(text);
    }

    void adviseOfUnknown(Set<String> known) {
        Set<String> keys = new HashSet<>(created);
        for (String name : known) {
            keys.add(name.toUpperCase(Locale.ROOT));
        }
        for (Token name : named) {
            if (!keys.contains(name.text().toUpperCase(Locale.ROOT)) && !diagnostics.full()) {
                diagnostics.advice(
                        name.at(), "the tag list has no tag " + name.text() + Spelling.suggest(name.text(), known));
            }
        }
    }

    /** The tags that the source names, in the order of their slots. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Token name : named) {
            names.add(name.text());
        }
        return names;
    }

    /** Whether a built-in is given a tag name that is only known at run time. */
    boolean computesNames() {
        return computed;
    }
}
