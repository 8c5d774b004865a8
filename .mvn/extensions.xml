<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes a module of each folder in bundles, features and tests, from its manifest or feature.xml. -->
<extensions>
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
