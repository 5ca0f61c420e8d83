<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.gjsp</groupId>
    <artifactId>gjsp-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gjsp-testkit</artifactId>
  <name>gjsp-testkit</name>
  <description>Generators of random shops, and the properties that every genetic operator must keep.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.gjsp</groupId>
      <artifactId>gjsp-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
