<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns vitrine.zip into the ZIP for this platform, with a trimmed Java and Payara 7 inside. Ant runs it in target. -->
<project default="zip">
  <property name="home" location="download/vitrine"/>
  <condition property="platform" value="windows">
    <os family="windows"/>
  </condition>
  <condition property="platform" value="mac" else="linux">
    <os family="mac"/>
  </condition>

  <target name="unpack">
    <fail message="The download needs JDK 25: set JAVA_HOME to one, or add -Ddownload.jdk=FOLDER.">
      <condition>
        <not>
          <resourcecontains resource="${download.jdk}/release" substring="JAVA_VERSION=&quot;25"/>
        </not>
      </condition>
    </fail>
    <fail if="quick" message="The download is made from vitrine.zip, which -Dquick leaves out. Use -DskipTests."/>
    <delete dir="download"/>
    <unzip src="vitrine.zip" dest="download">
      <patternset excludes="vitrine/bom.json"/>
    </unzip>
    <copy file="payara-7/payara-micro.jar" todir="${home}/app/lib" overwrite="true"/>
  </target>

  <target name="java" depends="unpack">
    <exec executable="${download.jdk}/bin/jlink" failonerror="true">
      <arg value="--add-modules=java.se,jdk.charsets,jdk.localedata,jdk.management,jdk.naming.dns"/>
      <arg value="--add-modules=jdk.naming.rmi,jdk.net,jdk.security.auth,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <!-- No locale is left out, so that a sheet in any language reads as it does on a whole JDK. -->
      <arg line="--no-header-files --no-man-pages"/>
      <!--
        Java's own classes only. A cache of the application's (-XX:AOTCache) keeps the paths that their jars had in the
        build, where the launcher and Payara would then look for their files.
      -->
      <arg value="--generate-cds-archive"/>
      <arg value="--output=${home}/java"/>
    </exec>
  </target>

  <target name="zip" depends="java">
    <property name="programs" value="vitrine,java/bin/*,java/lib/jspawnhelper"/>
    <zip destfile="vitrine-${platform}-${os.arch}.zip" level="3">
      <zipfileset dir="${home}" prefix="vitrine" includes="${programs}" filemode="755"/>
      <zipfileset dir="${home}" prefix="vitrine" excludes="${programs}"/>
    </zip>
  </target>
</project>
