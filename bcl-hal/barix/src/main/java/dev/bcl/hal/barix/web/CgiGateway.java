package dev.bcl.hal.barix.web;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.events.Handlers;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Timer;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.strings.Buffer;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Hands web requests to the program, one at a time, and collects its answers. The program clears {@code _CGI_$} to take
 * a request, and then puts the reply there; what it writes to handle -1 goes with the reply.
 */
@Library({"bcl", "bcl-2004"})
public final class CgiGateway implements Stream {
    private static final int SECONDS_TO_ANSWER = 10;
    private static final int SECONDS_FOR_LATE_REPLY = 20;
    private static final int MAX_OUTPUT = 4 << 20;

    /** Why a request gets no answer. */
    public enum Refusal {
        /** The program has no {@code _CGI_$}. */
        UNHANDLED,
        TOO_LONG,
        /** No program runs, or it has ended meanwhile. */
        STOPPED,
        TIMED_OUT
    }

    /**
     * A web request for the program. Unless its client leaves first, exactly one of {@link #answered} and
     * {@link #refused} is called.
     */
    public interface Call {
        /** What {@code _CGI_$} is set to. */
        String text();

        /**
         * Whether it comes from a tag in a page. Such a call is finished as soon as the program clears {@code _CGI_$}.
         */
        boolean inPage();

        Endpoint client();

        boolean waiting();

        /** Gets what was written to handle -1, and the last value of {@code _CGI_$}. */
        void answered(byte[] written, String reply);

        void refused(Refusal refusal, String why);
    }

    private final Machine machine;
    private final Handlers handlers;
    private final Queue<Call> queue = new ArrayDeque<>();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private @Nullable Buffer variable;
    private @Nullable Call current;
    private @Nullable Timer timeout;
    private boolean running;
    private boolean cleared;
    private boolean assigned;
    private boolean collectPosted;

    /** A request that timed out while the program may still have been working on it. */
    private @Nullable Call abandoned;

    /**
     * Whether the program polls {@code _CGI_$} and has cleared the abandoned request. It will then clear the next
     * request too before it answers, so a reply without a clearing must be the late one.
     */
    private boolean clearsFirst;

    /** Holds back further requests after a timeout, if the late reply could be mistaken for a reply to one of them. */
    private @Nullable Timer pause;

    public CgiGateway(Machine machine, Handlers handlers) {
        this.machine = machine;
        this.handlers = handlers;
    }

    /** Called when the loaded program starts. */
    public void start() {
        running = true;
        variable = null;
    }

    public void submit(Call call) {
        Buffer cgi = variable();
        if (!running) {
            call.refused(Refusal.STOPPED, "no program is running");
        } else if (cgi == null) {
            call.refused(Refusal.UNHANDLED, "the program takes no web requests: it has no _CGI_$");
        } else if (call.text().length() >= cgi.capacity()) {
            call.refused(
                    Refusal.TOO_LONG,
                    "the request has " + call.text().length() + " characters, and the program's _CGI_$ holds "
                            + (cgi.capacity() - 1));
        } else if (call.text().isEmpty() && !handlers.handlesCgi()) {
            call.refused(
                    Refusal.UNHANDLED,
                    "a program that polls _CGI_$ cannot see an empty request; add a query, as in basic.cgi?status");
        } else {
            queue.add(call);
            presentNext();
        }
    }

    /**
     * Called after each assignment to {@code _CGI_$}. The reply is collected at the next safepoint, before a polling
     * program can mistake it for a request.
     */
    @Builtin(name = ".cgiAssigned", effect = Effect.TIMED, safe = true)
    public void assigned(Buffer cgi) {
        if (current == null && abandoned == null) {
            return;
        }
        machine.progressed();
        assigned = true;
        cleared |= cgi.length() == 0;
        if (!collectPosted && !handlers.inCgiHandler()) {
            collectPosted = true;
            machine.post(() -> {
                collectPosted = false;
                collectReply(false);
            });
        }
    }

