#!/bin/sh
# Runs a sweep on Kubernetes, with the driver in a pod.
#   SPARK_IMAGE=IMAGE kubernetes.sh k8s://https://HOST:PORT s3a://SWEEP s3a://OUT [flags of spark-submit...]
# The image needs Java 17 or newer and the connector of the store. The jar is uploaded beside OUT.
# The service account must be allowed to create pods. See docs/cluster.md.
set -eu
. "$(dirname "$0")/recipe.sh"
master=$1 sweep=$2 out=$3
shift 3

exec "$spark_submit" --master "$master" --deploy-mode cluster \
  --conf "spark.kubernetes.container.image=${SPARK_IMAGE:?name a Spark image}" \
  --conf spark.kubernetes.authenticate.driver.serviceAccountName=spark \
  --conf "spark.kubernetes.file.upload.path=${out%/}-uploads" \
  --conf spark.executor.instances=4 --conf spark.executor.cores=4 --conf spark.executor.memory=4g \
  "$@" "$jar" run "$sweep" --out "$out"
