<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.plumbline.linalg</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Plumbline: Sparse linear algebra</name>
  <dependencies>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>cern.colt</artifactId>
      <version>${colt.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>
</project>
