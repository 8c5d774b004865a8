<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>org.plumbline.workbook</artifactId>
  <packaging>eclipse-plugin</packaging>
  <name>Plumbline: Excel workbooks</name>
  <dependencies>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>org.plumbline.model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.plumbline</groupId>
      <artifactId>org.plumbline.formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
  </dependencies>
</project>
