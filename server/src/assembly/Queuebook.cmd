@echo off
rem A double click opens Queuebook's page. With arguments this is the same as bin\queuebook.cmd.
setlocal DisableDelayedExpansion
if not exist "%~dp0bin\queuebook.cmd" goto not_unpacked
if "%~1"=="" goto page
"%~dp0bin\queuebook.cmd" %*

:page
title Queuebook
echo Starting Queuebook. The first time, this takes a little longer.
rem Call reads percent signs twice, so the folder's name is passed in a variable.
set "QB_LAUNCHER=%~dp0bin\queuebook.cmd"
call "%%QB_LAUNCHER%%" serve --open
if not errorlevel 1 exit /b 0
pause
exit /b 2

:not_unpacked
echo Unpack the whole zip first: right-click it and choose Extract All. Then start Queuebook from the new folder.
pause
exit /b 2
