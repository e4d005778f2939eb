<?xml version="1.0" encoding="UTF-8"?>
<!-- The ZIP for one platform, with a trimmed Java and Payara 7 inside. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>download</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>vitrine</baseDirectory>
  <componentDescriptors>
    <componentDescriptor>app.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${project.build.directory}/payara-7/payara-micro.jar</source>
      <outputDirectory>app/lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/java</directory>
      <outputDirectory>java</outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
