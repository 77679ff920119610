package dev.bcl.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ScenarioTest {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void start() {
        shell = new Shell(folder).write("p.bas", """
                DIM n, total
                10 IF IOSTATE(201)=1 THEN
                  n=n+1 IOCTL 1,5 SYSLOG "<pulse> "+STR$(n) DELAY 1000
                ENDIF
                IF IOSTATE(202)=1 THEN
                  n=1/(n-n)
                ENDIF
                DELAY 10
                GOTO 10
                """);
    }

    /** Steps are separated by semicolons, and the first stands on line 3. */
    private void steps(String steps) {
        shell.write("a.scenario.yaml", "program: p.bas\nsteps:\n  - " + steps.replace("; ", "\n  - ") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set: {io.201: 1}; {expect: {io.1: 1}, within: 1s}; {expect: {io.1: 1}, for: 450ms}; {expect: {io.1: 0}, within: 100ms}",
                "set: {io.201: 1}; wait: 3s; expect: {var.n: {min: 2, max: 4}}; expect-output: '> 1'; expect-output: '> 2'",
                "set: {io.201: 1}; wait: 100ms; set: {io.201: 0}; power-cycle; expect: {var.n: 0, io.1: 0}",
                "{expect-no-output: pulse, for: 1h}",
                "set: {io.202: 1}; wait: 1s; expect-error: p.bas:6"
            })
    void passes(String steps) {
        steps(steps);
        assertThat(shell.out("test @a.scenario.yaml")).endsWith("1 passed, 0 failed\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "wait: 1s; expect: {io.1: 1}|:4: expected io.1 to be 1, but it is 0",
                "{expect: {var.n: {min: 1}}, within: 2s}|:3: expected var.n to be at least 1 within 2.000s, but it is 0",
                "set: {io.201: 1}; {expect: {io.1: 0}, for: 1m}|:4: expected io.1 to be 0 for 60.000s, but it is 1",
                "set: {io.201: 1}; wait: 500ms; expect-output: pulse; expect-output: pulse|:6: expected a line that contains",
                "set: {io.202: 1}; wait: 1s; expect: {io.1: 0}|:4: the program failed: p.bas:6"
            })
    void fails(String steps, String message) {
        steps(steps);
        assertThat(shell.err(1, "test @a.scenario.yaml"))
                .contains("a.scenario.yaml" + message, "device time: ", "last changes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "expcet: {io.1: 1}|:3:5|did you mean expect?",
                "wait: 1s; expect: {var.totl: 1}|:4:14|did you mean var.total?",
                "wait: 2sec; expect: {io.1: 1}|:3:11|did you mean 2s?",
                "{expect: {io.1: 1}, witin: 1s}|:3:25|did you mean within?",
                "set: {io.201: on high}; expect: {io.1: 1}|:3:19|io.201",
                "expect-data: {meter: x}|:3:19|no peer 'meter'",
                "wait: 1s|:3|checks nothing"
            })
    void anErrorIsReportedWithItsLine(String steps, String place, String message) {
        steps(steps);
        assertThat(shell.err(2, "test @a.scenario.yaml")).contains("a.scenario.yaml" + place + ": ", message);
    }

    @Test
    void writesJunitXmlAndCoverage() throws Exception {
        steps("set: {io.201: 1}; wait: 10ms; expect-output: '<none> & \"more\"'");
        shell.write("deep/b.scenario.yaml", "program: ../p.bas\nsteps:\n  - expect: {io.1: 0}\n");
        Shell.Outcome run = shell.bcl("test @ --junit @out/junit.xml --lcov @lcov.info");
        assertThat(run.out()).contains("not run: 5-9", "1 passed, 1 failed");
        Element failure = (Element) DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile())
                .getElementsByTagName("failure")
                .item(0);
        assertThat(failure.getAttribute("message")).contains("<none> & \"more\"");
        assertThat(folder.resolve("lcov.info")).content().contains("DA:3,1\n", "DA:6,0\n");
    }

    @Test
    void preloadsSetupAndFilesAndScriptsPeers() {
        shell.write("ask.bas", """
                OPEN "STP:512" AS 0 READ 0,s$ CLOSE 0
                OPEN "F_R:host.txt" AS 0 READ 0,h$ CLOSE 0
                OPEN "TCP:"+h$+":"+STR$(MIDGET(s$,1,2)) AS 1
                OPEN "UDP:0.0.0.0:7000" AS 2
                WRITE 1,"?"
                10 READ 1,a$,0
                IF LASTLEN(1)>0 THEN WRITE 2,a$,LEN(a$),"192.168.0.50",7001
                IF LASTLEN(2)<0 THEN READ 2,a$ IOCTL 1,ASC(a$)
                GOTO 10
                """).write("a.scenario.yaml", """
                program: ask.bas
                setup: {512: {hex: 39 30}}
                files: {host.txt: meter.example}
                peers:
                  meter: {tcp-server: "meter.example:12345", replies: [{when: "?", send: "42\\r\\n"}]}
                  logger: {udp: "192.168.0.50:7001"}
                steps:
                  - {expect-data: {logger: "42"}, within: 1s}
                  - expect-connected: meter
                  - send: {logger: {hex: "01"}}
                  - {expect: {io.1: 1}, within: 1s}
                """);
        assertThat(shell.out("test @a.scenario.yaml")).contains("1 passed");
    }

    @Test
    void severalDevicesMeetOnTheNetworkAndRepeatExactly() {
        shell.write(
                        "near.bas",
                        "OPEN \"UDP:0.0.0.0:1\" AS 1\n10 DELAY 100+RANDOM()%50\nWRITE 1,\"x\",1,\"192.168.0.3\",2\nGOTO 10\n")
                .write(
                        "far.bas",
                        "OPEN \"UDP:0.0.0.0:2\" AS 1\n10 IF LASTLEN(1)<0 THEN READ 1,a$ n=n+1 t=_TMR_(0)\nGOTO 10\n")
                .write("a.scenario.yaml", """
                        devices: {near: {program: near.bas}, far: {program: far.bas}}
                        show: [far.var.t]
                        steps:
                          - wait: 10s
                          - expect: {far.var.n: {min: 60, max: 200}}
                        """);
        assertThat(shell.out("test @a.scenario.yaml"))
                .contains("far.var.t=")
                .isEqualTo(shell.out("test @a.scenario.yaml"));
    }
}
