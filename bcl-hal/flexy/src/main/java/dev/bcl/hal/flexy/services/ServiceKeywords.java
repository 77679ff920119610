package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.Destinations;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.link.NetworkLink;
import dev.bcl.hal.flexy.outside.OutsideServices;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.machine.Machine;
import java.util.List;

/** Builds the keywords that call outside services, and the notifications of alarms, which use them. */
public final class ServiceKeywords {
    private final ScheduledActions actions;
    private final MessageKeywords messages;
    private final TransferKeywords transfers;
    private final HttpKeywords http;
    private final MqttKeywords mqtt;
    private final IoKeywords io;
    private final Notifications notifications;

    public ServiceKeywords(
            Machine machine,
            Script script,
            RequestQueue queue,
            EventLog log,
            Settings settings,
            NetworkLink wan,
            ScheduledActions actions,
            Exports exports,
            Destinations files,
            OutsideServices outside) {
        this.actions = actions;
        WanActions wanActions = new WanActions(actions, wan);
        messages = new MessageKeywords(
                actions, wanActions, exports, outside.mail(), outside.sms(), outside.traps(), outside.sync());
        transfers = new TransferKeywords(machine, actions, wanActions, exports, files, settings, outside.ftp());
        http = new HttpKeywords(machine, actions, wanActions, exports, files, outside.http());
        mqtt = new MqttKeywords(machine, queue, log, wan, outside.mqtt());
        io = new IoKeywords(machine, outside.io());
        notifications = new Notifications(actions, queue, log, settings, messages, transfers);
        script.atStop(this::stop);
        script.stayUpWhile(this::isBusy);
    }

    /** The objects on which generated code calls these keywords. */
    public List<Object> libraries() {
        return List.of(messages, transfers, http, mqtt, io);
    }

    /** Sends what a tag's settings ask for at the present status of its alarm. */
    public void notifyAlarm(Tag tag) {
        notifications.send(tag);
    }

    /** Schedules the device's own NTPSYNC, which leaves ACTIONID alone. */
    public void synchronizeTime() {
        int actionId = actions.actionId();
        messages.time();
        actions.setActionId(actionId);
    }

    private boolean isBusy() {
        return actions.isBusy() || mqtt.isConnecting();
    }

    private void stop() {
        mqtt.stop();
        io.stop();
    }

    /** A restart forgets all actions and their responses. */
    public void reset() {
        actions.reset();
        http.reset();
    }
}
