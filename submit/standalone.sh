#!/bin/sh
# Runs a sweep on a standalone cluster.
#   standalone.sh spark://HOST:7077 SWEEP OUT [flags of spark-submit...]
# OUT must be on storage that every machine shares. With --deploy-mode cluster, so must SWEEP and
# the jar, which EPISWEEP_JAR can name. See docs/cluster.md.
set -eu
. "$(dirname "$0")/recipe.sh"
master=$1 sweep=$2 out=$3
shift 3

exec "$spark_submit" --master "$master" \
  --conf spark.standalone.submit.waitAppCompletion=true \
  "$@" "$jar" run "$sweep" --out "$out"
