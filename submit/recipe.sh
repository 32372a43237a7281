# What the cluster recipes share: their usage text, spark-submit and the jar. Sourced, not run.
# They need no flag for the vector module, since the job asks for it on its executors.
# shellcheck shell=sh disable=SC2034
if [ $# -lt 3 ]; then
  sed -n '2,/^set /s/^# //p' "$0" >&2
  exit 2
fi
spark_submit=${SPARK_HOME:+$SPARK_HOME/bin/}spark-submit
root=$(CDPATH='' cd "$(dirname "$0")/.." && pwd)
jar=$root/lib/episweep.jar
[ -f "$jar" ] || jar=$root/sweep-job/target/episweep.jar
jar=${EPISWEEP_JAR:-$jar}
