package dev.bcl.tools.panel;

import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Request;
import dev.bcl.runtime.points.Point;
import dev.bcl.tools.debug.Debugger;
import dev.bcl.tools.panel.session.InteractiveSession;
import dev.bcl.tools.panel.session.View;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/** What the page can ask for and do. A request may wait for its device. */
final class PanelApi {
    private static final int MAX_POINTS = 64;

    private final Map<String, InteractiveSession> sessions = new LinkedHashMap<>();
    private final Pace pace;

    /** Tells a page that has stayed open that another process serves it now. */
    private final String run = UUID.randomUUID().toString();

    private final Map<String, Function<Form, Object>> questions = Map.of(
            "devices",
            this::devices,
            "state",
            this::state,
            "source",
            form -> session(form).source(),
            "point",
            form -> session(form).device().withPoint(form.text("point"), Point::name));

    private final Map<String, Consumer<Form>> actions = Map.ofEntries(
            Map.entry("set", form -> session(form).set(form.text("point"), form.text("value"))),
            Map.entry(
                    "send",
                    form -> session(form)
                            .send((int) Math.min(form.number("port"), Integer.MAX_VALUE), form.text("bytes"))),
            Map.entry("restart", form -> session(form).restart()),
            Map.entry("power-cycle", form -> session(form).powerCycle()),
            Map.entry("abort", form -> session(form).abort()),
            Map.entry("record", form -> session(form).recordAfresh()),
            Map.entry("speed", this::speed),
            Map.entry("break", form -> session(form).debugSession().breakAt(form.text("at"))),
            Map.entry("clear", form -> session(form).debugSession().clear(form.text("at"))),
            Map.entry("clear-all", form -> session(form).debugSession().clearAll()),
            Map.entry("pause", form -> session(form).debugSession().pause()),
            Map.entry("continue", form -> session(form).debugSession().resume(Debugger.Move.CONTINUE)),
            Map.entry("step-into", form -> session(form).debugSession().resume(Debugger.Move.INTO)),
            Map.entry("step-over", form -> session(form).debugSession().resume(Debugger.Move.OVER)),
            Map.entry("step-out", form -> session(form).debugSession().resume(Debugger.Move.OUT)),
            Map.entry(
                    "set-local", form -> session(form).debugSession().setLocal(form.text("name"), form.text("value"))),
            Map.entry("type", form -> session(form).debugSession().type(form.text("line"))));

    PanelApi(List<InteractiveSession> sessions, Pace pace) {
        sessions.forEach(session -> this.sessions.put(session.name(), session));
        this.pace = pace;
    }

    /** Throws an {@link HttpError}, or an {@link IllegalArgumentException} with a message for the user. */
    Object answer(String name, Request request) {
        Form form = new Form(request);
        Function<Form, Object> question = questions.get(name);
        if (question != null) {
            return question.apply(form);
        }
        Consumer<Form> action = actions.get(name);
        if (action == null && !name.equals("scenario")) {
            throw new HttpError(404, "the panel has no " + request.path());
        }
        if (!request.method().equals("POST")) {
            throw new HttpError(405, request.path() + " takes a POST");
        }
        if (action == null) {
            return session(form).scenario(form.optional("beside").equals("true"));
        }
        action.accept(form);
        return Map.of();
    }

    private InteractiveSession session(Form form) {
        InteractiveSession session = sessions.get(form.optional("device"));
        if (session == null) {
            throw new HttpError(404, "there is no device '" + form.optional("device") + "'");
        }
        return session;
    }

    private Object devices(Form form) {
        return Map.of(
                "run",
                run,
                "speed",
                pace.speed(),
                "devices",
                sessions.values().stream().map(InteractiveSession::summary).toList());
    }

    private Object state(Form form) {
        View view = session(form)
                .view(new View.Query(
                        form.number("log"),
                        form.number("changes"),
                        form.number("traffic"),
                        form.all("point").stream().limit(MAX_POINTS).toList(),
                        Set.copyOf(form.all("open")),
                        form.optional("filter"),
                        form.optional("front")));
        return Map.of("run", run, "view", view);
    }

    private void speed(Form form) {
        pace.setSpeed(form.number("times"));
    }
}
