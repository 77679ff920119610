package dev.bcl.barix;

import static dev.bcl.barix.WebDevice.IDLE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CgiTest {
    private static final String ANSWER = """
            100 q$=_CGI_$
            calls=calls+1
            IF q$="tag" THEN WRITE -1,"<b>"+STR$(calls)+"</b>",0 : _CGI_$="" : RETURN
            _CGI_$=""
            DELAY 0
            IF q$="raw" THEN WRITE -1,"HTTP/1.0 201 Made\\r\\n\\r\\n",0 : WRITE -1,RMTHOST$(-1),0 : _CGI_$="*" : RETURN
            IF q$="bare" THEN WRITE -1,"no header",0 : _CGI_$="*" : RETURN
            IF q$="file" THEN _CGI_$="*page.html" : RETURN
            IF q$="never" THEN RETURN
            IF q$="last" THEN _CGI_$="bye" : END
            _CGI_$=q$
            RETURN
            """;
    private static final String BY_EVENT = "DIM _CGI_$(20)\nON CGI GOSUB 100" + IDLE + ANSWER;
    private static final String BY_POLLING = "DIM _CGI_$(20)\n10 IF LEN(_CGI_$) THEN GOSUB 100\nGOTO 10\n" + ANSWER;

    @TempDir
    Path files;

    private WebDevice web(String source) throws IOException {
        Files.writeString(
                files.resolve("page.html"),
                "&L(0,\"*\");&LBAS(1,\"%ld\",calls);&LBAS(2,\"tag\",0);&LBAS(2,\"tag\",0);&LBAS(1,\"%ld\",calls);");
        return new WebDevice(WebDevice.device("audio", source).files(files));
    }

    @ParameterizedTest
    @ValueSource(strings = {BY_EVENT, BY_POLLING})
    void repliesInEachOfTheThreeWays(String source) throws IOException {
        try (WebDevice web = web(source)) {
            assertThat(web.get("/basic.cgi?a=1&b=%20")).isEqualTo("200 a=1&b=%20");
            assertThat(web.ask("GET /basic.cgi?raw HTTP/1.0\n\n")).matches("HTTP/1.0 201 Made\r\n\r\n\\d+(\\.\\d+){3}");
            assertThat(web.get("/basic.cgi?file")).isEqualTo("200 3<b>4</b><b>5</b>5");
            assertThat(web.get("/basic.cgi?bare")).isEqualTo("200 no header");
            assertThat(web.ask("POST /Basic.cgi HTTP/1.0\nContent-Length: 3\n\nx=1"))
                    .endsWith("\r\n\r\nx=1");
            assertThat(web.points("var.calls", "var._CGI_$")).containsExactly(7, "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {BY_EVENT, BY_POLLING})
    void aRequestThatFailsLeavesTheNextUnharmed(String source) throws IOException {
        try (WebDevice web = web(source)) {
            assertThat(web.get("/basic.cgi?" + "x".repeat(20))).startsWith("414");
            assertThat(web.get("/basic.cgi?never")).startsWith("504 the program has not put a reply");
            assertThat(web.get("/basic.cgi?last")).isEqualTo("200 bye");
            assertThat(web.get("/basic.cgi?more")).isEqualTo("503 no program is running");
        }
    }

    /** Each program takes as many seconds as the request says. */
    static Stream<String> slowPrograms() {
        String work = "t=_TMR_(0)+1000*VAL(q$)\n30 IF _TMR_(0)<t THEN GOTO 30\n";
        String reply = "WRITE -1,\"for \"+q$,0 _CGI_$=\"*\"\n";
        String poll = "10 IF LEN(_CGI_$)=0 THEN GOTO 10\nq$=_CGI_$\n";
        String clear = "_CGI_$=\"\"\n";
        return Stream.of(
                poll + clear + work + reply + "GOTO 10",
                poll + work + clear + reply + "GOTO 10",
                poll + work + reply + "GOTO 10",
                "ON CGI GOSUB 20" + IDLE + "20 q$=_CGI_$\n" + clear + work + reply + "RETURN",
                "ON CGI GOSUB 20\n10 IF LEN(n$)=0 THEN GOTO 10\nq$=n$ n$=\"\"\n" + work + reply
                        + "GOTO 10\n20 n$=_CGI_$\n" + clear + "RETURN");
    }

    @ParameterizedTest
    @MethodSource("slowPrograms")
    void aLateReplyDoesNotReachTheNextRequest(String source) throws IOException {
        try (WebDevice web = web(source)) {
            assertThat(web.get("/basic.cgi?15")).startsWith("504");
            assertThat(web.get("/basic.cgi?1")).isEqualTo("200 for 1");
            assertThat(web.get("/basic.cgi?2")).isEqualTo("200 for 2");
            assertThat(web.device.messages())
                    .anyMatch(message -> message.startsWith("bcl: notice: the program has not"));
        }
    }

    @Test
    void aProgramThatPollsAndClearsMayBeAnyTimeLate() throws IOException {
        try (WebDevice web = web(slowPrograms().findFirst().orElseThrow())) {
            for (String request : List.of("45", "3", "4", "5")) {
                assertThat(web.get("/basic.cgi?" + request)).startsWith("504");
            }
            assertThat(web.get("/basic.cgi?1")).isEqualTo("200 for 1");
        }
    }

    @Test
    void aHandlerCanBuildItsReplyInALoop() throws IOException {
        try (WebDevice web =
                web("ON CGI GOSUB 10" + IDLE + "10 _CGI_$=\"\"\nFOR i=1 TO 9\n_CGI_$=_CGI_$+STR$(i)\nNEXT\nRETURN")) {
            assertThat(web.get("/basic.cgi")).isEqualTo("200 123456789");
        }
    }

    @Test
    void theMainLoopCanAnswerWhatTheHandlerHasNoted() throws IOException {
        String source = """
                ON CGI GOSUB 20
                10 IF asked THEN asked=0 DELAY 500 _CGI_$="later"
                GOTO 10
                20 asked=1 _CGI_$=""
                RETURN
                """;
        try (WebDevice web = web(source)) {
            assertThat(web.get("/basic.cgi?x")).isEqualTo("200 later");
        }
    }

    @Test
    void aPollingProgramCanTakeItsRequestApartInPlace() throws IOException {
        String source = """
                10 IF LEN(_CGI_$)=0 THEN GOTO 10
                20 IF ASC(_CGI_$)=45 THEN _CGI_$=MID$(_CGI_$,2) GOTO 20
                n=VAL(_CGI_$) _CGI_$="" _CGI_$=STR$(2*n)
                GOTO 10
                """;
        try (WebDevice web = web(source)) {
            assertThat(web.get("/basic.cgi?---21")).isEqualTo("200 42");
        }
    }

    @Test
    void aProgramWithoutTheVariableTakesNoRequests() throws IOException {
        try (WebDevice web = web("calls=1" + IDLE)) {
            assertThat(web.get("/basic.cgi?x")).startsWith("404");
            assertThat(web.get("/page.html")).isEqualTo("200 1[NO_VAR][NO_VAR]1");
        }
    }
}
