# The launcher's part for a checkout: builds what is missing or stale into .build/. Sourced, with $home set.
# shellcheck shell=sh disable=SC2154,SC2034

# Lists the files that go into PART (command or workbench) and pass the further tests of find.
# The examples do not count, although the workbench holds copies: users edit and save them.
sources() (
	part=$1
	shift
	cd "$home" || exit
	if [ "$part" = command ]; then
		find pom.xml .mvn targetplatform releng/tools features/org.haulberg.core.feature bundles \
			\( -path 'bundles/org.haulberg.ui*' -o -path bundles/org.haulberg.sirius -o -path 'bundles/org.haulberg.tests*' \
			-o -name target -o -name src-gen -o -name lib -o -name test -o -name '.polyglot*' -o -name '*.tycho*' \) \
			-prune -o "$@" -print
	else
		find pom.xml .mvn targetplatform releng/org.haulberg.product features docs bundles \
			\( -path bundles/org.haulberg.ui/examples -o -path bundles/org.haulberg.ui/manual -o -path 'bundles/org.haulberg.tests*' \
			-o -name target -o -name src-gen -o -name lib -o -name test -o -name '.polyglot*' -o -name '*.tycho*' \) \
			-prune -o "$@" -print
	fi
)

# The quick test goes by time. A folder counts too, since deleting a file changes nothing else.
is_fresh() {
	[ -f "$home/.build/$1.stamp" ] && [ -d "$home/.build/$1" ] && [ -z "$(sources "$1" -newer ".build/$1.stamp")" ]
}

prepare() {
	is_fresh "$1" || (. "$home/releng/launcher/build.sh" && build "$1") >&2 </dev/null || exit 1
	lib=$home/.build/command product=$home/.build/workbench
}
