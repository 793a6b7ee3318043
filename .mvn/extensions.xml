<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives a POM for every bundle and feature that has none. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
