<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.lacuna.archive.tests</artifactId>
  <description>Unpacks the command-line archive away from the checkout, and runs it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lacuna</groupId>
      <artifactId>archive</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <!-- There is no archive before the package phase. -->
            <phase>integration-test</phase>
            <configuration>
              <systemPropertyVariables>
                <archive>${maven.multiModuleProjectDirectory}/releng/archive/target/lacuna-${project.version}.zip</archive>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
