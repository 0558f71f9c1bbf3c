<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.queuebook</groupId>
    <artifactId>queuebook</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>queuebook-templates</artifactId>
  <name>Queuebook templates</name>
  <description>Generates the workbooks whose formulas call the service.</description>

  <dependencies>
    <dependency>
      <groupId>org.queuebook</groupId>
      <artifactId>queuebook-addin</artifactId>
    </dependency>
    <dependency>
      <groupId>org.queuebook</groupId>
      <artifactId>queuebook-addin</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
