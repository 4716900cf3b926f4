<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.a8jit</groupId>
    <artifactId>a8jit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>a8jit-machine</artifactId>
  <description>The Atari 400/800/XL/XE and the public API that runs it</description>

  <properties>
    <maven.javadoc.skip>false</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-jit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-media</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-firmware</artifactId>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-assembler</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
