<?xml version="1.0" encoding="UTF-8"?>
<!-- Each archive has one folder, with the workbench, the command line, their start scripts, the libraries' licences, the docs and the examples. -->
<project default="archives">
  <property name="products" location="${root}/releng/product/target/products/lateral"/>
  <property name="lib" location="${root}/releng/cli/target/lib"/>
  <property name="runtime" value="configuration/**,plugins/**"/>
  <property name="reading" value="README.md,docs/**,examples/**"/>

  <macrodef name="unix">
    <attribute name="platform"/>
    <attribute name="product"/>
    <attribute name="clickable"/>
    <sequential>
      <tar destfile="target/lateral-@{platform}.tar.gz" compression="gzip" longfile="posix" encoding="UTF-8">
        <tarfileset prefix="lateral" dir="${products}/@{product}" includes="${runtime}"/>
        <tarfileset prefix="lateral/lib" dir="${lib}"/>
        <tarfileset prefix="lateral/licences" dir="target/licences"/>
        <tarfileset prefix="lateral" dir="${root}" includes="${reading}"/>
        <tarfileset fullpath="lateral/lateral" file="${root}/lateral" filemode="755"/>
        <tarfileset fullpath="lateral/@{clickable}" file="lateral-ide" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives">
    <java sourcefile="${root}/releng/licences/src/LicenceTexts.java" fork="true" failonerror="true">
      <arg file="target/licences"/>
      <arg file="${root}/releng/licences/target/borrowed"/>
      <arg file="${lib}"/>
      <arg file="${root}/releng/product/target/repository/plugins"/>
    </java>
    <unix platform="linux-x86_64" product="linux/gtk/x86_64" clickable="lateral-ide"/>
    <unix platform="macos-aarch64" product="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" clickable="lateral-ide.command"/>
    <unix platform="macos-x86_64" product="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" clickable="lateral-ide.command"/>
    <zip destfile="target/lateral-windows-x86_64.zip" level="1" encoding="UTF-8">
      <zipfileset prefix="lateral" dir="${products}/win32/win32/x86_64" includes="${runtime}"/>
      <zipfileset prefix="lateral/lib" dir="${lib}"/>
      <zipfileset prefix="lateral/licences" dir="target/licences"/>
      <zipfileset prefix="lateral" dir="${root}" includes="${reading}"/>
      <zipfileset prefix="lateral" dir="." includes="*.cmd"/>
    </zip>
  </target>
</project>