    /**
     * Collects the reply from {@code _CGI_$}, if there is one. An ON CGI handler may build it in steps, so nothing is
     * collected until the handler returns.
     */
    private void collectReply(boolean handlerReturned) {
        Buffer cgi = variable();
        if (cgi == null || handlers.inCgiHandler()) {
            return;
        }
        String reply = cgi.text();
        Call call = current;
        Call late = abandoned;
        if (call == null) {
            if (late != null && (!reply.isEmpty() || (late.inPage() && assigned))) {
                forgetAbandoned();
                cgi.set("");
            }
        } else if (late != null
                && clearsFirst
                && !cleared
                && assigned
                && (reply.startsWith("*") || !call.text().contains(reply))) {
            // The late reply has overwritten a request that the program has not seen yet. Present that request again.
            forgetAbandoned();
            written.reset();
            assigned = false;
            cgi.set(call.text());
        } else if (call.inPage()
                ? cleared || reply.isEmpty()
                // Unconfirmed: the program need not clear _CGI_$ first, if its value cannot be a half-parsed request.
                : !reply.isEmpty() && (cleared || (assigned && (handlerReturned || reply.startsWith("*"))))) {
            forgetAbandoned();
            call.answered(finish(), reply);
        }
        presentNext();
    }

    private void presentNext() {
        Buffer cgi = variable();
        while (cgi != null && current == null && pause == null && !handlers.inCgiHandler() && !queue.isEmpty()) {
            Call call = queue.remove();
            if (call.waiting()) {
                current = call;
                cgi.set(call.text());
                cleared = call.text().isEmpty() && !call.inPage();
                assigned = false;
                timeout = machine.at(machine.now() + SECONDS_TO_ANSWER * Machine.SECOND, () -> giveUp(call));
                handlers.cgiRequested(() -> collectReply(true));
            }
        }
    }

    private void giveUp(Call call) {
        String step = call.inPage()
                ? "set _CGI_$ to \"\""
                : cleared ? "put a reply or \"*\" into _CGI_$" : "cleared _CGI_$ and put a reply there";
        String why = "the program has not " + step + " within " + SECONDS_TO_ANSWER + " s of a web request";
        machine.reporter().noticeOfDevice(why);
        boolean stillLate = abandoned != null && clearsFirst && !cleared;
        abandoned = call;
        assigned = false;
        clearsFirst = (cleared || stillLate) && !handlers.handlesCgi();
        if (!clearsFirst) {
            pause = machine.at(machine.now() + SECONDS_FOR_LATE_REPLY * Machine.SECOND, () -> {
                pause = null;
                presentNext();
            });
        }
        byte[] output = finish();
        if (output.length > 0 && !stillLate) {
            call.answered(output, "*");
        } else {
            call.refused(Refusal.TIMED_OUT, why);
        }
        presentNext();
    }

    private void forgetAbandoned() {
        abandoned = null;
        if (pause != null) {
            pause.cancel();
            pause = null;
        }
    }

    /** Ends the current request, and gives what was written for it. */
    private byte[] finish() {
        current = null;
        Objects.requireNonNull(timeout).cancel();
        handlers.cgiFinished();
        // Do not clear _CGI_$ under a handler that is still running.
        if (!handlers.inCgiHandler()) {
            Objects.requireNonNull(variable).set("");
        }
        byte[] output = written.toByteArray();
        written.reset();
        return output;
    }

    /** Called when the program has ended. A reply that it has left in {@code _CGI_$} is still sent. */
    public void release() {
        running = false;
        List<Call> unanswered = new ArrayList<>(queue);
        queue.clear();
        collectReply(true);
        Call call = current;
        if (call != null) {
            byte[] output = finish();
            if (output.length > 0) {
                call.answered(output, "*");
            } else {
                unanswered.add(call);
            }
        }
        for (Call left : unanswered) {
            left.refused(Refusal.STOPPED, "the program has ended");
        }
        forgetAbandoned();
    }

    private @Nullable Buffer variable() {
        if (variable == null && running) {
            for (Cell cell : machine.loaded().orElseThrow().cells()) {
                if (cell.name().equalsIgnoreCase("_CGI_$")) {
                    variable = (Buffer) cell.get();
                }
            }
        }
        return variable;
    }

    @Override
    public int mediaType() {
        return 0;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        return StreamReader.nothing(into, BINARY);
    }

    @Override
    public int write(Buffer data, int length) {
        int count = Payload.count(data, length);
        if (current == null || written.size() + count > MAX_OUTPUT) {
            machine.reporter()
                    .notice("what is written to handle -1 is lost: "
                            + (current == null
                                    ? "no web request is waiting"
                                    : "a reply holds " + (MAX_OUTPUT >> 20) + " MiB at most"));
            return 0;
        }
        written.write(Payload.bytes(data, count), 0, count);
        return count;
    }

    @Override
    public boolean connected() {
        return current != null && current.waiting();
    }

    @Override
    public @Nullable Endpoint remote() {
        return current == null ? null : current.client();
    }
}
