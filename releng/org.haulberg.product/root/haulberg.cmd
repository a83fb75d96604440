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
"%java%" -Djava.awt.headless=true %HAULBERG_OPTS% -cp "%here%lib\*;%HAULBERG_DROPINS%\*" org.haulberg.cli.Main %*
exit /b %errorlevel%

:workbench
set "bundles=org.eclipse.equinox.simpleconfigurator@1:start"
for %%j in ("%HAULBERG_DROPINS%\*.jar") do call set "bundles=%%bundles%%,reference:file:%%~fj@4:start"
for %%j in ("%here%plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~fj"
"%java%" "-Dosgi.bundles=%bundles%" -Dosgi.checkConfiguration=true %HAULBERG_OPTS% -jar "%equinox%" -data @noDefault %*
exit /b %errorlevel%
