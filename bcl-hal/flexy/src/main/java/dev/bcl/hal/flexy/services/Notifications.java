package dev.bcl.hal.flexy.services;

import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.history.EventLog;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Dates;

/** Sends the mail, SMS, trap and file that a tag's settings ask for when its alarm changes. They leave ACTIONID alone. */
record Notifications(
        ScheduledActions actions,
        RequestQueue queue,
        EventLog log,
        Settings settings,
        MessageKeywords messages,
        TransferKeywords transfers) {

    void send(Tag tag) {
        TagSetup setup = tag.setup();
        int event = switch (tag.status()) {
            case ALM -> 8;
            case ACK -> 16;
            case RTN -> 32;
            case END -> 2;
            default -> 0;
        };
        if ((setup.whole(TagField.MAIL_ON) & event) != 0) {
            String subject =
                    setup.text(TagField.MAIL_SUBJECT).isEmpty() ? summary(tag, "") : setup.text(TagField.MAIL_SUBJECT);
            String head = setup.isOn(TagField.MAIL_SHORT) ? summary(tag, "") + "\r\n" : details(tag);
            String more = setup.text(TagField.MAIL_ATTACHMENT);
            attempt(
                    tag,
                    more,
                    () -> messages.mail(
                            setup.text(TagField.MAIL_TO), setup.text(TagField.MAIL_CC), subject, head, more));
        }
        if ((setup.whole(TagField.SMS_ON) & event) != 0) {
            attempt(
                    tag,
                    "",
                    () -> messages.sms(setup.text(TagField.SMS_TO), summary(tag, setup.text(TagField.SMS_SUBJECT))));
        }
        if ((setup.whole(TagField.TRAP_ON) & event) != 0) {
            attempt(tag, "", () -> messages.trap(tag.id(), summary(tag, setup.text(TagField.TRAP_SUBJECT))));
        }
        if ((setup.whole(TagField.FTP_ON) & event) != 0) {
            String content = setup.text(TagField.FTP_CONTENT);
            attempt(tag, content, () -> transfers.put(setup.text(TagField.FTP_FILE), content));
        }
    }

    /**
     * Sends one notification, and only logs an error: wrong settings must not fail the statement that happened to
     * change the tag.
     */
    private void attempt(Tag tag, String exports, Runnable work) {
        var unused = queue.perform(Exports.runsCode(exports), () -> {
                    int actionId = actions.actionId();
                    work.run();
                    actions.setActionId(actionId);
                    return true;
                })
                .exceptionally(thrown -> {
                    log.add(
                            EventLog.ERROR,
                            "alarm",
                            "A notification for " + tag.name() + " is not sent: " + thrown.getMessage());
                    return false;
                });
    }

    private static String summary(Tag tag, String subject) {
        return (subject + " " + tag.name() + " " + tag.status() + " " + tag.alarmType() + " "
                        + tag.type().show(tag.value()))
                .strip();
    }

    private String details(Tag tag) {
        return String.join(
                "\r\n",
                "Device: " + settings.system().get("Identification"),
                "Tag: " + tag.name(),
                "Description: " + tag.setup().text(TagField.DESCRIPTION),
                "Status: " + tag.status() + " " + tag.alarmType(),
                "Value: " + tag.type().show(tag.value()),
                "Time: " + Dates.show(tag.statusTime()),
                "Hint: " + tag.setup().text(TagField.ALARM_HINT),
                "");
    }
}
