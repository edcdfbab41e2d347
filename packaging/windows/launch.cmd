@echo off
rem Sets PL_OPTIONS for the program in PL_APP, both from a checkout and once installed. %1 is the first argument.
set PL_OPTIONS="@%PL_APP%\java.options" "-Dplumbline.app=%PL_APP%" "-Djava.library.path=%PL_APP%\native"
set PL_OPTIONS=%PL_OPTIONS% "-Dplumbline.samples=%PL_SAMPLES%" "-XX:SharedArchiveFile=%PL_APP%\classes.jsa"

rem The optimising compiler would compete with the window for the processor.
set "PL_COMPILER="
if "%~1"=="" set "PL_COMPILER=-XX:TieredStopAtLevel=1"
if "%~1"=="open" set "PL_COMPILER=-XX:TieredStopAtLevel=1"
if /i "%~x1"==".plumbline" set "PL_COMPILER=-XX:TieredStopAtLevel=1"
set PL_OPTIONS=%PL_OPTIONS% %PL_COMPILER% %PLUMBLINE_JAVA_OPTIONS% -cp "%PL_APP%\start.jar"

rem Plumbline writes UTF-8. The caller puts PL_PAGE back. Without "<nul", chcp would swallow standard input.
set "PL_PAGE=65001"
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PL_PAGE=%%p"
chcp 65001 <nul >nul 2>&1
exit /b 0
