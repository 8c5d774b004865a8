@echo off
rem Starts the workbench. Files named as arguments are opened.
setlocal DisableDelayedExpansion
for /f "delims=" %%J in ('dir /b "%~dp0plugins\org.eclipse.equinox.launcher_*.jar"') do set "LAUNCHER=%~dp0plugins\%%J"
if not defined PLUMBLINE_WORKSPACE set "PLUMBLINE_WORKSPACE=@user.home/.plumbline/workspace"
set ARGUMENTS=%*

rem From here on values are expanded late, so that no character in a path is taken for an operator.
setlocal EnableDelayedExpansion
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=!JAVA_HOME!\bin\javaw"
rem Our share of the memory would override the user's own. A file of options may hold one.
set "CHOSEN=- !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS!"
set "CHOSEN=%CHOSEN:"=%"
set "SHARE=-XX:MaxRAMPercentage=75"
if not "%CHOSEN:MaxRAMPercentage=%"=="%CHOSEN%" set "SHARE="
if not "%CHOSEN:MaxRAMFraction=%"=="%CHOSEN%" set "SHARE="
if not "%CHOSEN: @=%"=="%CHOSEN%" set "SHARE="
if not "%CHOSEN:VMOptionsFile=%"=="%CHOSEN%" set "SHARE="
if not "%CHOSEN:Flags=%"=="%CHOSEN%" set "SHARE="
start "" "!JAVA!" !SHARE! !PLUMBLINE_JAVA_OPTIONS! -jar "!LAUNCHER!" -data "!PLUMBLINE_WORKSPACE!" !ARGUMENTS!
