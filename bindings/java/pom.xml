<?xml version="1.0" encoding="UTF-8"?>
<!-- Code generated from schemas/ by `npm run generate`. DO NOT EDIT. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>xtlkit</groupId>
  <artifactId>xtl-kit</artifactId>
  <version>0.1.0</version>
  <description>Types for the files and messages of the XTL conformance kit</description>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.14.0</version>
    </dependency>
  </dependencies>
</project>
