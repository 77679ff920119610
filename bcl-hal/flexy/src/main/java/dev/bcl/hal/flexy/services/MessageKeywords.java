package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.outside.Attachment;
import dev.bcl.hal.flexy.outside.Mailer;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.SmsSender;
import dev.bcl.hal.flexy.outside.SyncService;
import dev.bcl.hal.flexy.outside.TrapService;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** SENDMAIL, SENDSMS, SENDTRAP, NTPSYNC, DYNDNS and DMSYNC. */
@Library("ewon")
public final class MessageKeywords {
    private static final int MAX_SMS_LENGTH = 140;
    private static final int MAX_TRAP_LENGTH = 255;

    private final ScheduledActions actions;
    private final WanActions wanActions;
    private final Exports exports;
    private final Mailer mailer;
    private final SmsSender smsSender;
    private final TrapService traps;
    private final SyncService sync;

    MessageKeywords(
            ScheduledActions actions,
            WanActions wanActions,
            Exports exports,
            Mailer mailer,
            SmsSender smsSender,
            TrapService traps,
            SyncService sync) {
        this.actions = actions;
        this.wanActions = wanActions;
        this.exports = exports;
        this.mailer = mailer;
        this.smsSender = smsSender;
        this.traps = traps;
        this.sync = sync;
    }

    @Builtin(
            name = "SENDMAIL",
            effect = Effect.RUNS_CODE,
            usage = "SENDMAIL to$, cc$, subject$, body$",
            summary = "Schedules a mail. In its body, [$dt...] is an export and &[$dt...] an attachment.")
    public void mail(String to, String cc, String subject, String body) {
        mail(to, cc, subject, "", body);
    }

    /** Schedules a mail whose body starts with {@code head}, in which export descriptors are not expanded. */
    void mail(String to, String cc, String subject, String head, String body) {
        List<Attachment> attachments = new ArrayList<>();
        String text = head
                + exports.expand(
                        body,
                        export -> attachments.add(new Attachment(
                                "", WanActions.oneLine(export.name()), export.contentType(), export.content())));
        Mailer.Mail mail =
                new Mailer.Mail(list(to, "[;,]"), list(cc, "[;,]"), WanActions.oneLine(subject), text, attachments);
        wanActions.request(
                "mail",
                "SENDMAIL",
                (long) to.length() + cc.length() + subject.length() + text.length() + Attachment.bytes(attachments),
                id -> mail.to().isEmpty() && mail.cc().isEmpty()
                        ? CompletableFuture.completedFuture(Outcomes.FAILED)
                        : mailer.send(mail));
    }

    /**
     * Each recipient is a number, which a comma and its route may follow. The route is ignored, and the modem needs no
     * WAN.
     */
    @Builtin(
            name = "SENDSMS",
            effect = Effect.TIMED,
            usage = "SENDSMS recipients$, text$",
            summary = "Schedules a text message of up to 140 characters.")
    public void sms(String recipients, String text) {
        List<String> numbers = list(recipients, ";").stream()
                .map(recipient -> recipient.split(",", -1)[0].trim())
                .toList();
        actions.request(
                "sms",
                "SENDSMS",
                (long) recipients.length() + text.length(),
                id -> numbers.isEmpty()
                        ? CompletableFuture.completedFuture(Outcomes.FAILED)
                        : smsSender.send(numbers, cut(text, MAX_SMS_LENGTH)));
    }

    @Builtin(
            name = "SENDTRAP",
            effect = Effect.TIMED,
            usage = "SENDTRAP number, text$",
            summary = "Schedules an SNMP trap.")
    public void trap(int number, String text) {
        wanActions.request("trap", "SENDTRAP", text.length(), id -> traps.send(number, cut(text, MAX_TRAP_LENGTH)));
    }

    @Builtin(
            name = "NTPSYNC",
            effect = Effect.TIMED,
            usage = "NTPSYNC",
            summary = "Schedules setting the device's clock from its time server.")
    public void time() {
        synchronize(SyncService.Kind.NTPSYNC);
    }

    @Builtin(
            name = "DYNDNS",
            effect = Effect.TIMED,
            usage = "DYNDNS",
            summary = "Schedules an update of the device's dynamic DNS name.")
    public void name() {
        synchronize(SyncService.Kind.DYNDNS);
    }

    @Builtin(
            name = "DMSYNC",
            effect = Effect.TIMED,
            usage = "DMSYNC",
            summary = "Schedules sending the history to the data management server.")
    public void data() {
        synchronize(SyncService.Kind.DMSYNC);
    }

    private void synchronize(SyncService.Kind kind) {
        wanActions.request(kind.name(), kind.name(), id -> sync.synchronize(kind));
    }

    private static List<String> list(String text, String separators) {
        return Stream.of(WanActions.oneLine(text).split(separators, 0))
                .map(String::trim)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String cut(String text, int max) {
        return text.substring(0, Math.min(max, text.length()));
    }
}
