<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.lacuna.ui</artifactId>
  <name>Lacuna for Eclipse</name>
  <description>The builder, the markers and the editor.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.ide</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
