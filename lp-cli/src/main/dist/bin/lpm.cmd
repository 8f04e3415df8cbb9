@echo off
rem Starts lpm. JAVA_HOME picks the Java to use, and LPM_JAVA_OPTS adds options for it.
setlocal
set "LPM_JAVA=java"
if defined JAVA_HOME set "LPM_JAVA=%JAVA_HOME%\bin\java"
"%LPM_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=85 %LPM_JAVA_OPTS% -jar "%~dp0..\lib\lpm.jar" %*
exit /b %ERRORLEVEL%
