<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lateral</groupId>
    <artifactId>lateral.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lateral.older.libraries</artifactId>
  <packaging>eclipse-repository</packaging>
  <description>Libraries too old for Lateral, as another plug-in may have brought them into a user's Eclipse.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <target combine.self="override">
            <file>older.target</file>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
