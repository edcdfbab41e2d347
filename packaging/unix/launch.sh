# shellcheck shell=bash
# How Plumbline is started on Linux and macOS, both from a checkout and once installed.

# 3 is "a check could not be completed", so a script never takes a missing tool for a failed gate.
fail() {
  printf 'plumbline: %s\n' "$1" >&2
  exit 3
}

# Java decodes arguments and file names by the locale, and the C locale has only ASCII.
if [[ $OSTYPE != darwin* && $(locale charmap 2>/dev/null) =~ ^(ANSI_X3.4-1968|US-ASCII|)$ ]]; then
  export LC_ALL=C.UTF-8
fi

opens_window() {
  [[ $# -eq 0 || ($# -eq 1 && $1 == *.plumbline) || ($1 == open && " $* " != *' --help '* && " $* " != *' -h '*) ]]
}

require_window() {
  [[ $OSTYPE == linux* ]] || return 0
  [ -n "${DISPLAY:-}" ] ||
    fail 'There is no display (DISPLAY is not set), so the window cannot open. Use "plumbline check FILE" instead, or see "plumbline --help".'
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  [[ -n ${LD_LIBRARY_PATH:-} || ($libraries == *libgtk-3.so.0* && $libraries == *libXtst.so.6*) ]] ||
    fail 'The window needs GTK 3. Install it (Debian and Ubuntu: sudo apt install libgtk-3-0 libxtst6).'
}

# On a short job the optimising compiler costs more time than it saves.
is_short_job() {
  local paths=() word
  for word in "$@"; do
    [[ $word != - && $word != /dev/* ]] || return 1
    [ ! -e "${word#--*=}" ] || paths+=("${word#--*=}")
  done
  [ "${#paths[@]}" -eq 0 ] || [ "$(du -skcH -- "${paths[@]}" 2>/dev/null | tail -n 1 | cut -f 1)" -lt 256 ]
}

# launch JAVA APP_FOLDER SAMPLES ARGUMENT...
launch() {
  local java=$1 app=$2 columns own
  local options=("@$app/java.options" -Dplumbline.app="$app" -Djava.library.path="$app/native" -Dplumbline.samples="$3")
  shift 3
  # The optimising compiler would compete for the processor with the window, and on two cores with any work.
  if opens_window "$@" || [ "$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 4)" -le 2 ] ||
    { [[ $1 =~ ^(check|extract|audit|-) ]] && is_short_job "$@"; }; then
    options+=(-XX:TieredStopAtLevel=1)
  fi
  [ ! -f "$app/classes.jsa" ] || options+=(-XX:SharedArchiveFile="$app/classes.jsa")
  # Java cannot tell which of its streams is a terminal, or how wide.
  if [[ -t 1 || -t 2 ]]; then
    columns=$(stty size 2>/dev/null </dev/tty | cut -d ' ' -f 2) || columns=
    [ ! -t 1 ] || options+=(-Dplumbline.stdout.columns="${columns:-0}")
    [ ! -t 2 ] || options+=(-Dplumbline.stderr.columns="${columns:-0}")
  fi
  read -r -a own <<<"${PLUMBLINE_JAVA_OPTIONS:-}"
  exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} -cp "$app/start.jar" app.plumbline.Main "$@"
}
