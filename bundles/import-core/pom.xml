<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.discern</groupId>
    <artifactId>discern-bundles</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>discern-import-core</artifactId>
  <name>Discern table import</name>

  <dependencies>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-internal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-supervision</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.discern</groupId>
      <artifactId>discern-conformance</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
