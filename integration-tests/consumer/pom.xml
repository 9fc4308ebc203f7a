<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>io.gitlcs</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>
  <description>Runs the Java examples of the README and the manual, as a user's project would.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.gitlcs</groupId>
      <artifactId>git-lcs</artifactId>
      <version>@project.version@</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-Duser.home=${project.build.directory}</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>io.gitlcs.consumer.RunExamples</argument>
                <argument>${checkout}/README.md</argument>
                <argument>${checkout}/docs/jgit.md</argument>
              </arguments>
              <environmentVariables>
                <XDG_CONFIG_HOME>${project.build.directory}</XDG_CONFIG_HOME>
                <GIT_CONFIG_NOSYSTEM>1</GIT_CONFIG_NOSYSTEM>
              </environmentVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
