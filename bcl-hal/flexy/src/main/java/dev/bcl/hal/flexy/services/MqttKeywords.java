package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.link.NetworkLink;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The script's one MQTT client. */
@Library("ewon")
public final class MqttKeywords {
    private static final int CONNECTING = 3;
    private static final int DISCONNECTED = 4;
    private static final int CONNECTED = 5;

    private static final int MAX_SUBSCRIPTIONS = 1000;
    private static final MqttService.Message NO_MESSAGE = new MqttService.Message("", "", 0, false);
    private static final String COMMANDS =
            "open, setparam, connect, close, status, publish, subscribe, unsubscribe, read, msgtopic and msgdata";

    /** Passes on the events of one session, until the script closes that session. */
    private final class SessionListener implements MqttService.Listener {
        volatile boolean detached;

        @Override
        public void connected(boolean connected) {
            machine.post(() -> {
                if (!detached) {
                    setStatus(connected ? CONNECTED : DISCONNECTED);
                }
            });
        }

        @Override
        public void received(MqttService.Message message) {
            if (!detached) {
                unread.add(message);
            }
        }
    }

    private final Machine machine;

    private final NetworkLink wan;
    private final MqttService service;
    private final Handler onMessage;
    private final Handler onStatus;
    private final MqttParameters parameters = new MqttParameters();
    private final Map<String, Integer> subscriptions = new LinkedHashMap<>();
    private final MqttInbox unread;
    private MqttService.@Nullable Client client;
    private MqttService.@Nullable Session session;
    private SessionListener listener = new SessionListener();
    private MqttService.Message current = NO_MESSAGE;
    private int status = DISCONNECTED;
    private int read;

    MqttKeywords(Machine machine, RequestQueue queue, EventLog log, NetworkLink wan, MqttService service) {
        this.machine = machine;

        this.wan = wan;
        this.service = service;
        this.onMessage = queue.handler(() -> session != null);
        this.unread = new MqttInbox(machine, queue, log, onMessage);
        this.onStatus = queue.handler(() -> session != null);
    }

    @Builtin(
            name = "ONMQTT",
            effect = Effect.TIMED,
            usage = "ONMQTT [action$]",
            summary = "Sets the action for a received MQTT message.")
    public void onMessage(String action) {
        onMessage.set(action);
    }

    @Builtin(name = "ONMQTT", effect = Effect.TIMED)
    public void onMessage() {
        onMessage("");
    }

    @Builtin(
            name = "ONMQTTSTATUS",
            effect = Effect.TIMED,
            usage = "ONMQTTSTATUS [action$]",
            summary = "Sets the action for a change of the MQTT connection; EVTINFO is the status.")
    public void onStatus(String action) {
        onStatus.set(action);
    }

    @Builtin(name = "ONMQTTSTATUS", effect = Effect.TIMED)
    public void onStatus() {
        onStatus("");
    }

    @Builtin(
            name = "MQTT",
            effect = Effect.TIMED,
            usage = "MQTT command$[, arguments]",
            summary = "The commands are " + COMMANDS + ".")
    public Object command(String command) {
        switch (command.toLowerCase(Locale.ROOT)) {
            case "connect" -> connect();
            case "close" -> close();
            case "status" -> machine.polled();
            case "read" -> {
                return next();
            }
            case "msgtopic" -> {
                return current.topic();
            }
            case "msgdata" -> {
                return current.payload();
            }
            default -> throw misused(command);
        }
        return status;
    }

    @Builtin(name = "MQTT", effect = Effect.TIMED)
    public void command(String command, String topic) {
        if (command.equalsIgnoreCase("unsubscribe")) {
            requireOpen();
            if (subscriptions.remove(topic) != null && session != null) {
                session.unsubscribe(topic);
            }
        } else if (command.equalsIgnoreCase("subscribe")) {
            subscribe(topic, 0);
        } else {
            throw misused(command);
        }
    }

