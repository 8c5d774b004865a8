<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../releng/parent</relativePath>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.plumbline.core.feature</module>
    <module>org.plumbline.kinematic.feature</module>
    <module>org.plumbline.product.feature</module>
    <module>org.plumbline.reliability.feature</module>
    <module>org.plumbline.robust.feature</module>
    <module>org.plumbline.vce.feature</module>
    <module>org.plumbline.workbench.feature</module>
  </modules>
</project>
