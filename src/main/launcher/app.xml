<?xml version="1.0" encoding="UTF-8"?>
<!-- What both ZIPs hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>vitrine</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/launcher/vitrine.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}</directory>
      <outputDirectory>app</outputDirectory>
      <includes>
        <include>vitrine.war</include>
        <include>vitrine-launcher.jar</include>
        <include>java.options</include>
        <include>lib/picocli.jar</include>
        <include>lib/sqlite-jdbc.jar</include>
      </includes>
    </fileSet>
  </fileSets>
</component>
