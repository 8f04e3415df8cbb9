@echo off
rem Starts lpm. JAVA_HOME picks the Java to use, and LPM_JAVA_OPTS adds options for it.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real exit code.
set "ERRORLEVEL="
call :locate

rem PATH alone is searched, not the current folder. JAVA_HOME is often set with quotes.
for %%j in (java.exe) do set "LPM_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto check
set "LPM_JAVA=%JAVA_HOME:"=%\bin\java.exe"

:check
if exist "%LPM_JAVA%" goto run
echo lpm: error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 4

:run
set "LPM_COLLECTOR=-XX:+UseSerialGC"
if defined LPM_JAVA_OPTS set LPM_JAVA_OPTS | findstr /r /c:"-XX:+Use.*GC" >nul && set "LPM_COLLECTOR="
"%LPM_JAVA%" %LPM_COLLECTOR% -XX:MaxRAMPercentage=85 -Xlog:disable %LPM_JAVA_OPTS% -jar "%LPM_JAR%" %*
exit /b %ERRORLEVEL%

rem Only a subroutine is told the right folder when the script was named in quotes and found on PATH.
:locate
set "LPM_JAR=%~dp0..\lib\lpm.jar"
exit /b
