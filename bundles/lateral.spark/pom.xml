<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>lateral</groupId>
    <artifactId>lateral.parent</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>lateral.spark</artifactId>
  <packaging>jar</packaging>
  <description>The job for spark-submit, as target/lateral-spark.jar.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>lateral</groupId>
      <artifactId>lateral.spark.home</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>lateral</groupId>
      <artifactId>lateral.licences</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>org.eclipse.jdt.annotation</artifactId>
      <version>2.3.100</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <!-- To compile against. The jar gets them, and all that they need, from the command line's class path.
         Their libraries are excluded, or the tests would load those in place of the jar's relocated ones. -->
    <dependency><groupId>lateral</groupId><artifactId>lateral.core</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.dsl</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.forecast</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.report</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.run</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.solver.levels</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>lateral</groupId><artifactId>lateral.tables</artifactId><version>${project.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <testSourceDirectory>${root}/tests/lateral.spark.tests/src</testSourceDirectory>
    <plugins>
      <!-- It is no bundle, but gets the bundles' compiler and so their null checks. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.15.0</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerId>eclipse</compilerId>
              <compilerArgs>
                <arg>-properties</arg>
                <arg>${root}/releng/quality/compiler.prefs</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.codehaus.plexus</groupId>
            <artifactId>plexus-compiler-eclipse</artifactId>
            <version>2.16.2</version>
          </dependency>
          <!-- Tycho's version. 3.44 overlooks @NonNullByDefault where a record's component implements a method. -->
          <dependency>
            <groupId>org.eclipse.jdt</groupId>
            <artifactId>ecj</artifactId>
            <version>3.41.0</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <java sourcefile="${root}/releng/spark/src/JobJar.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
                  <arg file="target/classes"/>
                  <arg file="${root}/releng/cli/target/lib"/>
                  <arg file="target/lateral-spark.jar"/>
                  <arg file="${root}/releng/licences/target/licences"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.ow2.asm</groupId>
            <artifactId>asm-commons</artifactId>
            <version>9.9.1</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- With the first compiler alone the code cache would be 48 MB, which Spark can fill. -->
          <argLine>-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m "@${root}/releng/spark/java.options"</argLine>
          <!-- As under spark-submit: Spark's jars, and behind them the job's and nothing else of Lateral. -->
          <classesDirectory>${project.build.directory}/none</classesDirectory>
          <classpathDependencyExcludes>lateral:*</classpathDependencyExcludes>
          <additionalClasspathElements>
            <element>${project.build.directory}/lateral-spark.jar</element>
          </additionalClasspathElements>
          <environmentVariables>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
          </environmentVariables>
          <systemPropertyVariables>
            <lateral.root>${root}</lateral.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
