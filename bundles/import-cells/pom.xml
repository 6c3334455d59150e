<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.discern</groupId>
    <artifactId>discern-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>discern-import-cells</artifactId>
  <name>Discern readers of h5ad, 10x and Matrix Market files</name>

  <dependencies>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
      <version>${jhdf.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>${slf4j.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
      <version>3.20.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
      <version>1.2.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-import-delimited</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-import-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
