<?xml version="1.0" encoding="UTF-8"?>
<!-- vitrine.zip, which runs from any folder with only Java. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>app.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${project.build.directory}/bom.json</source>
    </file>
    <file>
      <source>${project.build.directory}/lib/payara-micro.jar</source>
      <outputDirectory>app/lib</outputDirectory>
    </file>
  </files>
</assembly>
