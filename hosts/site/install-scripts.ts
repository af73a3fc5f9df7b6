/** Where Microsoft's own tool, office-addin-dev-settings, registers an add-in for one user. */
export const REGISTRY_KEY = String.raw`HKCU\SOFTWARE\Microsoft\Office\16.0\Wef\Developer`;
export const WEF_FOLDER = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

const INSTALLED = "Spindlesheet is installed. Restart Excel, then choose it under Home, Add-ins.";
const REMOVED = "Spindlesheet is removed. Restart Excel.";
const NO_MANIFEST = "Spindlesheet was not installed. Check that the site opens in your browser.";

const BATCH_START = String.raw`setlocal DisableDelayedExpansion
set "folder=%LOCALAPPDATA%\Spindlesheet"
set "beside=%~dp0manifest.xml"
rem A program is first sought in the current folder, which must not be that of the downloads.
cd /d "%SystemRoot%\System32"`;

const quotedForShell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** A batch file expands % even between quotes, and has no way to escape a quote there. */
const quotedForBatch = (url: string): string => `"${url.replaceAll('"', "%22").replaceAll("%", "%%")}"`;

/** cmd.exe can miss a label in a file whose lines end without a carriage return. */
const batchFile = (text: string): string => text.replaceAll("\n", "\r\n");

/**
 * The scripts that install and remove the add-in for one user, by file name.
 * A download replaces the installed manifest only if it holds our id, as a host may answer with a sign-in page.
 */
export function installScripts(address: string, id: string): Record<string, string> {
  const url = `${address}/manifest.xml`;
  const curl = "--fail --silent --show-error --location --globoff";
  return {
    "install-windows.cmd": batchFile(String.raw`@echo off
rem Installs Spindlesheet for this user: it saves the manifest and sets one registry value.
${BATCH_START}
if not exist "%folder%" mkdir "%folder%"
curl.exe ${curl} --output "%folder%\download.xml" ${quotedForBatch(url)}
if not errorlevel 1 goto check
rem curl does not know an office's proxy, but the browser does.
if not exist "%beside%" goto noManifest
echo The download failed, so the manifest.xml beside this script is used.
copy /y "%beside%" "%folder%\download.xml" >nul

:check
find "${id}" "%folder%\download.xml" >nul
if errorlevel 1 goto noManifest
move /y "%folder%\download.xml" "%folder%\manifest.xml" >nul
if errorlevel 1 goto refused
reg add "${REGISTRY_KEY}" /v ${id} /t REG_SZ /d "%folder%\manifest.xml" /f >nul
if errorlevel 1 goto refused
echo ${INSTALLED}
pause
exit /b 0

:noManifest
echo ${NO_MANIFEST}
echo If it does, download manifest.xml there, put it beside this script and run the script again.
goto failed

:refused
echo Spindlesheet was not installed, because Windows refused the change. Ask your administrator.

:failed
if exist "%folder%\download.xml" del "%folder%\download.xml"
pause
exit /b 1
`),
    "remove-windows.cmd": batchFile(String.raw`@echo off
rem Removes Spindlesheet for this user. Workbooks are not touched.
${BATCH_START}
reg delete "${REGISTRY_KEY}" /v ${id} /f >nul
if errorlevel 1 goto failed
del "%folder%\manifest.xml" 2>nul
rmdir "%folder%" 2>nul
echo ${REMOVED}
pause
exit /b 0

:failed
echo Nothing was removed. Spindlesheet may not be installed for this user.
pause
exit /b 1
`),
    "install-mac.sh": `#!/bin/sh
# Installs Spindlesheet for this user: it saves the manifest in Excel's wef folder.
set -eu
folder="$HOME/${WEF_FOLDER}"
if ! manifest=$(curl ${curl} ${quotedForShell(url)}) ||
  ! printf '%s' "$manifest" | grep -q '<Id>${id}</Id>'; then
  echo "${NO_MANIFEST}" >&2
  exit 1
fi
mkdir -p "$folder"
printf '%s\\n' "$manifest" >"$folder/${id}.manifest.xml"
echo "${INSTALLED}"
`,
    "remove-mac.sh": `#!/bin/sh
# Removes Spindlesheet for this user. Workbooks are not touched.
set -eu
rm -f "$HOME/${WEF_FOLDER}/${id}.manifest.xml"
echo "${REMOVED}"
`,
  };
}
