<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.plumbline.kinematic</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Plumbline: Deformation analysis</name>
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
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>
</project>
