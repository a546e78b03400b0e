# shellcheck shell=bash
# Part of ./lacuna: the system packages that its commands need, by their Debian names.

build_packages=(openjdk-17-jdk-headless maven)
workbench_packages=(libgtk-3-0 fonts-dejavu-core adwaita-icon-theme)
test_packages=(xvfb xauth)

# Looks for what a package provides, not for its name, so that other systems and other sources pass too.
has_package() {
  case $1 in
    openjdk-17-jdk-headless) command -v "${java}c" ;;
    maven) command -v mvn ;;
    *) [[ $OSTYPE != linux* ]] || has_linux_package "$1" ;;
  esac >/dev/null 2>&1
}

has_linux_package() {
  case $1 in
    libgtk-3-0) [[ $(PATH=$PATH:/sbin ldconfig -p) == *libgtk-3.so.0* ]] ;;
    fonts-dejavu-core) [[ -n $(find /usr/share/fonts -name '*.[ot]tf' -print -quit) ]] ;;
    adwaita-icon-theme) [[ -n $(find /usr/share/icons -name index.theme ! -path '*/hicolor/*' -print -quit) ]] ;;
    xvfb) command -v xvfb-run ;;
    xauth) command -v xauth ;;
  esac
}

# require_packages PACKAGE...: installs the missing ones if it can, and otherwise names them and stops.
require_packages() {
  local package missing=()
  for package; do
    has_package "$package" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if ((EUID == 0)) && command -v apt-get >/dev/null; then
    echo "lacuna: installing ${missing[*]}..." >&2
    apt-get -qq update >&2 || echo 'lacuna: trying the package lists that are already here.' >&2
    DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends "${missing[@]}" </dev/null >&2 && return
  fi
  fail "these system packages are missing: ${missing[*]}" \
    "On Debian or Ubuntu, run: sudo apt-get install --no-install-recommends ${missing[*]}"
}
