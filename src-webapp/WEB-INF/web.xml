<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd">
  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>

  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/vitrine.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- Ids are generated, or are the names of a form's fields; checking them again costs every request. -->
  <context-param>
    <param-name>com.sun.faces.disableIdUniquenessCheck</param-name>
    <param-value>true</param-value>
  </context-param>

  <!-- Only the Router's forward reaches Faces. -->
  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>/WEB-INF/faces/*</url-pattern>
  </servlet-mapping>

  <error-page>
    <location>/WEB-INF/error</location>
  </error-page>

  <!-- Vitrine opens no session. Should a library, its id stays out of addresses and scripts. -->
  <session-config>
    <cookie-config>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <!-- These send visitors to the login page, and stand behind the services' own @RolesAllowed as a second line. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>People, settings and the design of collections</web-resource-name>
      <url-pattern>/admin/users/*</url-pattern>
      <url-pattern>/admin/settings/*</url-pattern>
      <url-pattern>/admin/audit/*</url-pattern>
      <url-pattern>/admin/backups/*</url-pattern>
      <url-pattern>/admin/collections/*</url-pattern>
      <url-pattern>/admin/wordpress/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>admin</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Admin area</web-resource-name>
      <url-pattern>/admin/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>editor</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Writing</web-resource-name>
      <url-pattern>/write/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>author</role-name>
    </auth-constraint>
  </security-constraint>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Own account, and the API</web-resource-name>
      <url-pattern>/account/*</url-pattern>
      <url-pattern>/api/v1/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>member</role-name>
    </auth-constraint>
  </security-constraint>
  <!-- Payara 7 takes the path "/" for the default pattern, which every constraint narrows, and would refuse the home
       page. The first pattern matches that path alone, and the second then has to stand for the rest. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Public pages</web-resource-name>
      <url-pattern>//*</url-pattern>
      <url-pattern>/*</url-pattern>
    </web-resource-collection>
  </security-constraint>

  <security-role>
    <role-name>admin</role-name>
  </security-role>
  <security-role>
    <role-name>editor</role-name>
  </security-role>
  <security-role>
    <role-name>author</role-name>
  </security-role>
  <security-role>
    <role-name>member</role-name>
  </security-role>
</web-app>
