<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>allot</groupId>
  <artifactId>allot-peers</artifactId>
  <version>0.1.0</version>
  <dependencies>
    <dependency>
      <groupId>org.operaton.bpm.dmn</groupId>
      <artifactId>operaton-engine-dmn</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
