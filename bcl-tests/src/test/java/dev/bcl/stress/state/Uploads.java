package dev.bcl.stress.state;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.base.barix.Cob;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Counts by uploading programs that each print the next number. It never returns. */
final class Uploads {
    private static final Duration MOMENT = Duration.ofMillis(200);

    private Uploads() {}

    /** Each archive also holds its number in a file, which must come into force with the program. */
    static void overTftp(Device.Builder builder, Consumer<String> listener) {
        Peer client = Peer.udp("192.168.0.9", 999, 69);
        try (Device device = builder.option("serve", "tftp=69").peer(client).build()) {
            count(device, listener, number -> {
                String program = """
                        DIM n$
                        OPEN "F_R:n.txt" AS 1
                        READ 1,n$
                        IF VAL(n$)=%d THEN SYSLOG n$ ELSE SYSLOG "torn"
                        10 GOTO 10
                        """.formatted(number);
                byte[] archive = Cob.write(Map.of(
                        "app.bas", program.getBytes(ISO_8859_1),
                        "n.txt", Integer.toString(number).getBytes(ISO_8859_1)));
                exchange(device, client, "\0\2WEB4\0octet\0", "\0\4");
                exchange(device, client, "\0\3\0\1" + new String(archive, ISO_8859_1), "\0\4");
            });
        }
    }

    static void overFtp(Device.Builder builder, Consumer<String> listener) {
        Peer control = Peer.tcpClient(21);
        Peer data = Peer.tcpClient(22);
        try (Device device =
                builder.option("serve", "ftp=21").peer(control).peer(data).build()) {
            count(device, listener, number -> {
                control.connect();
                exchange(device, control, "USER adm\r\nPASS adm\r\nEPSV\r\n", "|22|");
                data.connect();
                data.send("PRINT '" + number + "'\r\n");
                exchange(device, control, "STOR program.bas\r\n", "150");
                data.disconnect();
                exchange(device, control, "QUIT\r\n", "226");
                control.disconnect();
            });
        }
    }

    private static void count(Device device, Consumer<String> listener, IntConsumer upload) {
        device.runFor(MOMENT);
        String found = device.output().get(0);
        listener.accept(found);
        for (int number = Integer.parseInt(found) + 1; ; number++) {
            upload.accept(number);
            listener.accept(Integer.toString(number));
            device.powerCycle();
            device.runFor(MOMENT);
        }
    }

    private static void exchange(Device device, Peer peer, String request, String wanted) {
        peer.send(request);
        device.runFor(MOMENT);
        String reply = peer.takeText();
        if (!reply.contains(wanted)) {
            throw new IllegalStateException(reply + String.join("\n", device.messages()));
        }
    }
}
