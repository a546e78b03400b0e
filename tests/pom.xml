<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>lacuna</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>dev.lacuna.kernel.tests</module>
    <module>dev.lacuna.core.tests</module>
    <module>dev.lacuna.arithmetic.tests</module>
    <module>dev.lacuna.cli.tests</module>
    <module>dev.lacuna.language.tests</module>
    <module>dev.lacuna.ide.tests</module>
    <module>dev.lacuna.lsp.tests</module>
    <module>dev.lacuna.archive.tests</module>
    <module>dev.lacuna.benchmarks</module>
    <module>dev.lacuna.ui.tests</module>
  </modules>

  <properties>
    <jar.skipIfEmpty>true</jar.skipIfEmpty>
    <!-- Each of these JVMs ends before the optimising compiler has paid for itself. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
