<?xml version="1.0" encoding="UTF-8"?>
<!-- Colt without hep.aida and corejava, which have other licences. In the build it hides the target's whole Colt. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.plumbline</groupId>
    <artifactId>plumbline</artifactId>
    <version>1.0.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>cern.colt</artifactId>
  <version>1.2.0.cern</version>
  <packaging>eclipse-plugin</packaging>
  <name>Colt, the packages cern.* only</name>
  <description>Matrices and their decompositions</description>
  <licenses>
    <license>
      <name>Colt License Agreement</name>
      <comments>The text is META-INF/LICENSE in the jar.</comments>
    </license>
  </licenses>
  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>
  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>unpack</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>colt</groupId><artifactId>colt</artifactId><version>1.2.0</version></artifactItem>
              </artifactItems>
              <includes>cern/**</includes>
              <excludes>**/FormerFactory*</excludes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
