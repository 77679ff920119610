package dev.bcl.flexy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.Device;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FtpServerTest extends WithFlexyBench {
    private final FTPClient client = new FTPClient();

    private Device start(String... program) throws IOException {
        Device device = bench.serve("ftp")
                .file("old.txt", "old")
                .section("System", "SmtpAuthPass:hush")
                .section("TagList", "Name;Description;AlHigh;Coef", "Level;tank;80;2")
                .section("UserList", "Login;Password;Right", "boss;secret;", "files;only;16", "guest;look;1")
                .start(program);
        client.connect(InetAddress.getLoopbackAddress(), bench.port("ftp"));
        closing(client::disconnect);
        assertThat(client.login("boss", "secret")).isTrue();
        client.setFileType(FTPClient.BINARY_FILE_TYPE);
        client.enterLocalPassiveMode();
        return device;
    }

    private boolean put(String path, String content) throws IOException {
        return client.storeFile(path, new ByteArrayInputStream(content.getBytes(UTF_8)));
    }

    private String get(String path) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        assertThat(client.retrieveFile(path, content))
                .as(client::getReplyString)
                .isTrue();
        return content.toString(ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void userFilesAreKeptListedMovedAndDeleted(boolean active) throws IOException {
        start("END");
        if (active) {
            client.enterLocalActiveMode();
        }
        String large = "0123456789\n".repeat(50_000);
        assertThat(client.changeWorkingDirectory("usr") && client.makeDirectory("logs") && put("logs/a b", large))
                .isTrue();
        assertThat(client.appendFile("logs/a b", new ByteArrayInputStream(new byte[] {'!'})))
                .isTrue();
        assertThat(get("/usr/logs/a b")).isEqualTo(large + "!");
        assertThat(client.removeDirectory("logs")).isFalse();
        assertThat(client.rename("logs/a b", "new") && client.deleteFile("old.txt") && put("empty", ""))
                .isTrue();
        assertThat(client.listFiles())
                .extracting(file -> file.getName() + " " + file.getSize() + " " + file.isDirectory())
                .containsExactly("logs 0 true", "new 550001 false", "empty 0 false");
        assertThat(client.listFiles("../..")).extracting(FTPFile::getName).contains("usr", "config.txt", "program.bas");
        assertThat(folder.resolve("usr/old.txt")).hasContent("old");
    }

    @Test
    void anUploadedProgramStartsAndOneWithErrorsIsRefused() throws IOException {
        Device device = start("Level@ = 4 : PRINT 'first'");
        assertThat(get("program.bas")).isEqualTo("Level@ = 4 : PRINT 'first'\r\n");
        assertThat(put("program.bas", "PRINT (")).isFalse();
        assertThat(client.getReplyString()).contains("program.bas:1:");
        String next = "PRINT 'next ';GETSYS PRG,'RUNSRC';' ';Level@ : n% = 5\r\n";
        assertThat(put("program.bas", next)).isTrue();
        bench.awaitOutput("next 2 4.00");
        assertThat(get("program.bas")).isEqualTo(next);
        assertThat(put("remote.bas", "\uFEFFn% = n% + 1\r\nPRINT 'é';n%\r\nREBOOT"))
                .isTrue();
        bench.awaitOutput("é6", "next 4 0.00");
        assertThat(device.output()).containsOnlyOnce("first");
    }

    @Test
    void aConfigurationFileChangesOnlyWhatItNamesAndLasts() throws IOException {
        Device device = start("PRINT GETSYS SYS,'SmtpAuthPass';' ';GETSYS SYS,'Identification'");
        String config = get("config.txt");
        assertThat(config).doesNotContain("hush", "secret");
        assertThat(put("config.txt", config.replace("Identification:bench", "Identification:north")))
                .isTrue();
        assertThat(put("var_lst.csv", "Name,Coef\nLevel,1\nFlow,3\n")).isTrue();
        assertThat(put("var_lst.csv", "Name,Coef\nOther,1\nLevel,much\n")).isFalse();
        assertThat(client.getReplyString()).contains("row 3, column 2 (Coef)");
        assertThat(put("remote.bas", "REBOOT")).isTrue();
        bench.awaitOutput("hush north");
        assertThat(put("inst_val.txt", "TagName;Value\nFlow;8")).isTrue();
        assertThat(device.getInt("tag.Flow")).isEqualTo(8);
        assertThat(get("var_lst.txt"))
                .contains("\"Level\";\"tank\";\"MEM\";\"\";\"\";1.000000", "80.000000")
                .doesNotContain("Other");
        assertThat(client.login("boss", "secret")).isTrue();
    }

    @Test
    void rightsAndLimitsHold() throws IOException {
        start("END");
        assertThat(put("/other.txt", "a") || put("/usr/none/a", "a") || client.deleteFile("/config.txt"))
                .isFalse();
        assertThat(client.sendCommand("PORT", "127,0,0,2,200,1")).isEqualTo(501);
        assertThat(client.login("files", "only") && put("/usr/a", "a")).isTrue();
        assertThat(put("/remote.bas", "PRINT 1") || client.login("guest", "look"))
                .isFalse();
        assertThat(client.sendCommand("RETR", "/usr/a")).isEqualTo(530);
        assertThat(bench.ask("ftp", "USER boss\r\n" + "PASS guess\r\n".repeat(3) + "PASS secret\r\n"))
                .doesNotContain("230");
        assertThat(bench.ask("ftp", "x".repeat(3000))).contains("500 The line is longer");
    }
}
