#!/usr/bin/env bash
# Trains NAME.fast.json into the current directory. usage: [NAME...]
# With GUIDED=N, N more iterations make NAME.guided.json from it. Ship a policy only if it beats the one before it.
set -euo pipefail

# The epochs of imitation, the iterations and the particles. Few particles make training cheap; sensors with many
# aliases need more.
declare -A effort=(
    [source]="7 4 300" [lorentzian]="7 1 300" [pi-pulse]="7 1 400" [multipass-phase]="6 16 400" [t1]="3 1 250"
    [pure-state]="4 1 250" [nv-lab]="7 1 500" [transmon-lab]="6 1 400" [odmr]="7 1 300" [rabi]="6 4 300"
    [relaxation]="3 1 250"
)
(($# > 0)) || set -- "${!effort[@]}"
for name in "$@"; do
    read -r epochs iterations particles <<<"${effort[$name]:-10 10 600}"
    train=(larmor-cli train "$name" --particles "$particles" --learner native)
    "${train[@]}" --epochs "$epochs" --iterations "$iterations" --out "$name.fast.json"
    [[ -z ${GUIDED:-} ]] ||
        "${train[@]}" --policy guided --start-from "$name.fast.json" --iterations "$GUIDED" --out "$name.guided.json"
done
