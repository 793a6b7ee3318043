@echo off
rem Starts the command line, or with `ide` the workbench.
rem Java reads \" as a quote inside an argument, so a path that ends in a backslash gets a dot after it.
setlocal DisableDelayedExpansion
set "lateral_home=%~dp0"
set options=-XX:MaxRAMPercentage=75 -XX:+UseCompressedOops %LATERAL_JAVA_OPTIONS%

set java=
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME goto check_java
set "java=%JAVA_HOME:"=%\bin\java.exe"
:check_java
if not defined java goto no_java
if not exist "%java%" goto no_java
set version=17
for /f "tokens=2,3" %%a in ('call "%java%" -version 2^>^&1') do if "%%a"=="version" set "version=%%~b"
for /f "delims=.-+" %%v in ("%version%") do if %%v lss 17 goto old_java
if "%~1"=="ide" goto workbench

rem Most commands end within seconds, and Java's compilers would spend those on start-up code.
set options=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=50 -XX:C1MaxInlineSize=10 %options%
set options=-XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=2000000 %options%
set options=-XX:FreqInlineSize=150 -XX:InlineSmallCode=1000 -XX:LoopMaxUnroll=4 %options%

rem Lateral writes UTF-8, so the console is switched to it for the time. chcp would read the input that is meant for Java.
set code_page=
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "code_page=%%p"
if defined code_page chcp 65001 >nul <nul
rem The arguments stay one text, since cmd would split them at commas and equals signs. The x keeps the blank before it.
set arguments=%* x
set arguments=%arguments:\" =\." %
"%java%" %options% -jar "%lateral_home%lib\lateral.jar" %arguments:~0,-1%
set status=%errorlevel%
if defined code_page chcp %code_page% >nul <nul
exit /b %status%

:workbench
set open=
:next_path
shift
if "%~1"=="" goto start
if "%~1"=="--help" goto usage
if "%~1"=="-h" goto usage
if not exist "%~1" goto no_file
set "file=%~f1"
if "%file:~-1%"=="\" set "file=%file%."
set open=%open% -open "%file%"
goto next_path

:start
if not defined LATERAL_WORKSPACE set "LATERAL_WORKSPACE=%USERPROFILE%\lateral-workspace"
set "workspace=%LATERAL_WORKSPACE:"=%"
if "%workspace:~-1%"=="\" set "workspace=%workspace%."
for /f %%j in ('dir /b "%lateral_home%plugins\org.eclipse.equinox.launcher_*.jar"') do set "launcher=%lateral_home%plugins\%%j"
rem Eclipse writes its caches into the configuration folder, so each build has one outside the installation.
for /f %%j in ('dir /b "%lateral_home%plugins\lateral.branding_*.jar"') do set "configuration=%LOCALAPPDATA%\lateral\%%~nj"
:restart
"%java%" --enable-native-access=ALL-UNNAMED "-Dosgi.sharedConfiguration.area=%lateral_home%configuration" %options% ^
  -jar "%launcher%" -configuration "%configuration%" -data "%workspace%" %open%
if %errorlevel%==23 goto restart
exit /b %errorlevel%

:usage
echo Usage: lateral ide [FILE or FOLDER]...
echo Opens the workbench.
exit /b 0

:no_file
echo lateral: there is no file or folder %1 1>&2
exit /b 2

:no_java
echo lateral: Java was not found. Install Java 17 or newer, or point JAVA_HOME at it. 1>&2
exit /b 4

:old_java
echo lateral: Java 17 or newer is needed, and "%java%" is older. Point JAVA_HOME at a newer one. 1>&2
exit /b 4
