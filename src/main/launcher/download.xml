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
      <!-- The site's languages, and those in which an import knows the names of countries. -->
      <arg value="--include-locales=en,de,fr,es,it,nl,pt,pl,ru"/>
      <arg line="--no-header-files --no-man-pages"/>
      <arg value="--output=${home}/java"/>
    </exec>
  </target>

  <!-- Starts a site once, and keeps the classes that it loaded. That takes a fifth off every later start. -->
  <target name="cache" depends="java">
    <!-- The cache is valid only for jars of this date, which the launcher gives them again after unpacking. -->
    <touch millis="946684800000">
      <fileset dir="${home}/app" includes="**/*.jar"/>
    </touch>
    <exec executable="${home}/java/bin/java" dir="${home}/app" output="download/cache.log" timeout="240000" failonerror="true">
      <env key="VITRINE_DATA" path="download/data"/>
      <env key="VITRINE_BIND" value="127.0.0.1"/>
      <env key="VITRINE_PORT" value="${download.port}"/>
      <env key="VITRINE_ADMIN_USER" value="owner"/>
      <env key="VITRINE_ADMIN_PASSWORD" value="thrown away after the build"/>
      <arg line="@java.options -XX:AOTCacheOutput=vitrine.aot -Dvitrine.exitWhenStarted=true"/>
      <!-- Machine code for this processor might not run on the owner's. -->
      <arg line="-XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:-AOTStubCaching"/>
      <arg value="-jar"/>
      <arg file="${home}/app/vitrine-launcher.jar"/>
      <arg value="serve"/>
    </exec>
  </target>

  <target name="zip" depends="cache">
    <property name="programs" value="vitrine,java/bin/*,java/lib/jspawnhelper"/>
    <zip destfile="vitrine-${platform}-${os.arch}.zip" level="3">
      <zipfileset dir="${home}" prefix="vitrine" includes="${programs}" filemode="755"/>
      <zipfileset dir="${home}" prefix="vitrine" excludes="${programs}"/>
    </zip>
  </target>
</project>
