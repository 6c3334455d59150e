<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.discern</groupId>
    <artifactId>discern-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>discern-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Discern bundles</name>

  <modules>
    <module>api</module>
    <module>internal</module>
    <module>conformance</module>
    <module>import-core</module>
    <module>import-delimited</module>
    <module>import-formats</module>
    <module>import-xlsx</module>
    <module>import-cells</module>
    <module>import-parquet</module>
    <module>discretization</module>
    <module>filter</module>
    <module>coverage</module>
    <module>backend-dense</module>
    <module>backend-ortools</module>
    <module>backend-ojalgo</module>
    <module>backend-commons-math</module>
    <module>heuristics-search</module>
    <module>heuristics-paper</module>
    <module>jobs</module>
    <module>supervision</module>
    <module>report</module>
    <module>commands</module>
    <module>evaluation</module>
    <module>engine</module>
    <module>panel</module>
    <module>audit</module>
    <module>cli</module>
    <module>shell</module>
    <module>web</module>
    <module>launcher</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-skip-report</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.metatype.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: org.discern.${replacestring;${replacestring;${project.artifactId};^discern-;};-;.}
            Bundle-Copyright: Copyright 2026 the Discern contributors
            Import-Package: !org.jspecify.annotations, *
            -noimportjava: true
            -noextraheaders: true
            -reproducible: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.outputDirectory}/META-INF/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
