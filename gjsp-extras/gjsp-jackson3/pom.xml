<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.gjsp</groupId>
    <artifactId>gjsp-parent</artifactId>
    <version>1.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gjsp-jackson3</artifactId>
  <name>gjsp-jackson3</name>
  <description>Lets Jackson 3, and so Spring Boot 4, read and write gjsp's values.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.gjsp</groupId>
      <artifactId>gjsp-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>3.1.8</version>
    </dependency>
  </dependencies>
</project>
