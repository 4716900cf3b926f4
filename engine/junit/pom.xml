<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.a8jit</groupId>
    <artifactId>a8jit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>a8jit-junit</artifactId>
  <description>A JUnit 5 extension for testing Atari software</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-machine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-assembler</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
