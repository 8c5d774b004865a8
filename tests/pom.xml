<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../releng/parent</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.plumbline.tests</module>
    <module>org.plumbline.ui.tests</module>
  </modules>
</project>
