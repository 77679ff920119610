package dev.bcl.flexy;

import static dev.bcl.flexy.FlexyBench.REPORT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.ftpserver.FtpServer;
import org.apache.ftpserver.FtpServerFactory;
import org.apache.ftpserver.ftplet.DefaultFtplet;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.ftplet.FtpRequest;
import org.apache.ftpserver.ftplet.FtpSession;
import org.apache.ftpserver.ftplet.FtpletResult;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.WritePermission;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FtpClientTest extends WithFlexyBench {
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private Path home;

    @BeforeEach
    void startServer() throws IOException, FtpException {
        home = Files.createDirectory(folder.resolve("home"));
        ListenerFactory listeners = new ListenerFactory();
        listeners.setServerAddress("127.0.0.1");
        listeners.setPort(0);
        var listener = listeners.createListener();
        var connections = new org.apache.ftpserver.ConnectionConfigFactory();
        connections.setLoginFailureDelay(0);
        FtpServerFactory factory = new FtpServerFactory();
        factory.setConnectionConfig(connections.createConnectionConfig());
        factory.addListener("default", listener);
        factory.setFtplets(new HashMap<>(Map.of("record", new DefaultFtplet() {
            @Override
            public FtpletResult beforeCommand(FtpSession session, FtpRequest request) {
                commands.add(request.getCommand());
                return FtpletResult.DEFAULT;
            }
        })));
        BaseUser user = new BaseUser();
        user.setName("me");
        user.setPassword("secret");
        user.setHomeDirectory(home.toString());
        user.setAuthorities(List.of(new WritePermission()));
        factory.getUserManager().save(user);
        FtpServer server = factory.createServer();
        server.start();
        closing(server::stop);
        bench.host("files.test", listener.getPort());
    }

    @ParameterizedTest
    @CsvSource({"0, PORT", "1, PASV"})
    void aFileGoesThereAndBackUnchanged(int mode, String command) throws IOException {
        String content = "line\r\nline\n".repeat(30_000);
        bench.file("a.bin", content)
                .start(
                        "server$ = 'me:secret@files.test," + mode + "'",
                        "ONSTATUS \"PRINT FS 'size', '/usr/b.bin'\"",
                        "PUTFTP '/a.bin', '[$dtUF$uf/usr/a.bin]', server$ : GETFTP 'a.bin', '/usr/b.bin', server$");
        bench.awaitOutput("330000");
        assertThat(Files.readString(home.resolve("a.bin"))).isEqualTo(content);
        assertThat(commands).containsSubsequence(command, "STOR", command, "RETR");
    }

    @Test
    void theSettingsNameTheUsualServerAndARootFileChangesTheDevice() throws IOException {
        Files.writeString(home.resolve("values.txt"), "TagName;Value\r\nLevel;4,5\r\n");
        Device device = bench.section("System", "FtpServer:files.test", "FtpUser:me", "FtpPassword:secret")
                .section("TagList", "Name", "Level")
                .start(
                        REPORT,
                        "GETFTP 'values.txt', '/inst_val.txt' : GETFTP 'none', '/usr/none' : PUTFTP 'a', 'b', 'me:hush@files.test'");
        bench.awaitOutput("action 1 ended 0", "action 2 ended 1", "action 3 ended 2");
        assertThat(device.getDouble("tag.Level")).isEqualTo(4.5);
        assertThat(device.messages().toString())
                .contains("the server answers 550")
                .doesNotContain("hush", "secret");
    }
}
