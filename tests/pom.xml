<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lateral</groupId>
    <artifactId>lateral.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>lateral.tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>lateral.core.tests</module>
    <module>lateral.tables.tests</module>
    <module>lateral.dsl.tests</module>
    <module>lateral.solver.flow.tests</module>
    <module>lateral.solver.levels.tests</module>
    <module>lateral.run.tests</module>
    <module>lateral.report.tests</module>
    <module>lateral.cli.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <lateral.root>${root}</lateral.root>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
