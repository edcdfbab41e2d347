# shellcheck shell=bash disable=SC2154
# The Windows part of packaging/test.

installed=$(cygpath -u "$LOCALAPPDATA")/Programs/Plumbline
msi=$(cygpath -w "$out"/*.msi)
trap 'rm -rf "$scratch"' EXIT

on_path() {
  reg query 'HKCU\Environment' //v PATH | grep -qi 'Plumbline.bin'
}

msiexec //i "$msi" //qn
on_path || fail 'The command is not on the PATH.'
reg query 'HKCU\Software\Classes\.plumbline' >/dev/null || fail 'The file type is not registered.'
smoke "$installed/bin/plumbline.cmd"
"$installed/Plumbline.exe" --version | grep '^Plumbline' || fail 'The native launcher does not run.'

msiexec //x "$msi" //qn
[ ! -e "$installed" ] || fail "Removing the program left $installed."
! on_path || fail 'Removing the program left it on the PATH.'
