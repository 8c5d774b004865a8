@echo off
rem Starts the workbench. Files named as arguments are opened.
setlocal
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
for %%J in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%J"
start "" "%JAVA%" -XX:MaxRAMPercentage=75 %PLUMBLINE_JAVA_OPTIONS% -jar "%LAUNCHER%" -data @user.home/.plumbline/workspace %*
