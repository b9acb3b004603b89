@echo off
rem Starts minph with the jars in lib\ and backends\. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "MINPH_JAVA=java.exe"
if defined JAVA_HOME set "MINPH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%MINPH_JAVA%" goto run
if defined JAVA_HOME goto missing
where /q java.exe && goto run

:missing
echo minph: Java is missing. Install version 17 or later, and put it on the PATH or in JAVA_HOME. 1>&2
exit /b 2

:run
"%MINPH_JAVA%" -XX:-UsePerfData -XX:+IgnoreUnrecognizedVMOptions -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%~dp0..\lib\*;%~dp0..\backends\*" org.minph.cli.Main %*
exit /b %ERRORLEVEL%
