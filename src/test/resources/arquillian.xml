<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara" default="true">
    <configuration>
      <property name="microJar">target/lib/payara-micro.jar</property>
      <!-- "false" would pass an option that leaves Hazelcast running. -->
      <property name="clusterEnabled">true</property>
      <property name="extraMicroOptions">--nohazelcast --disablephonehome --port ${free.port} --prebootcommandfile src/test/resources/loopback.txt</property>
      <property name="randomHttpPort">false</property>
      <property name="autoBindHttp">false</property>
      <property name="cmdOptions">@src/main/launcher/java.options -DVITRINE_DATA=${VITRINE_DATA} -DVITRINE_ADMIN_USER=owner -DVITRINE_ADMIN_PASSWORD=kettle-marble-orbit -DVITRINE_SIGNUP=authors -DVITRINE_PROXIES=127.0.0.1</property>
      <property name="outputToConsole">false</property>
    </configuration>
  </container>
</arquillian>
