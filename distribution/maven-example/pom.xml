<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that uses a8jit as anyone else's would. It is not a module of a8jit's build; ../try-libraries builds it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>maven-example</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <a8jit.version>0.1.0</a8jit.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-machine</artifactId>
      <version>${a8jit.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-batch</artifactId>
      <version>${a8jit.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-junit</artifactId>
      <version>${a8jit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>
