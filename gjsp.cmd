@echo off
rem The gjsp command for Windows. It runs a jar that lies beside it, or else the one that it builds on first use.
rem After a source change, delete target\gjsp.jar.
setlocal DisableDelayedExpansion
set "jar=%~dp0gjsp.jar"
if not exist "%jar%" set "jar=%~dp0gjsp-small.jar"
if not exist "%jar%" set "jar=%~dp0target\gjsp.jar"
if exist "%jar%" goto run

if not exist "%~dp0pom.xml" (
  >&2 echo gjsp: there is no jar to run; put gjsp.jar or gjsp-small.jar beside gjsp.cmd
  exit /b 2
)
where /q mvn
if errorlevel 1 (
  >&2 echo gjsp: the first run needs Maven to build; install it, and put mvn on the PATH
  exit /b 2
)
>&2 echo gjsp: building target\gjsp.jar
pushd "%~dp0"
call mvn -B -q -Dquick "-Dmaven.test.skip=true" -Prunnable -pl gjsp-extras/gjsp-cli -am package 1>&2
set "built=%errorlevel%"
popd
if not "%built%"=="0" exit /b 70

:run
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
