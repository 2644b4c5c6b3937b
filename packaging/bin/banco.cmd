@echo off
rem The command line of the installed app, whose runtime serves as Node.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Banco.exe" "%~dp0..\app\bin\banco.cjs" %*
exit /b %errorlevel%
