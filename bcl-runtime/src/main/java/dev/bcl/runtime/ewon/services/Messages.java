package dev.bcl.runtime.ewon.services;

import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.actions.ScheduledActions;
import dev.bcl.runtime.ewon.exports.Exports;
import dev.bcl.runtime.ewon.outside.Attachment;
import dev.bcl.runtime.ewon.outside.Mailer;
import dev.bcl.runtime.ewon.outside.Outcomes;
import dev.bcl.runtime.ewon.outside.Outside;
import dev.bcl.runtime.ewon.outside.SyncService;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** SENDMAIL, SENDSMS, SENDTRAP, and the keywords that bring the device in line with a server. */
@Library("ewon")
public final class Messages {
    private static final int LONGEST_SMS = 140;
    private static final int LONGEST_TRAP = 255;

    private final ScheduledActions actions;
    private final Errands errands;
    private final Exports exports;
    private final Outside outside;

    public Messages(ScheduledActions actions, Errands errands, Exports exports, Outside outside) {
        this.actions = actions;
        this.errands = errands;
        this.exports = exports;
        this.outside = outside;
    }

    @Builtin(
            name = "SENDMAIL",
            effect = Effect.RUNS_CODE,
            usage = "SENDMAIL to$, cc$, subject$, body$",
            summary = "Schedules a mail. In its body, [$dt...] is an export and &[$dt...] an attachment.")
    public void mail(String to, String cc, String subject, String body) {
        mail(to, cc, subject, "", body);
    }

    /** The same with a head, which stays as it is whatever it holds. */
    void mail(String to, String cc, String subject, String head, String body) {
        List<Attachment> attachments = new ArrayList<>();
        String text = head
                + exports.expand(
                        body,
                        export -> attachments.add(new Attachment(
                                "", Errands.oneLine(export.name()), export.contentType(), export.content())));
        Mailer.Mail mail =
                new Mailer.Mail(list(to, "[;,]"), list(cc, "[;,]"), Errands.oneLine(subject), text, attachments);
        errands.request(
                "mail",
                "SENDMAIL",
                (long) to.length() + cc.length() + subject.length() + text.length() + Attachment.bytes(attachments),
                id -> mail.to().isEmpty() && mail.cc().isEmpty()
                        ? CompletableFuture.completedFuture(Outcomes.FAILED)
                        : outside.mail().send(mail));
    }

    /** Each recipient is a number, with the way to it behind a comma. The modem needs no WAN. */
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
                        : outside.sms().send(numbers, cut(text, LONGEST_SMS)));
    }

    @Builtin(
            name = "SENDTRAP",
            effect = Effect.TIMED,
            usage = "SENDTRAP number, text$",
            summary = "Schedules an SNMP trap.")
    public void trap(int number, String text) {
        errands.request("trap", "SENDTRAP", text.length(), id -> outside.traps().send(number, cut(text, LONGEST_TRAP)));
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

    /** As the device does by itself, which leaves ACTIONID alone. */
    void synchronizeTime() {
        int chosen = actions.chosen();
        time();
        actions.choose(chosen);
    }

    private void synchronize(SyncService.Kind kind) {
        errands.request(kind.name(), kind.name(), id -> outside.sync().synchronize(kind));
    }

    private static List<String> list(String text, String separators) {
        return Stream.of(Errands.oneLine(text).split(separators, 0))
                .map(String::trim)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    private static String cut(String text, int most) {
        return text.substring(0, Math.min(most, text.length()));
    }
}
