@echo off
rem Lacuna's command line. It needs Java 17 or later.
setlocal
set "LACUNA_JAVA=java"
if defined JAVA_HOME set "LACUNA_JAVA=%JAVA_HOME%\bin\java"
"%LACUNA_JAVA%" -Dfile.encoding=UTF-8 -cp "%~dp0..\lib\*" dev.lacuna.internal.cli.Main %*
exit /b %ERRORLEVEL%
