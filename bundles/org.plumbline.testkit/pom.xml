<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.plumbline.testkit</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Plumbline: Contract tests for estimators</name>
  <dependencies>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>org.plumbline.linalg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>org.plumbline.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>org.plumbline.network</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>
</project>
