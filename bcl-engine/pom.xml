<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bcl</groupId>
    <artifactId>bcl-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>bcl-engine</artifactId>
  <description>The embedding API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-codegen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-hal-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The engine reaches the families only through its index, so a host can exclude any of them. -->
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-hal-barix</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-hal-flexy</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-hal-basicx</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.bcl</groupId>
      <artifactId>bcl-hal-emacsys</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.classgraph</groupId>
      <artifactId>classgraph</artifactId>
      <version>4.8.200</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Only the build runs these. -->
          <excludes>
            <exclude>dev/bcl/engine/index/Indexer*.class</exclude>
            <exclude>dev/bcl/engine/index/SignatureReader.class</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>index</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.bcl.engine.index.Indexer</mainClass>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
