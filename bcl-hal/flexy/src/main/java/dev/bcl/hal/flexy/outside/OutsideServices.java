package dev.bcl.hal.flexy.outside;

/** An adapter for each outside service. */
public record OutsideServices(
        Mailer mail,
        SmsSender sms,
        TrapService traps,
        FtpService ftp,
        HttpService http,
        MqttService mqtt,
        IoService io,
        SyncService sync) {
    /** A copy in which IOSEND goes to {@code other}. */
    public OutsideServices with(IoService other) {
        return new OutsideServices(mail, sms, traps, ftp, http, mqtt, other, sync);
    }
}
