package dev.bcl.hal.barix.onewire;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.runtime.code.Fault;
import java.util.ArrayList;
import java.util.List;

/** Reads the binary string of commands that a program writes to the bus. */
final class Transaction {
    /**
     * One command.
     *
     * @param number its length, index or delay
     * @param data the bytes to transmit, or the family codes
     */
    record Command(char code, int number, String data) {}

    private final String text;
    private int at;

    private Transaction(String text) {
        this.text = text;
    }

    /** The commands up to the closing zero byte. Unconfirmed: a malformed one is error 4, and nothing is sent. */
    static List<Command> parse(String bytes) {
        Transaction transaction = new Transaction(bytes);
        List<Command> commands = new ArrayList<>();
        while (transaction.at < bytes.length() && bytes.charAt(transaction.at) != 0) {
            commands.add(transaction.command());
        }
        return commands;
    }

    private Command command() {
        char code = take(1).charAt(0);
        return switch (code) {
            case 'X', '?', 'H', 'L' -> new Command(code, 0, "");
            case 'T' -> new Command(code, 0, take(take(1).charAt(0)));
            case 'R' -> new Command(code, take(1).charAt(0), "");
            case 'A', 'D', 'M' -> new Command(code, word(), "");
            case 'F' -> new Command(code, word(), families());
            default ->
                throw new Fault(
                        BclErrors.PARAMETER,
                        "byte " + at + " of the 1-wire transaction is " + (int) code
                                + ", which is no command; use X, ?, T, R, A, F, D, M, H or L");
        };
    }

    private int word() {
        String bytes = take(2);
        return bytes.charAt(0) | bytes.charAt(1) << 8;
    }

    private String families() {
        int end = text.indexOf(0, at);
        String list = take((end < 0 ? text.length() : end) - at);
        take(1);
        return list;
    }

    private String take(int count) {
        if (at + count > text.length()) {
            throw new Fault(
                    BclErrors.PARAMETER,
                    "the 1-wire transaction ends inside a command; build it in a variable with MIDSET, as text cannot"
                            + " hold a zero byte");
        }
        at += count;
        return text.substring(at - count, at);
    }
}
