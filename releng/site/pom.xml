<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lateral</groupId>
    <artifactId>lateral.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lateral.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Lateral update site</name>
</project>
