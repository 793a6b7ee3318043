@echo off
rem Starts the command line, or with `ide` the workbench.
setlocal
set "lateral_home=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set options=-XX:MaxRAMPercentage=75 -XX:+UseCompressedOops %LATERAL_JAVA_OPTIONS%
if defined JAVA_HOME (if not exist "%java%.exe" goto no_java) else (where /q java || goto no_java)
if "%~1"=="ide" goto workbench

"%java%" %options% -jar "%lateral_home%lib\lateral.jar" %*
exit /b %errorlevel%

:workbench
set open=
:next_path
shift
if "%~1"=="" goto start
if not exist "%~1" goto no_file
set open=%open% -open "%~f1"
goto next_path

:start
if not defined LATERAL_WORKSPACE set "LATERAL_WORKSPACE=%USERPROFILE%\lateral-workspace"
for %%j in ("%lateral_home%plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
rem Eclipse writes its caches into the configuration folder, so each build has one outside the installation.
for %%j in ("%lateral_home%plugins\lateral.branding_*.jar") do set "configuration=%LOCALAPPDATA%\lateral\%%~nj"
:restart
"%java%" --enable-native-access=ALL-UNNAMED "-Dosgi.sharedConfiguration.area=%lateral_home%configuration" %options% ^
  -jar "%launcher%" -configuration "%configuration%" -data "%LATERAL_WORKSPACE%" %open%
if %errorlevel%==23 goto restart
exit /b %errorlevel%

:no_file
echo lateral: there is no file or folder %1 1>&2
exit /b 2

:no_java
echo lateral: Java was not found. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 4
