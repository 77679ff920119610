package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Bcl;
import dev.bcl.Program;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebPagesTest {
    private static final String MARK = "&L(0,\"*\",1);";
    private static final String PROGRAM = """
            DIM row(4), grid(3,7)
            n=-70000 row(4)=44 grid(3,7)=37 lt=60
            text$="<a href='x'> & \\"b\\""
            IOCTL 701,215
            """ + IDLE;

    @TempDir
    Path root;

    private Path files;

    @BeforeEach
    void makeFolder() throws IOException {
        files = Files.createDirectory(root.resolve("files"));
    }

    private WebDevice web(String source, String... namesAndContents) throws IOException {
        for (int i = 0; i < namesAndContents.length; i += 2) {
            Path file = files.resolve(namesAndContents[i]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, namesAndContents[i + 1], ISO_8859_1);
        }
        return new WebDevice(WebDevice.device("barionet", source).files(files));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            &LBAS(1,"%ld",N); &LBAS(1, "%lu", n);       | -70000 4294897296
            &LBAS(1,"%ld",ROW(4));/&LBAS(1,"%3ld",grid(3, 7)); | 44/ 37
            &LBAS(1,"%ld",ROW(5));&LBAS(1,"%ld",ROW);&LBAS(1,"%fs",NO$); | [NO_VAR][NO_VAR][NO_VAR]
            &LBAS(1,"%lu",_DTS_);                       | 1767225600
            &LBAS(1,"<i>%fs</i>",TEXT$);                | <i>&lt;a href=&#39;x&#39;&gt; &amp; &quot;b&quot;</i>
            <input value=&LSetup(4,"%s",600);>          | <input value=a&#32;&lt;b>
            &LBAS(1,"%c",LT);                           | &lt;
            &LIO(1,"%u",701); &LIO(1,"%u",5000);        | 215 [NO_VAR]
            &LIO(2,"%.1F",701,2,20,3); &LIO(2,"%.2F",601,100,0,16); | 15.0 -2.50
            &LIO(3,"",1);                               | 2900000000000128
            &LSetup(1,"%u",500); &LSetup(1,"%u",500,W); &LSetup(1,"%lx",500,D); | 52 4660 89ab1234
            &LSetup(1,"%s",600,S);                      | a &lt;b
            &LSetup(3,"%s",500,B,52,"<y>");&LSetup(3,"%s",500,B,1,"n"); | <y>
            &LSetup(3,"%s",500,b2,1,"a");&LSetup(3,"%s",500,b4-5,3,"b");&LSetup(3,"%s",500,D,!0,"c"); | abc
            &LSetup(3,"%s",500,B,52,"7);&LIO(1,"%u",701); | &LSetup(3,"%s",500,B,52,"7);215
            &LState(2,"%s",28);&LSetup(1,"%u",1500);&LIO(1,"%u");&Lt; | &LState(2,"%s",28);&LSetup(1,"%u",1500);&LIO(1,"%u");&Lt;
            """)
    void aTagBecomesItsValue(String tags, String shown) throws IOException {
        try (WebDevice web = web(PROGRAM, "page.html", "<!-- " + MARK + " -->" + tags)) {
            web.device.set("setup.d500", 0x89AB1234L);
            web.device.set("setup.s600", "a <b");
            web.device.set("temp.1", -2.5);
            assertThat(web.get("/PAGE.html")).isEqualTo("200 <!--  -->" + shown);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-1, '', ISO-8859-1",
        "UTF-8, '', UTF-8",
        "UTF-8, \uFEFF, UTF-8",
        "UTF-16, '', UTF-8",
        "UTF-16LE, \uFEFF, UTF-8"
    })
    void aValueTakesThePagesEncoding(String saved, String start, String sent) throws IOException {
        Files.writeString(
                files.resolve("index.html"), start + MARK + "Tür &LBAS(1,\"%fs\",s$);", Charset.forName(saved));
        try (WebDevice web = web("s$=\"geöffnet\"" + IDLE)) {
            assertThat(new String(web.get("/").getBytes(ISO_8859_1), Charset.forName(sent)))
                    .endsWith("Tür geöffnet");
        }
    }

    @Test
    void escapingCanBeTurnedOff() throws IOException {
        Files.writeString(files.resolve("index.html"), MARK + "&LBAS(1,\"%fs\",text$);");
        try (WebDevice web =
                new WebDevice(WebDevice.device("barionet", PROGRAM).files(files).option("escape-html", "false"))) {
            assertThat(web.get("/")).isEqualTo("200 <a href='x'> & \"b\"");
        }
    }

    @Test
    void neitherAPageWithoutTheMarkNorAValueIsExpanded() throws IOException {
        String tag = "&LIO(1,\"%u\",1);";
        try (WebDevice web = web(
                "s$=\"&LIO(1,\\\"%u\\\",1);\"" + IDLE, "plain.html", tag, "live.html", MARK + "&LBAS(1,\"%fs\",s$);")) {
            assertThat(web.get("/plain.html")).isEqualTo("200 " + tag);
            assertThat(web.get("/live.html")).isEqualTo("200 &amp;LIO(1,&quot;%u&quot;,1);");
        }
    }

    @Test
    void aFileOfAnArchiveIsSentWithItsOwnHeaderAndAWritableOneWithoutItsMarks() throws IOException {
        String source = "OPEN \"F_W:log.txt\" AS 1\nWRITE 1,\"written\",0\nCLOSE 1" + IDLE;
        String moved = "HTTP/1.0 302\r\nLocation: /log.txt\r\n\r\n";
        try (WebDevice web = web(
                source,
                "log.txt",
                "HTTP/1.0 200\r\nContent-type: text/x-log\r\n\r\n<*>\r\n" + "-".repeat(20),
                "old.html",
                moved)) {
            assertThat(web.ask("GET /log.txt HTTP/1.0\n\n"))
                    .contains("Content-Type: text/x-log\r\n")
                    .endsWith("\r\n\r\nwritten");
            assertThat(web.ask("HEAD /log.txt HTTP/1.0\n\n"))
                    .contains("Content-Length: 7")
                    .endsWith("\r\n\r\n");
            assertThat(web.ask("GET /old.html HTTP/1.0\n\n")).isEqualTo(moved);
        }
    }

    @Test
    void theRootListsThePagesIfThereIsNoIndex() throws IOException {
        try (WebDevice web = web(IDLE, "a & b.html", "", "data.bin", "", "sub/index.html", "inner")) {
            assertThat(web.get("/"))
                    .contains("<a href=\"a%20%26%20b.html\">a &amp; b.html</a>")
                    .doesNotContain("data.bin");
            assertThat(web.get("/sub/")).isEqualTo("200 inner");
        }
    }

    @Test
    void noNameReachesOutsideTheFiles() throws IOException {
        Path secret = Files.writeString(root.resolve("secret.txt"), "classified");
        Files.createSymbolicLink(files.resolve("link.txt"), secret);
        String source = "ON CGI GOSUB 10" + IDLE + "10 s$=_CGI_$ _CGI_$=\"\" _CGI_$=\"*\"+s$\nRETURN";
        try (WebDevice web = web(source, ".git/config", "classified")) {
            for (String url : List.of(
                    "/../secret.txt",
                    "/%2e%2e/secret.txt",
                    "/" + secret,
                    "/link.txt",
                    "/.git/config",
                    "/basic.cgi?../secret.txt",
                    "/basic.cgi?..\\secret.txt",
                    "/basic.cgi?" + secret)) {
                assertThat(web.get(url)).as(url).matches("40[04] .*");
            }
            assertThat(web.get("/rc.cgi?L=../secret.txt")).isEqualTo("200 OK");
        }
    }

    @Test
    void formsSetRegistersAndVariablesWhollyOrNotAtAll() throws IOException {
        try (WebDevice web = web("DIM short$(4)\n" + PROGRAM, "done.html", MARK + "n=&LBAS(1,\"%ld\",n);")) {
            assertThat(web.get("/rc.cgi?o=1,999&o=702%2C7")).isEqualTo("200 OK");
            assertThat(web.get("/rc.cgi?o=2,1&o=201,1")).isEqualTo("400 the I/O address 201 is an input");
            assertThat(web.points("io.1", "io.702", "io.2")).containsExactly(1, 7, 0);
            assertThat(web.get("/BAS.cgi?N=5&TEXT%24=a+%26%E9&GRID(1,2)=-3&L=done.html"))
                    .isEqualTo("200 n=5");
            assertThat(web.points("var.text$", "var.grid(1,2)")).containsExactly("a &é", -3);
            assertThat(web.get("/BAS.cgi?N=6&SHORT$=four")).startsWith("400 SHORT$ holds up to 3");
            assertThat(web.get("/BAS.cgi?N=6&LT=x")).startsWith("400 LT must be a whole number");
            assertThat(web.get("/BAS.cgi?LT=1&send=Go")).isEqualTo("200 OK\n[NO_VAR] send");
            assertThat(web.ask("GET /BAS.cgi?N=6 HTTP/1.0\nSec-Fetch-Site: cross-site\n\n"))
                    .startsWith("HTTP/1.1 403");
            assertThat(web.points("var.n", "var.lt")).containsExactly(5, 1);
        }
    }

    @Test
    void setupIsSavedAndReadAtTheRestart() throws IOException {
        String source = "OPEN \"STP:500\" AS 1\nREAD 1,s$\nSYSLOG STR$(MIDGET(s$,1,1))" + IDLE;
        try (WebDevice web = web(source, "mask.html", MARK + "&LSetup(2,\"%u\",520,2);.&LSetup(2,\"%u\",520,3);")) {
            String form =
                    "B500=255&B500b0=0&B500b4-5=1&W502=513&S504=hi+there&N520B0=255&N520B1=255&N520B2=240&N520B3=0&L=stock.html";
            assertThat(web.ask("POST /setup.cgi HTTP/1.0\nContent-Length: " + form.length() + "\n\n" + form))
                    .contains("200 OK", "Saved");
            assertThat(web.get("/mask.html")).isEqualTo("200 240.0");
            for (String wrong : List.of("B501=256", "W1499=1", "B501b8=1", "B501b1=2", "S1498=ab")) {
                assertThat(web.get("/setup.cgi?B500=9&" + wrong)).as(wrong).startsWith("400");
            }
            assertThat(web.points("setup.500", "setup.502", "setup.503", "setup.s504"))
                    .containsExactly(0xDE, 1, 2, "hi there");
            web.get("/setup.cgi?R");
            web.run(500);
            web.get("/setup.cgi?F&R");
            web.run(500);
            assertThat(web.device.output()).containsExactly("0", "222", "0");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "8, 403 200 200 200 isv",
        "9, 200 200 200 200 sv",
        "10, 200 403 200 200 isv",
        "11, 200 200 200 200 iv",
        "12, 200 200 403 200 isv",
        "13, 200 200 200 200 is",
        "14, 200 200 200 403 isv"
    })
    void eachBitOfLockTurnsOffOneThing(int bit, String outcome) throws IOException {
        String source = "LOCK 1,-1\nLOCK 0,NOT(SHL(1," + bit + "))\nn=0\nON CGI GOSUB 10" + IDLE
                + "10 _CGI_$=\"\" _CGI_$=\"ok\"\nRETURN";
        try (WebDevice web = web(source, "index.html", MARK + "&LIO(1,\"i\",1);&LSetup(1,\"s\",1);&LBAS(1,\"v\",n);")) {
            String statuses = Stream.of("/rc.cgi", "/setup.cgi", "/BAS.cgi", "/basic.cgi?x")
                    .map(url -> web.get(url).substring(0, 4))
                    .collect(Collectors.joining());
            assertThat(statuses + web.get("/").substring(4)).isEqualTo(outcome);
        }
    }

    @Test
    void lockOneHidesAHalfDoneChange() throws IOException {
        String source = "10 LOCK 1\na=a+1\nDELAY 300\nb=b+1\nLOCK 0\nLOCK 1\nGOTO 10";
        try (WebDevice web = web(source, "index.html", MARK + "&LBAS(1,\"%ld\",a);=&LBAS(1,\"%ld\",b);")) {
            assertThat(List.of(web.get("/"), web.get("/"))).containsExactly("200 1=1", "200 2=2");
        }
    }

    @Test
    void theOldEditionNeedsNoMarkAndCountsFiveCharacters() throws IOException {
        Files.writeString(files.resolve("index.html"), "&LBAS(1,\"%ld\",COUNT) &LBAS(1,\"%s\",S$)");
        Program program = Bcl.compiler().dialect("bcl-2004").compile("old.bas", "counter=7\ns$=\"x\"\nDELAY 0\n");
        try (WebDevice web = new WebDevice(program.device().files(files))) {
            assertThat(web.get("/")).isEqualTo("200 7 x");
        }
    }
}
