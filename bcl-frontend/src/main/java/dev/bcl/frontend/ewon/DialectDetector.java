package dev.bcl.frontend.ewon;

import dev.bcl.frontend.source.SourceFile;
import java.util.Set;

/** Tells eWON BASIC from the other dialects, by what only it has. */
final class DialectDetector {
    private static final int SECTION = 100;
    private static final int STRONG = 4;
    private static final int MAX_LINES = 5_000;
    private static final Set<String> COMMANDS = Set.of(
            "ENDFN",
            "TSET",
            "SETSYS",
            "GETSYS",
            "SETIO",
            "GETIO",
            "ONTIMER",
            "ONCHANGE",
            "ONALARM",
            "ONDATE",
            "ONSTATUS",
            "ONERROR",
            "ONWAN",
            "ONSMS",
            "LOGEVENT",
            "SENDMAIL",
            "SENDSMS",
            "REQUESTHTTPX",
            "MQTT",
            "PRINT",
            "SFMT",
            "FCNV",
            "CLS");

    /** Barix BCL once had a PRINT too. These statements occur only in BCL, and so rule out eWON. */
    private static final Set<String> BARIX = Set.of("SYSLOG", "DELAY", "IOCTL", "TIMER", "WRITE", "READ");

    private DialectDetector() {}

    static int evidence(SourceFile file) {
        int evidence = 0;
        boolean barix = false;
        for (String line :
                file.lines().subList(0, Math.min(MAX_LINES, file.lines().size()))) {
            String code = code(line);
            if (code.startsWith("EWON_INIT_SECTION") || code.startsWith("EWON_CYCLIC_SECTION")) {
                return SECTION;
            }
            evidence = isTypical(code) ? STRONG : evidence;
            barix |= BARIX.contains(code.substring(0, wordEnd(code, 0))) && !code.matches("\\w+[$%@]?\\s*[=:].*");
        }
        return barix ? 0 : evidence;
    }

    /** A line in upper case, without its comment in any dialect and without what its strings hold. */
    private static String code(String line) {
        StringBuilder code = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!quoted && (c == '\'' || line.startsWith("//", i))) {
                return code.append('"').toString().strip();
            }
            quoted ^= c == '"';
            if (!quoted || c == '"') {
                code.append(Character.toUpperCase(c));
            }
        }
        return code.toString().strip();
    }

    /** Whether a line starts with or assigns from a command that only eWON has, or assigns to a tag or an integer. */
    private static boolean isTypical(String code) {
        int end = wordEnd(code, 0);
        String word = code.substring(0, end);
        String rest = code.substring(end).strip();
        if (rest.startsWith("@") || rest.startsWith("%")) {
            return end > 0 && rest.substring(1).strip().startsWith("=");
        }
        if (rest.startsWith("=")) {
            String value = rest.substring(1).strip();
            int valueEnd = wordEnd(value, 0);
            return value.startsWith(" ", valueEnd)
                    && value.contains(",")
                    && COMMANDS.contains(value.substring(0, valueEnd));
        }
        return COMMANDS.contains(word) && (rest.isEmpty() || "(.$:[".indexOf(rest.charAt(0)) < 0);
    }

    private static int wordEnd(String code, int from) {
        int end = from;
        while (end < code.length() && (Character.isLetterOrDigit(code.charAt(end)) || code.charAt(end) == '_')) {
            end++;
        }
        return end;
    }
}
