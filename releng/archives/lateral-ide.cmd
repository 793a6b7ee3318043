@echo off
rem The workbench, for a double-click.
call "%~dp0lateral.cmd" ide %* || pause
