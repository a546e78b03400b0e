<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.lacuna.core.tests</artifactId>

  <dependencies>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>dev.lacuna.language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
