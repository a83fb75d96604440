@echo off
rem Opens the workbench (no argument, or a file) or runs a command. See docs\commands.md.
setlocal
set "here=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if not defined HAULBERG_DROPINS set "HAULBERG_DROPINS=%here%dropins"
"%java%" -version >nul 2>&1
if errorlevel 1 (
	echo haulberg: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
	exit /b 2
)

if "%~1"=="" goto workbench
if not exist "%~1" goto command
rem A command wins over a file of the same name.
"%java%" -cp "%here%lib\*" org.haulberg.cli.Main help "%~1" >nul 2>&1
if errorlevel 1 goto workbench

:command
rem Haulberg writes UTF-8. The code page belongs to the console, so it is put back.
for /f "tokens=2 delims=:." %%c in ('chcp ^<nul') do set "codepage=%%c"
chcp 65001 <nul >nul
"%java%" -Djava.awt.headless=true "-Dhaulberg.home=%~dp0." %HAULBERG_OPTS% -cp "%here%lib\*;%HAULBERG_DROPINS%\*" org.haulberg.cli.Main %*
set "status=%errorlevel%"
if defined codepage chcp %codepage% <nul >nul
exit /b %status%

:workbench
rem Equinox takes the paths of its bundles for URLs, so from a folder with # or a percent sign it starts a copy.
set here | findstr /l "# %%" >nul
if errorlevel 1 goto start
set "copy=%LOCALAPPDATA%\haulberg\workbench\"
robocopy "%here%plugins" "%copy%plugins" /mir >nul
robocopy "%here%configuration" "%copy%configuration" /e >nul
robocopy "%HAULBERG_DROPINS%" "%copy%dropins" /mir >nul
set "here=%copy%"
set "HAULBERG_DROPINS=%copy%dropins"

:start
set "bundles=org.eclipse.equinox.simpleconfigurator@1:start"
for %%j in ("%HAULBERG_DROPINS%\*.jar") do call set "bundles=%%bundles%%,reference:file:%%~fj@4:start"
for %%j in ("%here%plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~fj"
"%java%" "-Dosgi.bundles=%bundles%" -Dosgi.checkConfiguration=true "-Dhaulberg.home=%~dp0." "-Dhaulberg.dropins=%HAULBERG_DROPINS%\." %HAULBERG_OPTS% -jar "%equinox%" -data @noDefault %*
exit /b %errorlevel%
