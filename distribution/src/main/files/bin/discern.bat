@echo off
rem Runs one Discern command. Honours JAVA_HOME and JAVA_OPTS. It has not been tested on Windows.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0..\lib\discern\launcher.jar" %*
exit /b %ERRORLEVEL%
