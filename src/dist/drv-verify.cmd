@echo off
rem Starts drv-verify with the Java of JAVA_HOME, or else of PATH. JAVA_OPTS is passed on.
setlocal
set "DRV_JAVA=java"
if defined JAVA_HOME set "DRV_JAVA=%JAVA_HOME%\bin\java"

rem Java warns about the vector module on every start, so only the commands that run a solver get it.
rem The quick ones end before the optimising compiler would pay off, and for verify it waits longer than usual.
set "DRV_TUNING="
for %%c in (run search verify) do if "%~1"=="%%c" set "DRV_TUNING=--add-modules=jdk.incubator.vector"
if "%~1"=="verify" set "DRV_TUNING=%DRV_TUNING% -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 -XX:Tier4CompileThreshold=150000"
for %%c in (exact init problems steps) do if "%~1"=="%%c" set "DRV_TUNING=-XX:TieredStopAtLevel=1"

rem Java refuses to start with two collectors, so ours gives way to the user's.
set "DRV_COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i /c:"^[A-Z_]*JAVA[A-Z_]*OPT[A-Z]*=.*-XX:+Use.*GC" >nul && set "DRV_COLLECTOR="

"%DRV_JAVA%" %DRV_TUNING% %DRV_COLLECTOR% -Xms32m %JAVA_OPTS% -jar "%~dp0..\lib\drv-verify.jar" %*
exit /b %ERRORLEVEL%
