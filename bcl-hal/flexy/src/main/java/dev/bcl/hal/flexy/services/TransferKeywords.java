package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.Destinations;
import dev.bcl.hal.flexy.outside.FtpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** PUTFTP, GETFTP and WRITEEBD. */
@Library("ewon")
public final class TransferKeywords {
    private static final int FTP_PORT = 21;

    private final Machine machine;
    private final ScheduledActions actions;
    private final WanActions wanActions;
    private final Exports exports;
    private final Destinations files;
    private final Settings settings;
    private final FtpService ftp;

    TransferKeywords(
            Machine machine,
            ScheduledActions actions,
            WanActions wanActions,
            Exports exports,
            Destinations files,
            Settings settings,
            FtpService ftp) {
        this.machine = machine;
        this.actions = actions;
        this.wanActions = wanActions;
        this.exports = exports;
        this.files = files;
        this.settings = settings;
        this.ftp = ftp;
    }

    @Builtin(
            name = "PUTFTP",
            effect = Effect.RUNS_CODE,
            usage = "PUTFTP path$, content$[, server$]",
            summary = "Schedules writing a text or an export to an FTP server.")
    public void put(String path, String content, String server) {
        FtpService.Place place = place(path, server);
        StringBuilder attached = new StringBuilder();
        String data = exports.expand(
                        content.startsWith("[dt") ? "[$" + content.substring(1) : content,
                        export -> attached.append(export.content()))
                + attached;
        wanActions.request(
                "ftp", "PUTFTP to " + place.server(), (long) path.length() + data.length(), id -> ftp.put(place, data));
    }

    @Builtin(name = "PUTFTP", effect = Effect.RUNS_CODE)
    public void put(String path, String content) {
        put(path, content, "");
    }

    @Builtin(
            name = "GETFTP",
            effect = Effect.TIMED,
            usage = "GETFTP path$, file$[, server$]",
            summary = "Schedules fetching a file from an FTP server.")
    public void get(String path, String file, String server) {
        FtpService.Place place = place(path, server);
        Consumer<String> destination = files.of(file);
        wanActions.request(
                "ftp",
                "GETFTP from " + place.server(),
                id -> WanActions.then(machine, ftp.get(place), download -> {
                    if (download.outcome() == Outcomes.DONE) {
                        destination.accept(download.content());
                    }
                    return download.outcome();
                }));
    }

    @Builtin(name = "GETFTP", effect = Effect.TIMED)
    public void get(String path, String file) {
        get(path, file, "");
    }

    /** The server is {@code [user:password@]host[:port][,1]}, where the 1 asks for passive mode. */
    private FtpService.Place place(String path, String server) {
        if (!WanActions.oneLine(path).equals(path)) {
            throw Errors.invalid("the name of a file on an FTP server cannot hold a line break");
        }
        if (server.isBlank()) {
            SettingFields system = settings.system();

            return new FtpService.Place(
                    new RemoteServer(
                            system.get("FtpServer"),
                            system.number("FtpPort", 1, 0xFFFF, FTP_PORT),
                            system.get("FtpUser"),
                            system.get("FtpPassword")),
                    system.get("FtpUsePasv").equals("1"),
                    path);
        }
        int comma = server.indexOf(',', server.lastIndexOf('@') + 1);
        return new FtpService.Place(
                RemoteServer.parse(comma < 0 ? server : server.substring(0, comma), FTP_PORT),
                comma >= 0 && server.substring(comma + 1).trim().equals("1"),
                path);
    }

    @Builtin(
            name = "WRITEEBD",
            effect = Effect.RUNS_CODE,
            usage = "WRITEEBD descriptor$, file$",
            summary = "Schedules writing an export to a file, and gives the action's id.")
    public int write(String descriptor, String file) {
        Consumer<String> destination = files.of(file);
        String content = exports.make(descriptor).content();
        return actions.request("file", "WRITEEBD", id -> {
            destination.accept(content);
            return CompletableFuture.completedFuture(Outcomes.DONE);
        });
    }
}
