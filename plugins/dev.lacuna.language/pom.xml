<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lacuna</groupId>
    <artifactId>plugins</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>dev.lacuna.language</artifactId>
  <name>Lacuna Language</name>
  <description>The Xtext grammar, linking, sort checking and the validator.</description>

  <properties>
    <grammar.sources>${project.basedir}/src/main/xtext</grammar.sources>
    <grammar.output>${project.build.directory}/xtext</grammar.output>
  </properties>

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
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext</artifactId>
      <version>${xtext.version}</version>
    </dependency>

    <!-- The generator. As dependencies of a plugin these would escape Xtext's BOM. -->
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
      <version>${xtext.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase</artifactId>
      <version>${xtext.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.mwe2.launch</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>xtext-antlr-generator</artifactId>
      <version>2.1.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${grammar.output}/java</directory>
        <includes>
          <include>**/*.xtextbin</include>
          <include>**/*.tokens</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>generate-parser</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <uptodate property="parser.current" targetfile="${grammar.output}/generated">
                  <srcfiles dir="${grammar.sources}"/>
                </uptodate>
                <sequential unless:set="parser.current">
                  <delete dir="${grammar.output}"/>
                  <!-- Our classes have the numbers of the old parser's tokens compiled in. -->
                  <delete dir="${project.build.outputDirectory}"/>
                  <mkdir dir="${grammar.output}/java"/>
                  <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true" failonerror="true">
                    <classpath>
                      <pathelement location="${grammar.sources}"/>
                      <path refid="maven.compile.classpath"/>
                    </classpath>
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <arg value="GenerateLacuna"/>
                    <arg value="-p"/>
                    <arg value="output=${grammar.output}"/>
                  </java>
                  <touch file="${grammar.output}/generated"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- Generated code is compiled first and apart, out of the linters' sight. -->
          <execution>
            <id>compile-parser</id>
            <phase>process-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${grammar.output}/java</root>
              </compileSourceRoots>
              <compilerArgs combine.self="override"/>
              <annotationProcessorPaths combine.self="override"/>
              <proc>none</proc>
              <showWarnings>false</showWarnings>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
