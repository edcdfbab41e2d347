# shellcheck shell=bash disable=SC2154
# The Linux part of packaging/test: the .deb and the portable archive, as a new user with no Java on the PATH.

user=plumbline-test
[ "$(id -u)" -eq 0 ] || fail 'Run this as root.'
[ -n "${DISPLAY:-}" ] || fail "The window needs a display, as in: xvfb-run -s '-ac -screen 0 1440x900x24' packaging/test"
! dpkg-query -W plumbline >/dev/null 2>&1 || fail 'Plumbline is installed already, and this would remove it.'

chmod -R a+rX "$scratch"
useradd --create-home --home-dir "$scratch/home" $user
trap 'userdel $user; dpkg --purge plumbline >/dev/null 2>&1; rm -rf "$scratch"' EXIT
install -d -o $user "$scratch/tmp"

as_user() {
  (cd "$scratch/home" && runuser -u $user -- env -i HOME="$scratch/home" PATH="$scratch/bin" DISPLAY="$DISPLAY" \
    PLUMBLINE_JAVA_OPTIONS="-Djava.io.tmpdir=$scratch/tmp" "$@")
}

# try NAME COMMAND
try() {
  echo "== $1"
  as_user mkdir "$1"
  as_user env -C "$1" "$scratch/smoke" "$2" "$scratch/fixtures"
  [ ! -f "$scratch/home/$1/window.png" ] || cp "$scratch/home/$1/window.png" "target/installer-work/$1.png"
  local strays
  strays=$(
    # The run with no home folder keeps its font cache here.
    find "$scratch/tmp" -mindepth 1 ! -name .pdfbox.cache
    find "$scratch/home" -maxdepth 1 -name '.*' ! -name .config ! -name .cache ! -name .local ! -name '.bash*' ! -name .profile
  )
  [ -z "$strays" ] || fail "Files were left outside the usual folders: $strays"
}

DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$out"/*.deb >/dev/null
mkdir "$scratch/bin"
find /usr/bin/ -mindepth 1 -maxdepth 1 ! -name 'java*' -exec ln -s -t "$scratch/bin" {} +
! as_user bash -c 'command -v java' || fail 'Java is on the PATH.'
try deb plumbline
grep -q 'x-plumbline-project:\*.plumbline' /usr/share/mime/globs2 || fail 'The file type is not registered.'
as_user env PLUMBLINE_JAVA_OPTIONS=-Xshare:on plumbline --version >/dev/null || fail 'The class archive is not used.'

dpkg --remove plumbline >/dev/null
left=$(find /opt /usr/bin /usr/share/{applications,doc,icons,mime} /var/lib/dpkg/info -iname '*plumbline*')
[ -z "$left" ] || fail "Removing the package left: $left"
echo 'ok: removing the package leaves nothing'

cp "$out"/*.tar.gz "$scratch/portable.tar.gz"
as_user mkdir 'my apps'
as_user tar -xzf "$scratch/portable.tar.gz" -C 'my apps'
try portable "$scratch/home/my apps/Plumbline/plumbline"
as_user "$scratch/home/my apps/Plumbline/bin/Plumbline" check portable/draft.docx --source portable/source.pdf |
  grep Contradicted || fail 'The native launcher does not run.'
