@echo off
rem Runs the jars in ..\lib, and any in the plug-in folder. The variables are those of the Unix launcher.
setlocal DisableDelayedExpansion
if not defined PLUMBLINE_PLUGINS set "PLUMBLINE_PLUGINS=%~dp0..\plugins"
set "LIBRARIES=%~dp0..\lib"
set "MAIN=org.plumbline.cli.Main"
set ARGUMENTS=%*
if not "%~1"=="java" goto options
rem The first word is cut off as text, since single arguments are split at every equals sign and comma.
set "MAIN="
set ARGUMENTS=%ARGUMENTS:* =%
if "%~2"=="" set "ARGUMENTS="

:options
rem From here on paths are expanded late, so that no character in them is taken for an operator.
setlocal EnableDelayedExpansion
set "JAVA=java"
if defined JAVA_HOME set "JAVA=!JAVA_HOME!\bin\java"
set "CHOSEN=- !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !PLUMBLINE_JAVA_OPTIONS! !_JAVA_OPTIONS! -"
if not defined MAIN set "CHOSEN=!CHOSEN! !ARGUMENTS! -"
set "CHOSEN=%CHOSEN:"=%"
set "CHOSEN=%CHOSEN:'=%"

rem What the user has chosen is left alone. A file of options may hold anything.
set "COLLECTOR=-XX:+UseParallelGC"
set "SHARE=-XX:MaxRAMPercentage=70"
if not "%CHOSEN:GC =%"=="%CHOSEN%" set "COLLECTOR="
if not "%CHOSEN:MaxRAMPercentage=%"=="%CHOSEN%" set "SHARE="
if not "%CHOSEN:MaxRAMFraction=%"=="%CHOSEN%" set "SHARE="
set "COMPILER=-XX:Tier3BackEdgeThreshold=4000 -XX:Tier4BackEdgeThreshold=1000000 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=800"
if not "%CHOSEN:Tier=%"=="%CHOSEN%" set "COMPILER="
if not "%CHOSEN:Inline=%"=="%CHOSEN%" set "COMPILER="
rem The starting sizes could contradict a limit, and so give way to any option that may bear on the heap.
set "SIZES=-Xms760m -Xmn240m -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1"
if not defined COLLECTOR set "SIZES="
if not "%CHOSEN:-Xm=%"=="%CHOSEN%" set "SIZES="
if not "%CHOSEN:-XX:=%"=="%CHOSEN%" set "SIZES="
set "DEFAULTS=%COLLECTOR% %SHARE% %COMPILER% %SIZES%"
if not "%CHOSEN: @=%"=="%CHOSEN%" set "DEFAULTS="
if not "%CHOSEN:VMOptionsFile=%"=="%CHOSEN%" set "DEFAULTS="
if not "%CHOSEN:Flags=%"=="%CHOSEN%" set "DEFAULTS="

rem Plumbline writes UTF-8, which is code page 65001. Chcp would use up standard input if it could read it.
set "UTF8=-Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 -Dsun.stdout.encoding=UTF-8 -Dsun.stderr.encoding=UTF-8"
set "PAGE="
for /f "tokens=2 delims=:." %%P in ('chcp ^<nul') do set "PAGE=%%P"
if defined PAGE chcp 65001 >nul <nul
"!JAVA!" %DEFAULTS% %UTF8% !PLUMBLINE_JAVA_OPTIONS! -cp "!LIBRARIES!\*;!PLUMBLINE_PLUGINS!\*" %MAIN% !ARGUMENTS!
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
