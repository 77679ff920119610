package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.REPORT;
import static dev.bcl.flexy.FlexyBench.eventually;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.bcl.Device;
import dev.bcl.servers.Cable;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snmp4j.PDUv1;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;

class MessagesTest extends WithFlexyBench {
    private GreenMail mailServer() {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(60_000);
        GreenMail server = new GreenMail(setup);
        server.start();
        closing(server::stop);
        server.setUser("flexy@plant.test", "flexy", "secret");
        bench.section(
                "System",
                "SmtpServerAddr:broker.test",
                "SmtpUserName:flexy@plant.test",
                "SmtpAuthUser:flexy",
                "SmtpAuthPass:secret");
        return server;
    }

    @Test
    void aMailHoldsInlineAndAttachedExportsAndNoSmuggledHeader() throws Exception {
        GreenMail server = mailServer();
        bench.host("broker.test", server.getSmtp().getPort())
                .file("a.txt", "one\ntwo")
                .start(
                        REPORT,
                        "Note@ = 'Café' + CHR$ 13 + CHR$ 10 + 'Bcc: evil@plant.test'",
                        "SENDMAIL 'a@plant.test;b@plant.test', 'c@plant.test', Note@, 'Sum [$dtSE$se\"1+2\"]&[$dtUF$uf/usr/a.txt$ctG]'");
        bench.awaitOutput("action 1 ended 0");
        assertThat(server.getReceivedMessages()).hasSize(3);
        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getSubject()).isEqualTo("Café Bcc: evil@plant.test");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getFrom()[0]).hasToString("flexy@plant.test");
        Multipart parts = (Multipart) mail.getContent();
        assertThat(parts.getBodyPart(0).getContent()).isEqualTo("Sum 3");
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("a.txt.gz");
        assertThat(new java.util.zip.GZIPInputStream(parts.getBodyPart(1).getInputStream()))
                .hasContent("one\ntwo");
    }

    @ParameterizedTest
    @CsvSource({
        "SmtpAuthPass:hush, a@plant.test, 2, refuses the user name or password",
        "SmtpUseTls:1, a@plant.test, 1, STARTTLS is required",
        "SmtpUseTls:0, not an address, 1, is no mail address"
    })
    void aMailThatCannotLeaveEndsWithACodeAndAReason(String setting, String to, int code, String reason)
            throws IOException {
        Device device = bench.host("broker.test", mailServer().getSmtp().getPort())
                .section("System", setting)
                .start(REPORT, "SENDMAIL '" + to + "', '', 'a', 'b'");
        bench.awaitOutput("action 1 ended " + code);
        bench.awaitMessage(reason);
        assertThat(device.messages().toString()).doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource({"/usr/ca.pem, 0", "'', 32601"})
    void port465SpeaksTlsWithAServerThatIsTrusted(String authority, int code) throws IOException {
        Cable secure = closing(
                new Cable(SharedCertificate.listen(), mailServer().getSmtp().getPort()));
        bench.host("broker.test", secure.port())
                .file("ca.pem", SharedCertificate.OWN.certificate())
                .section("System", "SmtpServerPort:465", "CAFile:" + authority)
                .start(REPORT, "SENDMAIL 'a@plant.test', '', 'a', 'b'");
        bench.awaitOutput("action 1 ended " + code);
    }

    @ParameterizedTest
    @CsvSource({"broker.test, 1", "other.test, 32601"})
    void startTlsIsUsedWhenOfferedAndVerifiesTheName(String host, int code) throws IOException {
        ServerSocket server = closing(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        bench.host(host, server.getLocalPort())
                .file("ca.pem", SharedCertificate.OWN.certificate())
                .section("System", "SmtpServerAddr:" + host, "CAFile:/usr/ca.pem")
                .start(REPORT, "SENDMAIL 'a@plant.test', '', 'a', 'b'");
        try (Socket plain = server.accept()) {
            assertThat(say(plain, "220 here")).startsWith("EHLO");
            assertThat(say(plain, "250-here\r\n250 STARTTLS")).isEqualTo("STARTTLS");
            plain.getOutputStream().write("220 go\r\n".getBytes(ISO_8859_1));
            Socket inner =
                    SharedCertificate.OWN.tls().context().getSocketFactory().createSocket(plain, null, true);
            if (code == 1) {
                assertThat(say(inner, null)).startsWith("EHLO");
                assertThat(say(inner, "250 here")).startsWith("MAIL FROM");
                assertThat(say(inner, "550 not you")).isEqualTo("RSET");
                inner.getOutputStream().write("250 ok\r\n".getBytes(ISO_8859_1));
            } else {
                assertThatThrownBy(() -> say(inner, null)).isInstanceOf(IOException.class);
            }
            bench.awaitOutput("action 1 ended " + code);
        }
    }

    private static String say(Socket socket, String line) throws IOException {
        if (line != null) {
            socket.getOutputStream().write((line + "\r\n").getBytes(ISO_8859_1));
        }
        return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)).readLine();
    }

    @Test
    void silentServersEndTheirActions() throws IOException {
        bench.host("slow.test", silentPort())
                .section("System", "SmtpServerAddr:slow.test", "ActionTimeout:1")
                .start(
                        REPORT,
                        "SENDMAIL 'a@plant.test', '', 'a', 'b' : PUTFTP 'a', 'b', 'slow.test'",
                        "REQUESTHTTPX 'http://slow.test/', 'GET'");
        bench.awaitOutput("action 1 ended 32601", "action 2 ended 32601", "action 3 ended 32601");
    }

    @Test
    void aTrapCarriesTheNumberAndTheText() throws IOException {
        DatagramSocket receiver = closing(new DatagramSocket(0, InetAddress.getLoopbackAddress()));
        bench.host("nms.test", receiver.getLocalPort())
                .section("System", "SnmpHIp2:nms.test", "SnmpHCom2:plant")
                .start(REPORT, "SENDTRAP 10, 'pump stopped'");
        BERInputStream in = new BERInputStream(ByteBuffer.wrap(receive(receiver).getData()));
        BER.decodeHeader(in, new BER.MutableByte());
        new Integer32().decodeBER(in);
        OctetString community = new OctetString();
        community.decodeBER(in);
        PDUv1 trap = new PDUv1();
        trap.decodeBER(in);
        assertThat(community + " " + trap.getVariableBindings())
                .isEqualTo("plant [1.3.6.1.4.1.8284.2.1.4.2 = 10, 1.3.6.1.4.1.8284.2.1.4.1 = pump stopped]");
        bench.awaitOutput("action 1 ended 0");
    }

    private static DatagramPacket receive(DatagramSocket socket) throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[1500], 1500);
        socket.setSoTimeout(60_000);
        socket.receive(packet);
        return packet;
    }

    @ParameterizedTest
    @CsvSource({"0, NTPSYNC", "1, REM"})
    void theTimeServerSetsTheDevicesClock(int enabled, String statement) throws IOException {
        DatagramSocket server = closing(new DatagramSocket(0, InetAddress.getLoopbackAddress()));
        bench.host("time.test", server.getLocalPort())
                .section("System", "NtpServerAddr:time.test", "NtpEnable:" + enabled)
                .start("ONSTATUS 'now$ = TIME$ : PRINT now$(1 TO 13)'", "ONCHANGE 'Idle', 'END'", statement);
        DatagramPacket question = receive(server);
        long seconds = Instant.parse("2031-05-06T07:00:10Z").getEpochSecond() + 2_208_988_800L;
        ByteBuffer answer = ByteBuffer.allocate(48)
                .put((byte) 0x1C)
                .put((byte) 2)
                .put(24, question.getData(), 40, 8)
                .putInt(40, (int) seconds);
        server.send(new DatagramPacket(answer.array(), 48, question.getSocketAddress()));
        bench.awaitOutput("06/05/2031 07");
    }

    @Test
    void anAlarmSendsWhatItsTagAsksForAtTheChosenEvents() throws IOException {
        Device device = bench.option("network", "sim")
                .section(
                        "TagList",
                        "Name;AlEnabled;AlHigh;AlHint;EEN;ETO;ESU;EAT;SEN;STO;SSU;TEN;FEN;FFN;FCO",
                        "Level;1;80;open the valve;8;a@plant.test;Tank;[$dtSE$se'Level@*2'];40;1,gsm,0;Tank;2;32;/a.txt;[$dtIV]")
                .start("ONCHANGE 'Level', \"PRINT GETSYS PRG,'ACTIONID'\"");
        device.set("tag.Level", 90);
        bench.awaitPoint("outbox.mail", "1");
        assertThat(device.getString("outbox.mail.last"))
                .contains("subject=Tank", "Status: ALM HIGH", "Hint: open the valve")
                .endsWith("180");
        device.set("tag.Level", 10);
        device.set("alarm.Level", "ack");
        bench.awaitPoint("outbox.sms.last", "to=1 text=Tank Level RTN HIGH 10");
        bench.awaitPoint("outbox.trap.last", "number=1 text=Level END HIGH 10");
        eventually(() -> assertThat(device.getString("outbox.ftp.last")).contains("path=/a.txt", "\"Level\";10;4"));
        assertThat(Stream.of("mail", "sms", "trap", "ftp").map(kind -> device.getInt("outbox." + kind)))
                .containsExactly(1, 2, 1, 1);
        assertThat(device.output()).containsOnly("0");
    }
}
