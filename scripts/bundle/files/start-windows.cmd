@echo off
title Fototeca
rem Explorer runs a file inside a zip without unpacking the rest.
if not exist "%~dp0program\node.exe" goto packed
"%~dp0program\node.exe" "%~dp0program\dist\cli\main.js" launch %*
if errorlevel 1 pause
exit /b

:packed
echo Unpack the zip first: right-click it, choose Extract All, and start Fototeca in the new folder.
pause
