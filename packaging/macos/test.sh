# shellcheck shell=bash disable=SC2154
# The macOS part of packaging/test: copies the program out of the disk image, as dragging it would.

bundle=$scratch/Applications/Plumbline.app
trap 'rm -rf "$scratch"' EXIT
hdiutil attach -nobrowse -readonly -mountpoint "$scratch/volume" "$out"/*.dmg
ditto "$scratch/volume/Plumbline.app" "$bundle"
hdiutil detach "$scratch/volume"
smoke "$bundle/Contents/app/plumbline"
"$bundle/Contents/MacOS/Plumbline" --version | grep '^Plumbline' || fail 'The native launcher does not run.'
codesign --verify --deep --strict "$bundle" || fail 'Running the program changed its bundle.'
