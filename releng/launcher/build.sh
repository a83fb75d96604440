# Builds one part for the launcher. Sourced by checkout.sh, in a subshell whose output is standard error.
# shellcheck shell=sh disable=SC2154

# One build at a time. The lock names its process, so that a killed build blocks nobody.
take_lock() {
	waiting=
	until (set -C && echo $$ >.build/lock) 2>/dev/null; do
		sleep 1
		owner=$(cat .build/lock 2>/dev/null) || continue
		if kill -0 "$owner" 2>/dev/null || [ -d "/proc/${owner:-none}" ]; then
			[ -n "$waiting" ] || echo "haulberg: waiting for another build (process $owner)"
			waiting=yes
		else
			rm -f .build/lock
		fi
	done
	trap 'rm -f .build/lock' EXIT
	trap 'exit 1' INT TERM HUP
}

fingerprint() {
	sources "$1" -type f | LC_ALL=C sort | tr '\n' '\0' | xargs -0 cksum | cksum
}

# Runs Maven for MODULE, and shows each module's name as it begins, or the errors.
# The solvers name the test kit in build.properties, which -am does not follow.
run_maven() {
	rm -f .build/succeeded
	{
		MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}" \
			./mvnw -B -Dquick -pl "$1,bundles/org.haulberg.solver.testkit" -am clean package 2>&1 && : >.build/succeeded
	} | tee .build/build.log | while IFS= read -r line; do
		case $line in
		'[INFO] Building '*/*']')
			name=${line#* Building }
			name=${name#\[*\] }
			echo "  ${line##* } ${name%% [0-9]*}"
			;;
		esac
	done
	[ -f .build/succeeded ] && return
	grep '^\[ERROR\]' .build/build.log | head -n 30 | grep . || tail -n 30 .build/build.log
	echo "haulberg: the build failed. Its log is $home/.build/build.log"
	return 1
}

install_part() {
	rm -rf ".build/$1" && cp -R "$2" ".build/$1.new" && mv ".build/$1.new" ".build/$1"
}

is_built_from() {
	[ -d ".build/$1" ] && [ "$2" = "$(cat ".build/$1.stamp" 2>/dev/null)" ]
}

build() {
	cd "$home" || return
	mkdir -p .build 2>/dev/null && [ -w .build ] || {
		is_built_from "$1" "$(fingerprint "$1")" && return
		echo "haulberg: this checkout needs building, but $home is read-only."
		return 1
	}
	take_lock
	# The stamp is taken before the sources are read, so that an edit during the build makes it stale.
	: >".build/$1.next"
	current=$(fingerprint "$1")
	if ! is_built_from "$1" "$current"; then
		. releng/launcher/tools.sh
		need_build_tools || return
		rm -rf ".build/$1.stamp" ".build/$1.new"
		if [ "$1" = command ]; then
			echo "haulberg: building the command line (the first build downloads its libraries)"
			run_maven features/org.haulberg.core.feature || return
			install_part "$1" features/org.haulberg.core.feature/target/lib || return
		else
			echo "haulberg: building the workbench (the first build downloads its libraries)"
			run_maven releng/org.haulberg.product || return
			plugins=$(find releng/org.haulberg.product/target/products/haulberg -type d -name plugins -prune)
			install_part "$1" "${plugins%/plugins}" || return
		fi
	fi
	echo "$current" >".build/$1.stamp"
	touch -r ".build/$1.next" ".build/$1.stamp"
}
