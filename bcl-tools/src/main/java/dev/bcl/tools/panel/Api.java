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
final class Api {
    private static final int MAX_POINTS = 64;

    private final Map<String, InteractiveSession> stations = new LinkedHashMap<>();
    private final Pace pace;

    /** Tells a page that has stayed open that another process serves it now. */
    private final String run = UUID.randomUUID().toString();

    private final Map<String, Function<Form, Object>> questions = Map.of(
            "devices",
            this::devices,
            "state",
            this::state,
            "source",
            form -> station(form).source(),
            "point",
            form -> station(form).device().withPoint(form.text("point"), Point::name));

    private final Map<String, Consumer<Form>> actions = Map.ofEntries(
            Map.entry("set", form -> station(form).set(form.text("point"), form.text("value"))),
            Map.entry(
                    "send",
                    form -> station(form)
                            .send((int) Math.min(form.number("port"), Integer.MAX_VALUE), form.text("bytes"))),
            Map.entry("restart", form -> station(form).restart()),
            Map.entry("power-cycle", form -> station(form).powerCycle()),
            Map.entry("abort", form -> station(form).abort()),
            Map.entry("record", form -> station(form).recordAfresh()),
            Map.entry("speed", this::speed),
            Map.entry("break", form -> station(form).session().breakAt(form.text("at"))),
            Map.entry("clear", form -> station(form).session().clear(form.text("at"))),
            Map.entry("clear-all", form -> station(form).session().clearAll()),
            Map.entry("pause", form -> station(form).session().pause()),
            Map.entry("continue", form -> station(form).session().resume(Debugger.Move.CONTINUE)),
            Map.entry("step-into", form -> station(form).session().resume(Debugger.Move.INTO)),
            Map.entry("step-over", form -> station(form).session().resume(Debugger.Move.OVER)),
            Map.entry("step-out", form -> station(form).session().resume(Debugger.Move.OUT)),
            Map.entry("set-local", form -> station(form).session().setLocal(form.text("name"), form.text("value"))),
            Map.entry("type", form -> station(form).session().type(form.text("line"))));

    Api(List<InteractiveSession> stations, Pace pace) {
        stations.forEach(station -> this.stations.put(station.name(), station));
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
            return station(form).scenario(form.optional("beside").equals("true"));
        }
        action.accept(form);
        return Map.of();
    }

    private InteractiveSession station(Form form) {
        InteractiveSession station = stations.get(form.optional("device"));
        if (station == null) {
            throw new HttpError(404, "there is no device '" + form.optional("device") + "'");
        }
        return station;
    }

    private Object devices(Form form) {
        return Map.of(
                "run",
                run,
                "speed",
                pace.speed(),
                "devices",
                stations.values().stream().map(InteractiveSession::summary).toList());
    }

    private Object state(Form form) {
        View view = station(form)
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
