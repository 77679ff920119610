package dev.bcl.stress.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.Bcl;
import dev.bcl.Device;
import dev.bcl.Peer;
import dev.bcl.Program;
import dev.bcl.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * The readers that need a device, which is on the simulated network and has its state in memory. One serves many inputs,
 * unless an input leaves it busy or stopped.
 */
final class OnDevice implements AutoCloseable {
    private static final int INPUTS_PER_DEVICE = 200;
    private static final Duration RUN_SPAN = Duration.ofMillis(200);
    private static final String TAGS = "src/test/programs/ewon/tags/parts/tags.csv";
    private static final String FLEXY = """
            Level@ = 85 : Count@ = 3 : LOGEVENT "logged"
            ONCHANGE "Count","GOTO export"
            END
            export:
            OPEN "/usr/descriptor" FOR BINARY INPUT AS 1
            text$ = ""
            IF (FS "size","/usr/descriptor") > 0 THEN text$ = GET 1,9999
            CLOSE 1
            SETSYS PRG,"RESUMENEXT",9
            SENDMAIL "a@example.org","","",text$
            SETSYS PRG,"LSTERR",-1
            OPEN "exp:" + text$ FOR BINARY INPUT AS 2
            failure% = GETSYS PRG,"LSTERR"
            CLOSE 2
            done% = Count@
            """;
    private static final String BARIONET = """
            DIM link$, table(3,7)
            link$="<up>" : n=-5
            ON CGI GOSUB 20
            10 DELAY 60000 : GOTO 10
            20 _CGI_$="" : RETURN
            """;

    private final Path scratch;
    private final List<String> messages = new ArrayList<>();
    private Program program;
    private Device device;
    private Peer browser;
    private int inputs;

    OnDevice(Path scratch) {
        this.scratch = scratch;
    }

    boolean exports(byte[] descriptor) throws IOException {
        Reading.overwrite(scratch.resolve("descriptor"), descriptor);
        prepare("flexy");
        int count = 10 + inputs;

        device.set("tag.Count", count);
        device.runFor(RUN_SPAN);
        boolean done = device.getInt("var.done%") == count;
        boolean result = done && device.getInt("var.failure%") == -1;
        finish(done, "");
        return result;
    }

    boolean servesOnFlexy(byte[] page) throws IOException {
        Reading.overwrite(scratch.resolve("page.shtm"), page);
        prepare("flexy");
        // The factory login, adm:adm.
        return serves("GET /usr/page.shtm?who=me HTTP/1.0\r\nAuthorization: Basic YWRtOmFkbQ==\r\n\r\n");
    }

    boolean servesOnBarionet(byte[] page) throws IOException {
        String marked = "&L(0,\"*\");" + new String(page, ISO_8859_1);
        Reading.overwrite(scratch.resolve("page.html"), marked.getBytes(ISO_8859_1));
        prepare("barionet");
        return serves("GET /page.html HTTP/1.0\r\n\r\n");
    }

    private void prepare(String target) {
        boolean flexy = target.equals("flexy");
        if (program == null) {
            program = Bcl.compiler().target(target).compile("fuzzed.bas", flexy ? FLEXY : BARIONET);
        }
        if (inputs == 0 || inputs >= INPUTS_PER_DEVICE) {
            close();
            inputs = 0;
            browser = Peer.tcpClient(80);
            Device.Builder builder =
                    program.device().virtualClock().files(scratch).option("serve", "http=80");
            device = (flexy ? builder.option("tags", TAGS) : builder)
                    .peer(browser)
                    .onMessage(messages::add)
                    .build();
            device.runFor(RUN_SPAN);
        }
        // Until the input has ended well, the device is not fit for another.
        inputs += 1 + INPUTS_PER_DEVICE;
    }

    private boolean serves(String request) {
        browser.connect();
        browser.send(request);
        Status status = device.runFor(RUN_SPAN);
        String reply = browser.takeText();
        finish(status == Status.RUNNING && !reply.isEmpty(), reply);
        return reply.startsWith(" 200", 8);
    }

    private void finish(boolean fit, String reply) {
        String said = (reply.startsWith(" 500", 8) ? reply : "") + messages;
        messages.clear();
        if (said.contains("Exception")) {
            throw new AssertionError(said);
        }
        inputs -= fit ? INPUTS_PER_DEVICE : 0;
    }

    @Override
    public void close() {
        if (device != null) {
            device.close();
        }
    }
}
