<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>lacuna</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>dev.lacuna.feature</artifactId>
  <name>Lacuna Feature</name>

  <dependencies>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.ui</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
