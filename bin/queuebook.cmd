@echo off
rem Runs Queuebook's jar. In a checkout it builds the jar first, if that is missing or older than the source.

rem The program looks here for the batch file that runs it, to see whether that has lost its percent signs.
setlocal EnableDelayedExpansion
set "QUEUEBOOK_CALLER=!CMDCMDLINE!"
setlocal DisableDelayedExpansion

rem Java would narrow its arguments to the ANSI code page and expand wildcards, so they go in the environment.
rem Quotes around this assignment would turn the user's own quotes inside out.
set QUEUEBOOK_ARGUMENTS=%*

rem Through a symbolic link, this file's folder is not Queuebook's.
set "QB_SELF=%~f0"
set "QB_ROOT=%~dp0.."
if exist "%QB_ROOT%\lib\queuebook.jar" goto located
if exist "%QB_ROOT%\server\pom.xml" goto located
for /f "usebackq delims=" %%t in (`powershell -NoProfile -Command "$l = Get-Item -LiteralPath $env:QB_SELF; Split-Path ([IO.Path]::Combine($l.DirectoryName, @($l.Target)[0]))" 2^>nul`) do set "QB_ROOT=%%t\.."
:located

rem Java cannot start from a folder whose name is outside the code page, so it and its cache go by short names.
rem The jar keeps its long name, by which Java finds its classes in the archive.
for %%f in ("%QB_ROOT%") do set "QB_ROOT=%%~ff"
for %%f in ("%QB_ROOT%") do set "QB_SHORT=%%~sf"
set "QB_JAVA=%QB_ROOT%\runtime\bin\java.exe"
if exist "%QB_JAVA%" goto found
for %%f in (java.exe) do set "QB_JAVA=%%~$PATH:f"
if not defined JAVA_HOME goto found
set "QB_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:found
if not defined QB_JAVA goto no_java
if not exist "%QB_JAVA%" goto no_java
for %%f in ("%QB_JAVA%") do set "QB_JAVA=%%~sf"
set "QB_CACHE=%TEMP%"
if defined LOCALAPPDATA set "QB_CACHE=%LOCALAPPDATA%"
for %%f in ("%QB_CACHE%") do set "QB_CACHE=%%~sf"

set "QUEUEBOOK_CHECKOUT="
set "QB_JAR=%QB_ROOT%\lib\queuebook.jar"
if not exist "%QB_ROOT%\server\pom.xml" goto built
set "QUEUEBOOK_CHECKOUT=%QB_ROOT%"
set "QB_JAR=%QB_ROOT%\server\target\queuebook.jar"
if exist "%QB_JAR%" goto built

:build
set "QUEUEBOOK_CHECKOUT="
set "QB_MAVEN="
for %%f in (mvn.cmd) do set "QB_MAVEN=%%~$PATH:f"
if not defined QB_MAVEN goto no_maven
echo Building Queuebook. The first time, this takes a few minutes. 1>&2
if exist "%QB_JAR%" del "%QB_JAR%"
pushd "%QB_ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package <nul 1>&2
set "QB_STATUS=%ERRORLEVEL%"
popd
if not "%QB_STATUS%"=="0" goto build_failed

:built
if not exist "%QB_JAR%" goto no_jar

rem An archive of loaded classes halves the time to start. It belongs to one jar in one place and to one Java, and Java
rem ignores one that does not fit. The file that ends in .tried saves trying again after a failure.
set "QB_PLACE=%QB_SHORT:\=_%"
set "QB_FOLDER=%QB_CACHE%\Queuebook\%QB_PLACE::=%"
for %%f in ("%QB_JAR%") do set "QB_KEY=%%~zf-%%~tf"
for %%f in ("%QB_JAVA%") do set "QB_KEY=%QB_KEY%-%%~zf-%%~tf"
set "QB_KEY=%QB_KEY:/=%"
set "QB_KEY=%QB_KEY::=%"
set "QB_KEY=%QB_KEY: =%"
set "QB_COPY=%QB_CACHE%\Queuebook\copy-%QB_KEY%"
if exist "%QB_FOLDER%\%QB_KEY%.copied" if exist "%QB_COPY%" goto copied

