<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0"
             xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd">
  <persistence-unit name="vitrine" transaction-type="JTA">
    <jta-data-source>java:app/jdbc/write</jta-data-source>
    <non-jta-data-source>java:app/jdbc/read</non-jta-data-source>
    <!-- SQLite is in this process and has its own cache; a second one could only go stale. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="eclipselink.target-database" value="app.vitrine.platform.database.SqlitePlatform"/>
      <!-- A transaction reads through its write connection too, so what it checked still holds when it writes. -->
      <property name="eclipselink.transaction.join-existing" value="true"/>
      <property name="eclipselink.weaving" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
