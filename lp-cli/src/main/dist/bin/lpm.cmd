@echo off
rem Starts lpm. JAVA_HOME picks the Java to use, and LPM_JAVA_OPTS adds options for it.
setlocal EnableExtensions DisableDelayedExpansion
rem A variable of this name would hide the real exit code.
set "ERRORLEVEL="
call :locate

rem PATH alone is searched, not the current folder. JAVA_HOME is often set with quotes.
for %%j in (java.exe) do set "LPM_JAVA=%%~$PATH:j"
if exist "%LPM_HOME%\runtime\bin\java.exe" goto bundled
if not defined JAVA_HOME goto check
set "LPM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
goto check

:bundled
set "LPM_JAVA=%LPM_HOME%\runtime\bin\java.exe"

:check
if exist "%LPM_JAVA%" goto run
echo lpm: error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 4

:run
call :choose_collector
set "LPM_OPTIONS=%LPM_COLLECTOR% -XX:MaxRAMPercentage=85 -Xlog:disable"
rem An editor's server must not take a core to optimise itself, nor the machine's memory for a hover.
if "%~1"=="lsp" set "LPM_OPTIONS=%LPM_OPTIONS% -XX:TieredStopAtLevel=1 -Xmx2g"
rem The JIT compiler inlines less and takes only the hottest code, which leaves more of the second core to the solver.
if "%~1"=="solve" set "LPM_OPTIONS=%LPM_OPTIONS% -XX:FreqInlineSize=50 -XX:Tier4InvocationThreshold=30000 -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000"
"%LPM_JAVA%" %LPM_OPTIONS% %LPM_JAVA_OPTS% -jar "%LPM_JAR%" %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem The code 1 means "infeasible", but a Java that cannot start gives it too.
"%LPM_JAVA%" %LPM_OPTIONS% %LPM_JAVA_OPTS% --dry-run -jar "%LPM_JAR%" <nul >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 1
echo lpm: error: Java could not start; check that it is 17 or later, and the options set for it 1>&2
exit /b 4

rem Java refuses two collectors. The user may choose one in any of these, or in a file that they name.
:choose_collector
setlocal EnableDelayedExpansion
set "given=- !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !LPM_JAVA_OPTS!"
set "given=%given:"=%"
set "rest=%given: @=%"
set "rest=%rest:UseParallelGC=%"
set "rest=%rest:UseG1GC=%"
set "rest=%rest:UseZGC=%"
set "rest=%rest:UseShenandoahGC=%"
set "rest=%rest:UseEpsilonGC=%"
set "rest=%rest:VMOptionsFile=%"
set "rest=%rest:XX:Flags=%"
set "collector="
if "%rest%"=="%given%" set "collector=-XX:+UseSerialGC"
endlocal & set "LPM_COLLECTOR=%collector%"
exit /b

rem Only a subroutine is told the right folder when the script was named in quotes and found on PATH.
:locate
set "LPM_HOME=%~dp0.."
set "LPM_JAR=%~dp0..\lib\lpm.jar"
exit /b