:archive
set "QB_ARCHIVE=%QB_FOLDER%\%QB_KEY%"
if exist "%QB_ARCHIVE%.tried" goto run
"%QB_JAVA%" -XX:TieredStopAtLevel=1 -cp "%QB_JAR%" org.queuebook.server.cli.Main --version <nul >nul 2>nul
if not "%ERRORLEVEL%"=="0" if not "%ERRORLEVEL%"=="75" goto copy
if not exist "%QB_FOLDER%" mkdir "%QB_FOLDER%" 2>nul
if not exist "%QB_FOLDER%" goto run
del /f /q "%QB_FOLDER%\*.jsa" "%QB_FOLDER%\*.tried" >nul 2>nul
echo.>"%QB_ARCHIVE%.tried"
if not exist "%QB_ARCHIVE%.tried" goto run
rem The archive builds on one of Java's own classes, which a trimmed runtime lacks.
"%QB_JAVA%" -XX:+UseSerialGC -Xshare:dump "-XX:SharedArchiveFile=%QB_ARCHIVE%.base.jsa" <nul >nul 2>nul
"%QB_JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-XX:SharedArchiveFile=%QB_ARCHIVE%.base.jsa" "-XX:ArchiveClassesAtExit=%QB_ARCHIVE%.new.jsa" -cp "%QB_JAR%" org.queuebook.server.cli.Rehearsal <nul >nul 2>nul
if exist "%QB_ARCHIVE%.new.jsa" move "%QB_ARCHIVE%.new.jsa" "%QB_ARCHIVE%.jsa" >nul 2>nul

:run
rem These are the choices of bin/queuebook, which gives the reasons.
set "QB_COLLECTOR=-XX:+UseSerialGC"
set QB_GIVEN=. %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% .
set "QB_GIVEN=%QB_GIVEN:"=%"
if not "%QB_GIVEN:GC =%"=="%QB_GIVEN%" set "QB_COLLECTOR="
set "QB_COMPILER="
set QB_LINE=%QUEUEBOOK_ARGUMENTS% .
set "QB_LINE=%QB_LINE:"=%"
if "%QB_LINE:~0,6%"=="staff " set "QB_COMPILER=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
if "%QB_LINE:~0,5%"=="fill " set "QB_COMPILER=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
if not "%QB_LINE:--carry-over=%"=="%QB_LINE%" set "QB_COMPILER="
if not "%QB_LINE:--forecast-cv=%"=="%QB_LINE%" set "QB_COMPILER="
if not "%QB_LINE:--model=%"=="%QB_LINE%" set "QB_COMPILER="

"%QB_JAVA%" %QB_COLLECTOR% %QB_COMPILER% -XX:-UsePerfData -Xshare:auto "-XX:SharedArchiveFile=%QB_ARCHIVE%.jsa" -Xlog:disable "-Xlog:all=error,cds*=off:stderr" %JAVA_OPTS% -jar "%QB_JAR%"
set "QB_STATUS=%ERRORLEVEL%"
rem The program ends with 75, before it does anything, if the source of its checkout has changed.
if defined QUEUEBOOK_CHECKOUT if "%QB_STATUS%"=="75" goto build
exit /b %QB_STATUS%

rem Java cannot open a jar in a folder whose name is outside the code page, so that runs from a copy in the cache.
:copy
if "%QB_FOLDER%"=="%QB_COPY%" goto bad_java
for %%f in ("%QB_FOLDER%\*.copied") do rmdir /s /q "%QB_CACHE%\Queuebook\copy-%%~nf" 2>nul
mkdir "%QB_COPY%" 2>nul
copy /y "%QB_JAR%" "%QB_COPY%\queuebook.jar" >nul 2>nul
if errorlevel 1 goto bad_java
if exist "%QB_ROOT%\runtime" xcopy /e /i /q /y /r "%QB_ROOT%\runtime" "%QB_COPY%\runtime" <nul >nul 2>nul
if errorlevel 1 goto bad_java
if not exist "%QB_FOLDER%" mkdir "%QB_FOLDER%" 2>nul
echo.>"%QB_FOLDER%\%QB_KEY%.copied"
:copied
if exist "%QB_ROOT%\runtime" set "QB_JAVA=%QB_COPY%\runtime\bin\java.exe"
set "QB_JAR=%QB_COPY%\queuebook.jar"
set "QB_FOLDER=%QB_COPY%"
goto archive

:no_java
echo queuebook: Java was not found. Use the portable zip, which brings its own, or install Java 17 or later and set JAVA_HOME. 1>&2
exit /b 2

:bad_java
echo queuebook: "%QB_JAVA%" cannot run Queuebook. It must be Java 17 or later. If it is, move Queuebook to a folder whose path has only the letters A to Z. 1>&2
exit /b 2

:no_maven
echo queuebook: Maven is needed to build Queuebook from its source. Install it from https://maven.apache.org. 1>&2
exit /b 2

:build_failed
echo queuebook: the build failed. It needs a JDK, not only a Java runtime; Maven's words are above. 1>&2
exit /b 2

:no_jar
echo queuebook: lib\queuebook.jar is missing. Unpack the whole zip again. 1>&2
exit /b 2
