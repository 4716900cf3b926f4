<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.a8jit</groupId>
    <artifactId>a8jit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>a8jit-firmware</artifactId>
  <description>The built-in OS, as ROM images</description>

  <dependencies>
    <dependency>
      <groupId>dev.a8jit</groupId>
      <artifactId>a8jit-assembler</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/asm/include</directory>
        <targetPath>dev/a8jit/internal/firmware</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble</id>
            <!-- After the compiler, in its phase, so that `mvn compile` gives other modules the images. -->
            <phase>compile</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.a8jit.internal.firmware.build.ImageBuilder</mainClass>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>${project.basedir}/src/main/asm</argument>
                <argument>${project.build.outputDirectory}/dev/a8jit/internal/firmware</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
