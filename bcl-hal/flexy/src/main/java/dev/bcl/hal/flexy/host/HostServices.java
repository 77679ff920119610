package dev.bcl.hal.flexy.host;

import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.outside.ErrorLog;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.OutsideServices;
import dev.bcl.hal.flexy.outside.SmsSender;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.state.State;

/** The adapters of a Flexy on the host's network. None takes a thread or loads a library before it is used. */
public final class HostServices {
    private final BackgroundJobs background;
    private final HostMqtt mqtt;
    private final HostHttp http;
    private final HostFtp ftp;
    private final HostMessages messages;
    private final HostSync sync;

    public HostServices(
            Machine machine,
            Network network,
            State state,
            Settings settings,
            DeviceClock clock,
            DeviceFiles files,
            EventLog log,
            History history,
            Tags tags) {

        Certificates certificates = new Certificates(files, settings);
        background = new BackgroundJobs(settings, new ErrorLog(machine, log, "scheduler"));
        mqtt = new HostMqtt(machine, network, certificates, new ErrorLog(machine, log, "mqtt"));
        http = new HostHttp(network, settings, certificates, background);
        ftp = new HostFtp(network, background);
        messages = new HostMessages(machine, network, settings, clock, certificates, http, background);
        sync = new HostSync(machine, network, state, settings, clock, history, tags, http, background);
    }

    /** The services. Text messages go to {@code outbox} while no SMS gateway is set. */
    public OutsideServices outside(SmsSender outbox, IoService io) {
        return new OutsideServices(
                messages::mail,
                (numbers, text) -> messages.sms(numbers, text, outbox),
                messages::trap,
                ftp,
                http,
                mqtt,
                io,
                sync);
    }

    /** Whether MQTT messages still wait for the broker. */
    public boolean isBusy() {
        return mqtt.isBusy();
    }

    /** After the script has stopped: lets its last messages leave. */
    public void release() {
        mqtt.awaitDisconnect();
    }

    /** A restart breaks off the actions in progress. */
    public void reset() {
        background.stop();
    }
}
