# The product checks of Spark, on a real master and two workers. Sourced by check-product, after it has dropped a
# solver into $product. The expected files are those of the same study on this machine's own threads.
# shellcheck shell=sh disable=SC2154,SC1091

# Short tasks let a kill fall in the middle of so quick a study. The quick compiler halves Spark's start.
join_cluster() {
	. cluster/env
	export JAVA_TOOL_OPTIONS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
	export SPARK_SUBMIT_OPTS="-Dspark.haulberg.batch=200ms -Dspark.haulberg.wait=5min"
}

runs_in() {
	cat "$1/runs.log" 2>/dev/null | grep -c "$(printf '\t')" || :
}

# await SECONDS CONDITION: fails if the condition, which is evaluated again and again, does not come true in time.
await() (
	set +x
	end=$(($(date +%s) + $1))
	until eval "$2"; do
		[ "$(date +%s)" -lt $end ] || exit 1
		sleep 0.1
	done
)

has_ended() {
	! grep -qs . "/proc/$1/cmdline"
}

children_of() {
	pgrep -P "$1" || :
}

# start_draws FOLDER RUNS: starts the study on the cluster as $study, and returns when so many runs are in its log.
start_draws() {
	"$product/haulberg" study draws.study --spark "$MASTER" --out "$1" >"$1.out" &
	study=$!
	await 400 "[ \$(runs_in $1) -ge $2 ] || has_ended $study"
}

# Sorted, the logs show that no run is missing or counted twice.
same_results() {
	diff -r -x runs.log -x spark.log "$1" "$2"
	sort "$1/runs.log" >sorted.log
	sort "$2/runs.log" | cmp - sorted.log
}

# The addresses on which these processes listen, in the kernel's hexadecimal.
listening_addresses() {
	for pid; do ls -l "/proc/$pid/fd"; done | sed -n 's/.*socket:\[\([0-9]*\)\]/\1/p' >sockets
	cat /proc/net/tcp /proc/net/tcp6 2>/dev/null |
		awk 'NR == FNR { ours[$1]; next } $4 == "0A" && $10 in ours { print $2 }' sockets -
}

a_spark_cluster_starts() {
	"$checkout/releng/spark/cluster" start cluster
	cp "$example" baseline.freight
	sed 's/draws: 1000/draws: 2000/; s/^scenario: .*/scenario: baseline.freight/' \
		"$product/examples/studies/table-2-draws.study" >draws.study
	"$product/haulberg" study draws.study --out here >here.out
	[ "$(runs_in here)" = 2001 ]
}

spark_gives_the_local_results_on_loopback_only() {
	join_cluster
	start_draws there 1
	# shellcheck disable=SC2046
	listening_addresses $(for pid in $study $(cat cluster/*.pid); do echo "$pid" && children_of "$pid"; done) >addresses
	wait $study
	grep 0100007F: addresses
	exits_with 1 grep -v 0100007F: addresses
	same_results here there
	grep -q 'Registered executor' there/spark.log
	sed -n 's/^spark.authenticate.secret //p' cluster/conf/spark-defaults.conf >secret
	exits_with 1 grep -rqFf secret there there.out
}

a_study_whose_driver_was_killed_resumes_on_spark_and_here() {
	join_cluster
	start_draws killed 1000
	driver=$(children_of $study)
	kill -s KILL $study
	await 60 "has_ended $driver"
	[ "$(runs_in killed)" -lt 2001 ]
	cp -R killed killed-here
	"$product/haulberg" study draws.study --spark "$MASTER" --out killed 2>err
	grep Resuming err
	same_results here killed
	"$product/haulberg" study draws.study --out killed-here
	same_results here killed-here
}

the_jar_for_spark_submit_resumes_a_study_with_a_dropped_in_solver() {
	join_cluster
	set -- monte-carlo baseline.freight --draw 'markets.potential_demand=normal(1,0.1)' --solver equal-share
	"$product/haulberg" "$@" --draws 8 --out shares-here
	"$product/haulberg" "$@" --draws 3 --out shares
	HAULBERG_DROPINS=$product/dropins "$checkout/releng/spark/spark-class" org.apache.spark.deploy.SparkSubmit \
		--master "$MASTER" "$checkout"/releng/org.haulberg.product/target/haulberg-*-spark.jar "$@" --draws 8 --out shares
	grep -q 'Registered executor' shares/spark.log
	grep -q feasible shares/draws.csv
	same_results shares-here shares
}

# refused TEXT: the study fails on Spark with this in its message and no stack trace, and its log stays as it was.
refused() {
	cp there/runs.log before.log
	exits_with 1 "$product/haulberg" study draws.study --spark "$MASTER" --out there --restart 2>err
	cat err
	grep -qF "$1" err
	exits_with 1 grep -q '^[[:space:]]*at ' err
	cmp before.log there/runs.log
}

executors_that_fit_on_no_worker_are_told() {
	join_cluster
	SPARK_SUBMIT_OPTS="-Dspark.executor.memory=64g -Dspark.haulberg.wait=1s"
	refused '64g of free memory (spark.executor.memory)'
}

a_killed_worker_costs_no_run() {
	join_cluster
	start_draws lost 1000
	worker=$(cat cluster/worker-1.pid)
	# shellcheck disable=SC2046
	kill -s KILL "$worker" $(children_of "$worker")
	wait $study
	grep -q 'Lost executor' lost/spark.log
	same_results here lost
}

a_stopped_cluster_and_the_wrong_spark_are_told() {
	join_cluster
	daemons=$(cat cluster/*.pid)
	"$checkout/releng/spark/cluster" stop cluster
	for pid in $daemons; do has_ended "$pid"; done
	refused "The master $MASTER cannot be reached"
	mkdir -p old-spark/jars
	: >old-spark/jars/spark-core_2.12-3.5.1.jar
	SPARK_HOME=$scratch/old-spark
	refused 'which is Spark 3.5.1'
	unset SPARK_HOME
	refused 'SPARK_HOME is not set'
}

check a_spark_cluster_starts
check spark_gives_the_local_results_on_loopback_only
check a_study_whose_driver_was_killed_resumes_on_spark_and_here
check the_jar_for_spark_submit_resumes_a_study_with_a_dropped_in_solver
check executors_that_fit_on_no_worker_are_told
check a_killed_worker_costs_no_run
check a_stopped_cluster_and_the_wrong_spark_are_told
