package dev.bcl.flexy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebTest extends WithFlexyBench {
    private static final String BOSS = "boss:secret";

    @BeforeEach
    void configure() {
        bench.serve("http")
                .section(
                        "TagList",
                        "Name;Type;TagValue;ForceRO;LogEnabled;AlEnabled;AlHigh",
                        "Level;1;2.5;0;1;1;50",
                        "Note;6;<b>;0;0;0;",
                        "Fixed;2;1;1;0;0;")
                .section("UserList", "Login;Password;Right", "boss;secret;", "guest;look;1", "blank;;", "old;#_1_abc;");
    }

    private String ask(String login, String target, String... headers) throws IOException {
        return bench.ask(
                "http",
                "GET " + target + " HTTP/1.1\r\nHost: flexy.test\r\nAuthorization: Basic "
                        + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)) + "\r\n"
                        + Stream.of(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n");
    }

    private String body(String target) throws IOException {
        String reply = ask(BOSS, target);
        assertThat(reply).startsWith("HTTP/1.1 200");
        return reply.split("\r\n\r\n", 2)[1];
    }

    private int status(String login, String target, String... headers) throws IOException {
        return Integer.parseInt(ask(login, target, headers).substring(9, 12));
    }

    @Test
    void aPageIsFilledInFromTopToBottom() throws IOException {
        bench.file(
                        "index.shtm",
                        "<%#TagSSI,Level%> <%#ExeSSI,\r\nLevel@ = VAL to!\r\nPRINT #0, @twice(2)\r\n%> <%#TagSSI, Level %> <%#TagSSI,Note%>"
                                + " <%#VarSSI,who,nobody%> <%#VarSSI,none,a,b%> <%#ParamSSI,[$dtSE$se\"Note@\"]%> <% PRINT #0, 'é'; %>")
                .file("a b.css", "p {}")
                .start("FUNCTION twice($n)", "$twice = 2 * $n", "ENDFN");
        assertThat(new String(body("/usr/index.shtm?to=7&who=%3Ci%3E").getBytes(ISO_8859_1), UTF_8))
                .isEqualTo("2.5 4.00<BR> 7 &lt;b&gt; &lt;i&gt; a,b &lt;b&gt; é");
        assertThat(ask(BOSS, "/usr/a%20b.css"))
                .contains("Content-Type: text/css")
                .endsWith("p {}");
        assertThat(ask(BOSS, "/")).contains("Location: /usr/index.shtm");
        assertThat(List.of(status(BOSS, "/usr/none"), status(BOSS, "/config.txt"), status(BOSS, "/usr/../sys/a")))
                .containsExactly(404, 404, 400);
    }

    @Test
    void anErrorInAPageIsReported() throws IOException {
        bench.file("tag.shtm", "<%#TagSSI,Levle%>")
                .file("code.shtm", "<%#ExeSSI,GOTO nowhere%>")
                .start("END");
        assertThat(ask(BOSS, "/usr/tag.shtm")).startsWith("HTTP/1.1 500").contains("did you mean Level?");
        assertThat(ask(BOSS, "/usr/code.shtm")).startsWith("HTTP/1.1 500").containsIgnoringCase("nowhere");
    }

    @Test
    void tagsAreWrittenAllOrNone() throws IOException {
        Device device = bench.start("END");
        String form = "/rcgi.bin/UpdateTagForm?TagName1=Level&TagValue1=60&TagName2=";
        assertThat(List.of(
                        status(BOSS, form + "Fixed&TagValue2=2"),
                        status(BOSS, form + "None&TagValue2=2"),
                        status(BOSS, form + "Level&TagValue2=x")))
                .containsExactly(403, 400, 400);
        assertThat(device.getDouble("tag.Level")).isEqualTo(2.5);
        assertThat(ask(BOSS, form + "Note&TagValue2=caf%C3%A9&ResultPageOk=/usr/ok.htm"))
                .contains("303", "Location: /usr/ok.htm");
        assertThat(status(BOSS, "/rcgi.bin/UpdateTagForm?TagName=Level&TagValue=ack"))
                .isEqualTo(200);
        assertThat(List.of(device.get("tag.Level"), device.get("tag.Note"), device.get("alarm.Level")))
                .containsExactly(60f, "café", 3);
        assertThat(status(BOSS, form + "Note&TagValue2=a&ResultPageOk=//evil.test"))
                .isEqualTo(400);
    }

    @Test
    void commandsRunInTheOrderOfTheirNumbers() throws IOException {
        bench.start("n% = 1");
        assertThat(
                        body(
                                "/rcgi.bin/ExeScriptForm?Command10=PRINT+%230,n%25;&Command2=n%25=n%25*5&Command1=n%25=n%25%2B1"))
                .isEqualTo("10");
        assertThat(status(BOSS, "/rcgi.bin/ExeScriptForm?Command=PRINT+(")).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/rcgi.bin/ExeScriptForm?Command=Level@=9",
                "/rcgi.bin/ParamForm?AST_Param=$dtSE$se%22@nine%22",
                "/usr/run.shtm",
                "/rcgi.bin/UpdateTagForm?TagName=Level&TagValue=9"
            })
    void whatRunsBasicNeedsALoginAndTheDevicesOwnPage(String target) throws IOException {
        Device device = bench.file("run.shtm", "<%#ExeSSI,Level@=9%>").start("FUNCTION nine", "Level@ = 9", "ENDFN");
        for (String login : List.of("", "boss:wrong", "adm:adm", "blank:", "old:#_1_abc")) {
            assertThat(status(login, target)).as(login).isEqualTo(401);
        }
        for (String header : List.of(
                "Sec-Fetch-Site: cross-site",
                "Sec-Fetch-Site: same-site",
                "Origin: http://evil.test",
                "Origin: null",
                "Referer: http://flexy.test.evil.test/")) {
            assertThat(status(BOSS, target, header)).as(header).isEqualTo(403);
        }
        if (target.startsWith("/rcgi")) {
            assertThat(status("guest:look", target)).isEqualTo(403);
        }
        assertThat(device.getDouble("tag.Level")).isEqualTo(2.5);
        assertThat(status(BOSS, target, "Referer: http://flexy.test/usr/a.htm")).isEqualTo(200);
        assertThat(device.getDouble("tag.Level")).isEqualTo(9);
    }

    @Test
    void theFactoryLoginHoldsOnlyUntilAPasswordIsGiven() throws IOException {
        bench = new FlexyBench(folder).serve("http");
        bench.start("END");
        assertThat(status("adm:adm", "/")).isEqualTo(200);
        bench.close();
        bench.option("password", "long").start("END");
        assertThat(List.of(status("adm:adm", "/"), status("adm:long", "/"))).containsExactly(401, 200);
        FlexyBench exposed = new FlexyBench(folder).serve("http").option("bind", "0.0.0.0");
        assertThatThrownBy(() -> exposed.start("END")).hasMessageContaining("give --password");
    }

    @Test
    void exportsComeAsTextBytesAndAGraph() throws IOException {
        bench.start("LOGIO 'Level' : SETTIME '01/01/2040' : Level@ = 7 : LOGIO 'Level' : PRINT 'logged'");
        bench.awaitOutput("logged");
        String form = "/rcgi.bin/ParamForm?AST_Param=$$dt";
        assertThat(body(form + "IV$ftT")).contains("1;\"Level\";7;0;0;65472");
        assertThat(body(form + "CF")).contains("\"boss\"").doesNotContain("secret");
        assertThat(new java.util.zip.GZIPInputStream(
                        new ByteArrayInputStream(body(form + "IV$ctG").getBytes(ISO_8859_1))))
                .hasBinaryContent(body(form + "IV").getBytes(ISO_8859_1));
        assertThat(HexFormat.of().formatHex(body(form + "IV$ftB$tnLevel").getBytes(ISO_8859_1)))
                .isEqualTo("00000002" + "00000014" + "00000001" + "0000000000000000" + "00000001" + "40e00000"
                        + "0000000000000000" + "ffc00001");
        ByteBuffer history = ByteBuffer.wrap(body(form + "HL$ftB").getBytes(ISO_8859_1));
        assertThat(List.<Number>of(history.getInt(8), history.getFloat(28), history.getFloat(44)))
                .containsExactly(2, 2.5f, 7f);
        var graph = ImageIO.read(
                new ByteArrayInputStream(body(form + "HL$ftG$tnLevel").getBytes(ISO_8859_1)));
        assertThat(List.of(
                        graph.getWidth(),
                        graph.getRGB(300, 292) & 0xFFFFFF,
                        graph.getRGB(628, 100) & 0xFFFFFF,
                        graph.getRGB(300, 100) & 0xFFFFFF))
                .containsExactly(640, 0x0057B8, 0x0057B8, 0xFFFFFF);
        assertThat(ask(BOSS, form + "EV$ftG")).startsWith("HTTP/1.1 400").contains("HL or RL");
    }
}
