package dev.bcl.runtime.ewon.script;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The action that an ONxxx command has set for one event, if any. */
public final class Handler {
    private final RequestQueue queue;
    final BooleanSupplier canFire;
    private String text = "";
    private @Nullable Action action;
    private RequestQueue.@Nullable Request request;

    Handler(RequestQueue queue, BooleanSupplier canFire) {
        this.queue = queue;
        this.canFire = canFire;
    }

    /** Replaces the action. An empty one cancels. */
    public void set(String code) {
        text = code;
        action = code.isBlank() ? null : queue.strings.prepare(code);
        request = null;
        if (action == null) {
            queue.armed.remove(this);
        } else {
            queue.armed.add(this);
        }
    }

    /** The action as the program gave it. */
    public String text() {
        return text;
    }

    boolean isSet() {
        return action != null;
    }

    /** Posts the action, with the value that EVTINFO will have. */
    public void fire(int info) {
        if (action != null) {
            if (request == null || request.info() != info) {
                request = new RequestQueue.Request(RequestQueue.Kind.EVENT, action, info, null);
            }
            queue.post(request);
        }
    }

    void fireAsErrorHandler(int number) {
        if (action != null) {
            queue.post(new RequestQueue.Request(RequestQueue.Kind.ERROR, action, number, null));
        }
    }
}
