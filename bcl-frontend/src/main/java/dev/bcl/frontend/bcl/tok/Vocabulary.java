package dev.bcl.frontend.bcl.tok;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The keywords and symbols, by their codes. */
final class Vocabulary {
    private static final Set<String> JOINERS = Set.of("THEN", "ELSE", "TO", "AS");
    private static final Set<String> STATEMENTS = Set.of(
            ("DIM DELETE RENAME IF FOR NEXT GOTO GOSUB RETURN END MIDCPY TRAP DELAY OPEN CLOSE READ WRITE LOCAL IOCTL"
                            + " ON TIMER SYSLOG EXEC SEEK LOCK MIDSET ENDIF LINK")
                    .split(" ", 0));

    private final Map<Integer, Item> items = new HashMap<>();

    Vocabulary() {
        add(0x03, "+ - ^ * / % =");
        add(0x0B, "( ) , < >");
        add(
                0x17,
                "DIM DELETE RENAME IF THEN FOR NEXT TO GOTO GOSUB RETURN END LEN INSTR MIDGET MIDCPY ASC STIME VAL TRAP");
        add(
                0x2B,
                "DELAY FILEPOS OPEN AS CLOSE READ WRITE LASTLEN CONNECTED MEDIATYPE RMTPORT SHL SHR FIND FILESIZE LOCAL");
        add(0x3B, "IOSTATE IOCTL ON TIMER SYSLOG EXEC SEEK LOCK PING MIDSET ELSE ENDIF NOT AND OR XOR");
        add(0x4D, "RESOLVE RANDOM LINK");
        add(0x58, "STR$ CHR$ MID$ MD5$ SPRINTF$ RMTHOST$ LCASE$ UCASE$");
    }

    private void add(int firstCode, String words) {
        int code = firstCode;
        for (String word : words.split(" ", 0)) {
            Item.Kind kind = word.length() == 1
                    ? Item.Kind.SYMBOL
                    : JOINERS.contains(word)
                            ? Item.Kind.JOINER
                            : STATEMENTS.contains(word) ? Item.Kind.STATEMENT : Item.Kind.FUNCTION;
            items.put(code++, new Item(kind, word));
        }
    }

    @Nullable
    Item find(int code) {
        return items.get(code);
    }
}
