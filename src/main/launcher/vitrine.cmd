@echo off
rem Runs Vitrine on Windows. "vitrine --help" lists the commands; a double click starts the site.
setlocal
set "VITRINE_JAVA=java"
if defined JAVA_HOME set "VITRINE_JAVA=%JAVA_HOME%\bin\java"

if exist "%~dp0java\bin\java.exe" set "VITRINE_JAVA=%~dp0java\bin\java"

rem This option came with Java 17, and an older Java could not load the launcher that would say so.
"%VITRINE_JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo Vitrine needs Java 17 or later; install it, or set JAVA_HOME. 1>&2
  if "%~1"=="" pause
  exit /b 1
)

set "VITRINE_COMMAND="
if "%~1"=="" set "VITRINE_COMMAND=serve"
"%VITRINE_JAVA%" "@%~dp0app\java.options" %VITRINE_JAVA_OPTIONS% -jar "%~dp0app\vitrine-launcher.jar" %VITRINE_COMMAND% %*
set "VITRINE_STATUS=%errorlevel%"
if "%~1"=="" if not "%VITRINE_STATUS%"=="0" pause
exit /b %VITRINE_STATUS%
