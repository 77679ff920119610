package dev.bcl.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.MavenInvocationException;

/** A project outside the checkout, built by a real Maven against a repository that holds this build. */
final class SampleProject {
    record Outcome(int exit, String log) {}

    /** Pinned to the versions that this build has fetched already. */
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId>
              <artifactId>plant</artifactId>
              <version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies>%s</dependencies>
              <build>
                <plugins>
                  <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                  <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                  <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
                  <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                  %s
                </plugins>
              </build>
            </project>
            """;

    /** Takes what it can from the user's own repository, and nothing of ours. */
    private static final String SETTINGS = """
            <settings>
              <profiles>
                <profile>
                  <id>local</id>
                  <repositories><repository>%1$s</repository></repositories>
                  <pluginRepositories><pluginRepository>%1$s</pluginRepository></pluginRepositories>
                </profile>
              </profiles>
              <activeProfiles><activeProfile>local</activeProfile></activeProfiles>
            </settings>
            """.formatted(
                    "<id>user</id><url>"
                            + Path.of(System.getProperty("user.repository")).toUri()
                            + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases><snapshots><enabled>false</enabled></snapshots>");

    final Path root;

    SampleProject(Path root) {
        this.root = root;
    }

    /** The README's code block that contains a text. */
    static String readme(String language, String marker) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../README.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(marker))
                .findFirst()
                .orElseThrow();
    }

    static String plugin(String configuration) throws IOException {
        return readme("xml", "<plugin>")
                .replace("<executions>", "<configuration>" + configuration + "</configuration><executions>");
    }

    SampleProject pom(String dependencies, String plugins) throws IOException {
        return write("pom.xml", POM.formatted(dependencies, plugins));
    }

    SampleProject write(String path, String content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), content);
        return this;
    }

    Outcome mvn(String... arguments) throws IOException, MavenInvocationException {
        write("settings.xml", SETTINGS);
        Queue<String> log = new ConcurrentLinkedQueue<>();
        InvocationRequest request = new DefaultInvocationRequest()
                .setBaseDirectory(root.toFile())
                .setJavaHome(new File(System.getProperty("java.home")))
                .setLocalRepositoryDirectory(new File(System.getProperty("test.repository")))
                .setUserSettingsFile(root.resolve("settings.xml").toFile())
                .setMavenOpts("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .setBatchMode(true)
                .setInputStream(InputStream.nullInputStream())
                .setOutputHandler(log::add)
                .setErrorHandler(log::add)
                .addArgs(List.of(arguments));
        return new Outcome(new DefaultInvoker().execute(request).getExitCode(), String.join("\n", log));
    }

    /** The log of a build that must succeed. */
    String build(String... arguments) throws IOException, MavenInvocationException {
        Outcome outcome = mvn(arguments);
        assertThat(outcome.exit).as(outcome.log).isZero();
        return outcome.log;
    }

    /** The output of a run that must succeed. */
    String java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(root.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