    @Builtin(name = "MQTT", effect = Effect.TIMED)
    public void command(String command, String first, String second) {
        switch (command.toLowerCase(Locale.ROOT)) {
            case "open" -> {
                close();
                parameters.clear();
                client = new MqttService.Client(first, second.trim(), Map.of());
            }
            case "setparam" -> {
                requireOpen();
                parameters.set(first.toLowerCase(Locale.ROOT), second);
            }
            case "subscribe" -> subscribe(first, Any.integer(second));
            default -> command(command, first, second, 0, 0);
        }
    }

    @Builtin(name = "MQTT", effect = Effect.TIMED)
    public void command(String command, String topic, String payload, int qos) {
        command(command, topic, payload, qos, 0);
    }

    @Builtin(name = "MQTT", effect = Effect.TIMED)
    public void command(String command, String topic, String payload, int qos, int retain) {
        if (!command.equalsIgnoreCase("publish")) {
            throw misused(command);
        }
        if (topic.isEmpty() || topic.contains("+") || topic.contains("#") || topic.contains("\0")) {
            throw Errors.invalid("a message cannot be published to the topic " + Errors.quote(topic));
        }
        MqttService.Message message =
                new MqttService.Message(topic, payload, Errors.within(qos, 0, 2, "the QoS"), retain != 0);
        requireWan();
        if (session == null || !session.publish(message)) {
            throw Errors.failed(
                    session == null
                            ? "MQTT \"connect\" must come before \"publish\""
                            : "too many MQTT messages wait for the broker");
        }
        machine.progressed();
    }

    private static Fault misused(String command) {
        return Errors.invalid(
                "MQTT " + Errors.quote(command) + " is unknown, or has other arguments; the commands are " + COMMANDS);
    }

    private MqttService.Client requireOpen() {
        if (client == null) {
            throw Errors.failed("MQTT \"open\" must come first");
        }
        return client;
    }

    private void requireWan() {
        if (!wan.isUp()) {
            throw Errors.failed("MQTT needs the WAN, which is down");
        }
    }

    private void subscribe(String filter, int qos) {
        requireOpen();
        List<String> levels = Arrays.asList(filter.split("/", -1));
        boolean misplaced = levels.subList(0, levels.size() - 1).contains("#")
                || levels.stream()
                        .anyMatch(level -> level.length() > 1 && (level.contains("+") || level.contains("#")));
        if (filter.isEmpty() || misplaced || subscriptions.size() == MAX_SUBSCRIPTIONS) {
            throw Errors.invalid("cannot subscribe to " + Errors.quote(filter)
                    + ": + stands for a whole level, # for the last ones, and there are at most " + MAX_SUBSCRIPTIONS
                    + " subscriptions");
        }
        Errors.within(qos, 0, 2, "the QoS");
        if (session != null) {
            session.subscribe(filter, qos);
        }
        subscriptions.put(filter, qos);
    }

    private void connect() {
        MqttService.Client given = requireOpen();
        requireWan();
        if (session == null) {
            listener = new SessionListener();
            session =
                    service.connect(new MqttService.Client(given.id(), given.host(), parameters.snapshot()), listener);
            status = CONNECTING;
            subscriptions.forEach(session::subscribe);
            machine.progressed();
        }
    }

    private void close() {
        subscriptions.clear();
        if (session != null) {
            listener.detached = true;
            session.close();
            session = null;
            status = status == CONNECTED ? status : DISCONNECTED;
            setStatus(DISCONNECTED);
        }
    }

    private void setStatus(int next) {
        if (next != status) {
            status = next;
            machine.externalChange();
            onStatus.fire(next);
        }
    }

    private int next() {
        MqttService.Message oldest = unread.take();
        if (oldest == null) {
            machine.polled();
            return 0;
        }
        current = oldest;
        machine.progressed();
        read = read % Integer.MAX_VALUE + 1;
        return read;
    }

    /** Whether the client is on its way to its first connection, for which messages may wait. */
    boolean isConnecting() {
        return status == CONNECTING;
    }

    /** The script has stopped. */
    public void stop() {
        close();
        client = null;
        unread.clear();
        current = NO_MESSAGE;
    }
}
