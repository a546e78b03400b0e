# shellcheck shell=bash
# Part of ./lacuna: runs Maven when a module is older than its sources.

# is_current STAMP FOLDER...: has nothing that the build reads in these folders changed since STAMP?
# Folders under src count too, because deleting a file leaves no other trace.
is_current() {
  [[ -f $1 && -z $(cd "$root" && find pom.xml "${@:2}" -name target -prune -o \
    \( -type f -o -path '*/src/*' \) -newer "$1" -print -quit) ]]
}

# build MODULE DESCRIPTION FOLDER...: packages MODULE unless it is current. Writes nothing to standard output.
build() {
  local module=$1 description=$2 stamp=$root/$1/target/built
  shift 2
  is_current "$stamp" "$@" && return
  require_packages "${build_packages[@]}"
  mkdir -p "$state" || fail "cannot build $description: $root is not writable."
  (
    # Two builds at once would write the same files. The second waits, and finds the work done.
    if command -v flock >/dev/null; then flock 9; fi
    is_current "$stamp" "$@" && exit
    echo "lacuna: building $description..." >&2
    rm -f "$stamp"
    # The stamp bears the time of the start, so that a file edited meanwhile is built next time.
    touch "$state/started"
    cd "$root"
    if ! mvn --batch-mode --quiet --projects "$module" --also-make package </dev/null >"$state/build.log" 2>&1 9>&-; then
      tail -n 40 "$state/build.log" >&2
      fail "the build failed. Its whole output is in $state/build.log"
    fi
    mv "$state/started" "$stamp"
  ) 9>"$state/build.lock" || exit 2
}

cli=$root/plugins/dev.lacuna.cli/target
# shellcheck source=releng/archive/bin/java-options
source "$root/releng/archive/bin/java-options"
read -r -a java_options <<<"$lacuna_java_options"

# Builds the command line, and records the classes that a check loads, which later runs map rather than read.
build_command_line() {
  build plugins/dev.lacuna.cli 'the command line' plugins
  [[ $cli/start.jsa -nt $cli/start.jar || ! -w $cli ]] && return
  # The check finds the examples' gaps, and so fails. An empty archive stands for a Java that cannot write one.
  {
    "$java" "${java_options[@]}" "-XX:DumpLoadedClassList=$cli/start.$$.classes" -jar "$cli/start.jar" \
      check --json "$root"/examples/{lists,numbers,queues}.lac || true
    "$java" -Xshare:dump "-XX:SharedClassListFile=$cli/start.$$.classes" "-XX:SharedArchiveFile=$cli/start.$$.jsa" \
      -cp "$cli/start.jar" || true
  } </dev/null >/dev/null 2>&1
  rm -f "$cli/start.$$.classes"
  touch "$cli/start.$$.jsa"
  mv -f "$cli/start.$$.jsa" "$cli/start.jsa"
}
