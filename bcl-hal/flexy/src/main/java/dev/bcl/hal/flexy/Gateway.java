package dev.bcl.hal.flexy;

import dev.bcl.hal.flexy.actions.ScheduledActions;
import dev.bcl.hal.flexy.config.Uploads;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.host.HostServices;
import dev.bcl.hal.flexy.link.Links;
import dev.bcl.hal.flexy.modbus.IoServer;
import dev.bcl.hal.flexy.modbus.PublishedTags;
import dev.bcl.hal.flexy.outbox.Outbox;
import dev.bcl.hal.flexy.outbox.SimBroker;
import dev.bcl.hal.flexy.outbox.SimServices;
import dev.bcl.hal.flexy.outside.Outside;
import dev.bcl.hal.flexy.servers.RootFiles;
import dev.bcl.hal.flexy.servers.Site;
import dev.bcl.hal.flexy.servers.UploadedProgram;
import dev.bcl.hal.flexy.services.HttpKeywords;
import dev.bcl.hal.flexy.services.IoRequests;
import dev.bcl.hal.flexy.services.Messages;
import dev.bcl.hal.flexy.services.MqttKeywords;
import dev.bcl.hal.flexy.services.Notifications;
import dev.bcl.hal.flexy.services.SmsInbox;
import dev.bcl.hal.flexy.services.TimeKeeping;
import dev.bcl.hal.flexy.services.Transfers;
import dev.bcl.hal.flexy.services.WanActions;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.streams.DeviceOpener;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.modbus.ModbusServer;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Wires a Flexy's keywords to the outside: to real servers on the host's network, and otherwise to the outbox. */
final class Gateway {
    private final IoServer io;
    private final Services services;
    private final Optional<HostServices> host;
    private final TimeKeeping timeKeeping;
    private final List<Runnable> resets = new ArrayList<>();
    private final Machine machine;

    /** Takes the board's parts, and adds its own. */
    Gateway(Parts parts, Wiring wiring, Changes changes) {
        machine = parts.get(Machine.class);
        Script script = parts.get(Script.class);
        Settings settings = parts.get(Settings.class);
        Tags tags = parts.get(Tags.class);
        EventLog log = parts.get(EventLog.class);
        DeviceFiles files = parts.get(DeviceFiles.class);

        Outbox outbox = parts.add(new Outbox(machine, changes));
        Outside simulated = SimServices.of(
                outbox,
                parts.add(new SimBroker(machine, outbox, parts.get(Links.class).wan())));
        io = new IoServer(
                machine, wiring, settings, tags, parts.get(DeviceOpener.class).reservedPorts(), log, simulated.io());
        tags.listen(io);
        settings.onChange(io::configured);
        host = wiring.network().isReal()
                ? Optional.of(new HostServices(
                        machine,
                        wiring,
                        settings,
                        parts.get(DeviceClock.class),
                        files,
                        log,
                        parts.get(History.class),
                        tags))
                : Optional.empty();
        Outside outside =
                parts.add(host.map(real -> real.outside(simulated.sms(), io)).orElse(simulated.with(io)));

        RootFiles root = new RootFiles(
                files,
                parts.get(Exports.class),
                new Uploads(settings, tags),
                parts.add(new UploadedProgram(machine, wiring.state(), script)),
                parts.get(RequestQueue.class));
        WanActions wanActions = new WanActions(
                parts.get(ScheduledActions.class), parts.get(Links.class).wan());
        addKeywords(parts, wanActions, outside, root);
        timeKeeping = new TimeKeeping(machine, settings, parts.get(Messages.class));
        services = parts.add(offer(parts, wiring, root));
        resets.add(outbox::dropQuestions);
        host.ifPresent(real -> resets.add(real::reset));
        script.stayUpWhile(() -> services.serving()
                || io.isPolling()
                || (host.isPresent() && host.get().isBusy()));
    }

    private void addKeywords(Parts parts, WanActions wanActions, Outside outside, RootFiles root) {
        Script script = parts.get(Script.class);
        ScheduledActions actions = parts.get(ScheduledActions.class);
        EventLog log = parts.get(EventLog.class);
        RequestQueue queue = root.queue();
        Exports exports = root.exports();
        Messages messages = parts.add(new Messages(actions, wanActions, exports, outside));
        Transfers transfers = parts.add(
                new Transfers(machine, actions, wanActions, exports, root, parts.get(Settings.class), outside.ftp()));
        parts.get(Alarms.class)
                .onChange(new Notifications(actions, queue, log, parts.get(Settings.class), messages, transfers)::send);
        MqttKeywords mqtt = parts.add(
                new MqttKeywords(machine, queue, log, parts.get(Links.class).wan(), outside.mqtt()));
        script.atStop(mqtt::stop);
        script.atStop(parts.add(new IoRequests(machine, outside.io()))::stop);
        script.stayUpWhile(() -> actions.isBusy() || mqtt.isConnecting());
        resets.add(actions::reset);
        resets.add(parts.add(new HttpKeywords(machine, actions, wanActions, exports, root, outside.http()))::reset);
        resets.add(parts.add(new SmsInbox(machine, parts.get(DeviceClock.class), queue, log))::reset);
    }

    private Services offer(Parts parts, Wiring wiring, RootFiles root) {
        Tags tags = parts.get(Tags.class);
        Site site = new Site(parts.get(Settings.class), root, tags, parts.get(Alarms.class), wiring.targetOptions());
        PublishedTags published = new PublishedTags(tags, machine.reporter());
        tags.listen(published);
        return new Services(machine)
                .offer(ServicePort.HTTP, site::serveHttp)
                .offer(ServicePort.MODBUS, venue -> ModbusServer.start(venue, published))
                .offer(ServicePort.FTP, site::serveFtp);
    }

    /** Before the tags' alarms and the script start. */
    void start() {
        io.start();
        if (host.isPresent()) {
            timeKeeping.start();
        }
    }

    /** After the script has stopped. */
    void release() {
        io.stop();
        timeKeeping.stop();
        host.ifPresent(HostServices::release);
    }

    void reset() {
        resets.forEach(Runnable::run);
        services.booted(machine.now());
    }
}
