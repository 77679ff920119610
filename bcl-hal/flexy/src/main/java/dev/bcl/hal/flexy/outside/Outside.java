package dev.bcl.hal.flexy.outside;

/** An adapter for each outside service. */
public record Outside(
        Mailer mail,
        SmsSender sms,
        TrapService traps,
        FtpService ftp,
        HttpService http,
        MqttService mqtt,
        IoService io,
        SyncService sync) {
    /** The same with another IO server. */
    public Outside with(IoService other) {
        return new Outside(mail, sms, traps, ftp, http, mqtt, other, sync);
    }
}
