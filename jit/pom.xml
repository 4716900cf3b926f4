<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.a8jit</groupId>
    <artifactId>a8jit-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>a8jit-jit</artifactId>
  <description>The NMOS 6502: opcode table, disassembler, interpreter and translator</description>

  <properties>
    <!-- Translated code is tested under both of HotSpot's compilers. -->
    <argLine>-XX:+UseSerialGC</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
    <dependency>
      <groupId>org.agrona</groupId>
      <artifactId>agrona</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>${asm.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The generated code differs a little when HotSpot has only its quick compiler. -->
          <execution>
            <id>quick-compiler</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1 -Da8jit.quickCompiler=all</argLine>
              <includes>
                <include>EnginesAgreeTest</include>
              </includes>
              <reportNameSuffix>quick</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
