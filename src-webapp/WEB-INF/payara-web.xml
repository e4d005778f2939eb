<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN" "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- The WAR's own libraries win over the server's and the launcher's. -->
  <class-loader delegate="false"/>
  <!-- No library holds a bean, and not looking shortens the start. -->
  <scanning-exclude>*</scanning-exclude>
</payara-web-app>
