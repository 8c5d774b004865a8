<?xml version="1.0" encoding="UTF-8"?>
<!-- Compares the API with the release's. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.plumbline</groupId>
  <version>1.0.0</version>
  <artifactId>api</artifactId>
  <packaging>pom</packaging>
  <properties>
    <api.release>c9121e9c7df6b0083911aecf2a0bf18d1ca3803d</api.release>
    <!-- Whether a tree without the release in its history fails, or only skips the comparison. -->
    <api.required>false</api.required>
    <skipTests>false</skipTests>
  </properties>
  <dependencies>
    <!-- Building it fetches the target platform, whose libraries both APIs are compiled against. -->
    <dependency><groupId>org.plumbline</groupId><artifactId>cern.colt</artifactId><version>1.2.0.cern</version></dependency>
    <dependency><groupId>com.github.siom79.japicmp</groupId><artifactId>japicmp</artifactId><version>0.27.0</version></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>compare</id>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>sh</executable>
              <arguments>
                <argument>compare</argument>
                <argument>${api.release}</argument>
                <argument>${api.required}</argument>
                <classpath/>
                <argument>${settings.localRepository}</argument>
              </arguments>
              <environmentVariables><JAVA_HOME>${java.home}</JAVA_HOME></environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
