<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.lacuna.formats</artifactId>
  <name>Lacuna Formats</name>
  <description>Readers of the formats of other tools, and of files as people save them.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.arithmetic</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
