package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.Plant;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole programs of the kinds that Barix devices are bought for. */
class ApplicationsTest {
    private static final String UNITY_GAIN = "WRITE 2,\"2\",-2\nWRITE 2,\"20\",-12\n";

    private static void assertTone(Device device, int hertz, int level) {
        assertThat(device.getInt("audio.out.pitch")).isBetween(hertz - 5, hertz + 5);
        assertThat(device.getInt("audio.out.level")).isBetween(level - 1, level + 1);
    }

    @ParameterizedTest
    @CsvSource({"11, 0x0C08, 11", "11, 0x0D18, 11", "11, 0x1E20, 11", "2, 0x0471, 1"})
    void aToneSentOverRtpArrivesWithItsPitchAndLevel(int encoder, int quality, int decoder) {
        String open = "DIM peers(0,1), _Mframe$(1500)\nOPEN \"UDP:0.0.0.0:3030\" AS 1\nOPEN \"AUD:%d,1,%d,200\" AS 2\n"
                + UNITY_GAIN;
        String linked = "peers(0,1)=3030\npeers(0,0)=RESOLVE(\"192.168.0.3\")\nLINK 1,2,peers" + IDLE;
        String copying = "10 size=-LASTLEN(1)\nIF size>0 THEN READ 1,_Mframe$ WRITE 2,_Mframe$,size\nGOTO 10";
        try (Plant plant = new Plant()) {
            Device sender = plant.add("sender", Sounds.device(open.formatted(encoder, quality) + linked));
            Device receiver = plant.add("receiver", Sounds.device(open.formatted(decoder, quality) + copying));
            sender.set("audio.tone", 700);
            sender.set("audio.tone.level", -9);
            plant.runFor(Duration.ofSeconds(1));
            assertTone(receiver, 700, -9);
        }
    }

    @Test
    void aRadioSkipsTheHeadersAndPlaysTheStream(@TempDir Path state) throws IOException {
        Peer radioServer = Peer.tcpServer("radio.test", 8000).reply("\r\n\r\n", "ICY 200 OK\r\nicy-name: Tone\r\n\r\n");
        String source = """
                DIM _Mblock$(2048)
                OPEN "AUD:1,2,0,200" AS 2
                WRITE 2,"20",-12
                OPEN "TCP:radio.test:8000" AS 0
                WRITE 0,"GET /live HTTP/1.0\\r\\n\\r\\n",0
                10 line$="?"
                READ 0,line$,0
                IF INSTR(1,line$,"icy-name")=1 THEN SYSLOG line$
                IF LEN(line$) THEN GOTO 10
                20 READ 0,_Mblock$
                IF LASTLEN(0)>0 THEN WRITE 2,_Mblock$,LASTLEN(0)
                GOTO 20
                """;
        try (Device radio = Sounds.device(source).peer(radioServer).build()) {
            radio.runFor(Duration.ofMillis(100));
            radioServer.send(Sounds.mp3(state, 0x51));
            radio.runFor(Duration.ofMillis(700));
            assertThat(radio.output()).containsExactly("icy-name: Tone");
            assertTone(radio, 1000, -6);
        }
    }

    @Test
    void aCardIsReportedByMail() {
        Peer server = Peer.tcpServer("mail.test", 25).reply("\r\n", "250 ok\r\n");
        String source = """
                OPEN "RDR:" AS 1
                10 READ 1,card$
                IF LASTLEN(1)=0 THEN GOTO 10
                id=AND(SHR(MIDGET(card$,2,-4),7),&HFFFFFF)
                OPEN "TCP:mail.test:25" AS 2
                say$="HELO door" GOSUB 20
                say$="MAIL FROM:<card"+STR$(id)+"@door.test>" GOSUB 20
                CLOSE 2
                END
                20 WRITE 2,say$+"\\r\\n",0
                30 READ 2,answer$,0
                IF LASTLEN(2)=0 THEN GOTO 30
                RETURN
                """;
        try (Device door =
                WebDevice.device("barionet", source).virtualClock().peer(server).build()) {
            door.set("card.2", "26:654321");
            assertThat(door.runFor(Duration.ofSeconds(1))).isEqualTo(Status.ENDED);
            assertThat(server.takeText()).isEqualTo("HELO door\r\nMAIL FROM:<card654321@door.test>\r\n");
        }
    }
}
