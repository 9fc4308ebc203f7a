@echo off
rem Runs git-lcs on Windows, from a release archive or a checkout that is built. Needs no git.
setlocal DisableDelayedExpansion

rem `git merge-file` keeps the small statuses for its count of conflicts.
set lcs_trouble=2
if "%~1"=="merge-file" set lcs_trouble=255

set "lcs_jar=%~dp0..\lib\git-lcs-cli.jar"
if not exist "%lcs_jar%" set "lcs_jar=%~dp0..\target\git-lcs-cli.jar"
if not exist "%lcs_jar%" goto no_jar

set lcs_java=java
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "lcs_java=%JAVA_HOME%\bin\java.exe"
if defined GIT_LCS_JAVA set "lcs_java=%GIT_LCS_JAVA%"

rem These are meant for the user's own programs, and may print into a patch.
set JAVA_TOOL_OPTIONS=
set JDK_JAVA_OPTIONS=
set _JAVA_OPTIONS=

rem Windows cannot delete a loaded grammar, so each run would leave one in the temporary folder.
set lcs_grammars=
if defined LOCALAPPDATA set "lcs_grammars=%LOCALAPPDATA%\git-lcs\grammars"

rem A JVM that cannot start exits with 1, like a difference or a conflict, so it is tried first.
"%lcs_java%" %GIT_LCS_JAVA_OPTS% -jar "%lcs_jar%" --version <NUL >NUL 2>NUL
if not "%ERRORLEVEL%"=="0" goto no_java
"%lcs_java%" -Xlog:disable -XX:-UsePerfData "-Dlcs.grammarCache=%lcs_grammars%" %GIT_LCS_JAVA_OPTS% -jar "%lcs_jar%" %*
exit /b %ERRORLEVEL%

:no_jar
>&2 echo git-lcs: git-lcs-cli.jar is missing; in a checkout, run mvn -Dcli.only package
exit /b %lcs_trouble%

:no_java
>&2 echo git-lcs: Java failed to start: install Java 17 or newer, or set JAVA_HOME
exit /b %lcs_trouble%
