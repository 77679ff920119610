package dev.bcl.engine.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Something that a device talks to. It takes all that arrives at once, so it never holds the device up, and can answer
 * given requests by itself. It is thread-safe.
 */
public abstract class ScriptedPeer {
    /** How many received bytes are kept; older ones are dropped. */
    private static final int KEPT = 1 << 20;

    private record Reply(String request, String answer) {}

    /** Bytes are Latin-1 characters here, as in device strings. */
    private final StringBuilder received = new StringBuilder();

    private final StringBuilder unanswered = new StringBuilder();
    private final List<Reply> replies = new CopyOnWriteArrayList<>();
    private volatile Runnable onReceive = () -> {};

    /** Takes its place before the device starts. */
    public abstract void attach(Attachment attachment);

    /**
     * Sends bytes to the device.
     *
     * @throws IllegalStateException if it cannot, with a message for the user
     */
    public abstract void send(byte[] data);

    /** Whether the device is at the other end now. */
    public abstract boolean isConnected();

    /** Opens a connection to the device, if it is a TCP client. */
    public void connect() {
        throw new IllegalStateException("only a TCP client can connect");
    }

    /** Closes its connection, if it is a TCP client or server. */
    public void disconnect() {
        throw new IllegalStateException("only a TCP peer can disconnect");
    }

    /** Answers each arrival of some bytes, which must not be empty. */
    public final void reply(byte[] request, byte[] answer) {
        if (request.length == 0) {
            throw new IllegalArgumentException("a request to reply to cannot be empty");
        }
        replies.add(new Reply(new String(request, ISO_8859_1), new String(answer, ISO_8859_1)));
    }

    public final void onReceive(Runnable listener) {
        onReceive = listener;
    }

    /** What has arrived and is not taken yet. */
    public final synchronized byte[] peek() {
        return received.toString().getBytes(ISO_8859_1);
    }

    public final synchronized byte[] take() {
        byte[] all = peek();
        received.setLength(0);
        return all;
    }

    /** If some bytes have arrived, takes them with all before them. */
    public final synchronized boolean takeThrough(byte[] wanted) {
        int at = received.indexOf(new String(wanted, ISO_8859_1));
        received.delete(0, at < 0 ? 0 : at + wanted.length);
        return at >= 0;
    }

    final void arrived(byte[] data) {
        if (data.length == 0) {
            return;
        }
        for (String answer : keep(new String(data, ISO_8859_1))) {
            if (isConnected()) {
                send(answer.getBytes(ISO_8859_1));
            }
        }
        onReceive.run();
    }

    /** Gives the answers that are due. They are sent outside the lock, since sending calls the device back. */
    private synchronized List<String> keep(String data) {
        received.append(data);
        if (received.length() > 2 * KEPT) {
            received.delete(0, received.length() - KEPT);
        }
        List<String> answers = new ArrayList<>();
        int maxLength =
                replies.stream().mapToInt(reply -> reply.request.length()).max().orElse(0);
        for (int i = 0; maxLength > 0 && i < data.length(); i++) {
            unanswered.append(data.charAt(i)).delete(0, Math.max(0, unanswered.length() - maxLength));
            for (Reply reply : replies) {
                int from = unanswered.length() - reply.request.length();
                if (from >= 0 && unanswered.indexOf(reply.request, from) == from) {
                    answers.add(reply.answer);
                    unanswered.setLength(0);
                }
            }
        }
        return answers;
    }
}
