package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.flexy.outside.Mailer;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.flexy.outside.SmsSender;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.snmp.Binding;
import dev.bcl.hal.io.snmp.Trap;
import dev.bcl.hal.io.snmp.TrapSender;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Mail, text messages and traps. */
record HostMessages(
        Machine machine,
        Network network,
        Settings settings,
        DeviceClock clock,
        Certificates certificates,
        HostHttp http,
        BackgroundJobs background) {
    private static final String ENTERPRISE = "1.3.6.1.4.1.8284.2.1";
    private static final int TRAP_HOSTS = 5;

    CompletableFuture<Integer> mail(Mailer.Mail mail) {
        SettingFields system = settings.system();
        RemoteServer server = new RemoteServer(
                system.get("SmtpServerAddr").strip(),
                system.number("SmtpServerPort", 1, 0xFFFF, 25),
                system.get("SmtpAuthUser"),
                system.get("SmtpAuthPass"));
        if (server.host().isEmpty()) {
            return background.refuse("a mail needs the setting SmtpServerAddr");
        }
        String sender = system.get("SmtpUserName").replaceAll("\\p{Cntrl}", "").strip();
        String from = sender.contains("@")
                ? sender
                : server.user().contains("@") && sender.isEmpty()
                        ? server.user().replaceAll("\\p{Cntrl}", "")
                        : (sender.isEmpty() ? "ewon" : sender) + "@ewon.invalid";
        SmtpCall call =
                new SmtpCall(network, server, from, system.get("SmtpUseTls"), certificates.trusted(), clock.instant());
        return background.run("mail through " + server, timeout -> call.send(mail, timeout));
    }

    /** There is no modem, so without a gateway the message goes no further than the outbox. */
    CompletableFuture<Integer> sms(List<String> numbers, String text, SmsSender outbox) {
        String url = settings.system().get("SmsGatewayUrl").strip();
        if (url.isEmpty()) {
            machine.reporter()
                    .noticeOfDevice("an SMS goes only to the outbox; the setting SmsGatewayUrl names a gateway");
            return outbox.send(numbers, text);
        }
        CompletableFuture<Integer> worst = CompletableFuture.completedFuture(Outcomes.DONE);
        for (String number : numbers) {
            worst = worst.thenComposeAsync(
                    before -> sms(url, escape(number), escape(text)).thenApply(outcome -> Math.max(before, outcome)),
                    machine::post);
        }
        return worst;
    }

    private CompletableFuture<Integer> sms(String url, String number, String text) {
        return http.call(
                "SENDSMS",
                url.replace("{to}", number).replace("{text}", text),
                "application/x-www-form-urlencoded",
                url.contains("{text}") ? "" : "to=" + number + "&text=" + text);
    }

    private static String escape(String text) {
        return URLEncoder.encode(Unicode.of(text), UTF_8).replace("+", "%20");
    }

    CompletableFuture<Integer> trap(int number, String text) {
        SettingFields system = settings.system();
        Duration upTime = Duration.ofMillis(clock.milliseconds());
        List<Binding> bindings =
                List.of(new Binding(ENTERPRISE + ".4.2", number), new Binding(ENTERPRISE + ".4.1", text));
        CompletableFuture<Integer> worst = null;
        for (int i = 1; i <= TRAP_HOSTS; i++) {
            String host = system.get("SnmpHIp" + i).strip();
            if (!host.isEmpty()
                    && !host.equals("0.0.0.0")
                    && !system.get("SnmpHTrap" + i).equals("0")) {
                String community = system.get("SnmpHCom" + i);
                CompletableFuture<Integer> sent = trap(
                        RemoteServer.parse(host, TrapSender.PORT),
                        new Trap(
                                community.isEmpty() ? "public" : community,
                                ENTERPRISE,
                                Trap.ENTERPRISE_SPECIFIC,
                                1,
                                upTime,
                                bindings));
                worst = worst == null ? sent : worst.thenCombine(sent, Math::max);
            }
        }
        return worst != null ? worst : background.refuse("a trap needs the setting SnmpHIp1");
    }

    private CompletableFuture<Integer> trap(RemoteServer receiver, Trap trap) {
        return background.run("trap to " + receiver, timeout -> {
            Ipv4 address = BlockingStream.resolve(network, receiver.host(), timeout);
            if (!TrapSender.send(network, new Endpoint(address, receiver.port()), trap)) {
                throw new IOException("the host is out of reach");
            }
            return Outcomes.DONE;
        });
    }
}
