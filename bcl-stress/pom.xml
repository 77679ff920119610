<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bcl-stress</artifactId>
  <description>Tests only: crashes, full disks, limits, leaks and fuzzing, for all dialects.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <stress.long>false</stress.long>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-samples</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The heap in which every limit must hold, and a collector that leaves no filler to count as live. -->
          <argLine>-Xmx256m -XX:+UseSerialGC -XX:MarkSweepDeadRatio=0</argLine>
          <systemPropertyVariables>
            <stress.long>${stress.long}</stress.long>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <properties>
        <stress.long>true</stress.long>
        <test.timeout>0</test.timeout>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
