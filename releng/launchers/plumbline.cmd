@echo off
rem Runs the jars in ..\lib, and any in the plug-in folder. The variables are those of the Unix launcher.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not defined PLUMBLINE_PLUGINS set "PLUMBLINE_PLUGINS=%~dp0..\plugins"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=75 %PLUMBLINE_JAVA_OPTIONS% -cp "%~dp0..\lib\*;%PLUMBLINE_PLUGINS%\*" org.plumbline.cli.Main %*
exit /b %ERRORLEVEL%
