# Installs missing system packages through apt, or says what to install. Sourced.
# shellcheck shell=sh

# install_packages WHAT PACKAGE...: WHAT describes the Debian packages to users of other systems.
install_packages() {
	what=$1
	shift
	as_root=
	[ "$(id -u)" = 0 ] || as_root=sudo
	if ! command -v apt-get >/dev/null || ! command -v "${as_root:-env}" >/dev/null; then
		echo "Please install $what (on Debian and Ubuntu: apt-get install $*)." >&2
		return 1
	fi
	echo "Installing $* through apt" >&2
	$as_root apt-get -qq update >&2 || echo "Going on with the package lists at hand" >&2
	$as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -y -o DPkg::Lock::Timeout=300 install --no-install-recommends "$@" >&2
}

need_build_tools() {
	javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
	command -v "$javac" >/dev/null || install_packages "a JDK, 17 or later" default-jdk || return
	release=$("$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
	if [ "${release:-0}" -lt 17 ]; then
		echo "Please install a JDK, 17 or later, and set JAVA_HOME to it." >&2
		return 1
	fi
	command -v mvn >/dev/null || install_packages Maven maven
}
