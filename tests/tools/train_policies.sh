#!/usr/bin/env bash
# Trains NAME.fast.json into the current directory. usage: [NAME...]
# With GUIDED=N, N iterations make NAME.guided.json instead. Ship a policy only if it beats the one before it.
set -euo pipefail

# The epochs of imitation, the iterations and the particles. Few particles make training cheap; sensors with many
# aliases need more.
declare -A effort=(
    [source]="9 8 300" [lorentzian]="10 16 300" [pi-pulse]="10 16 400" [multipass-phase]="7 12 300" [t1]="4 1 250"
    [pure-state]="4 1 250" [nv-lab]="9 1 500" [transmon-lab]="8 1 400" [odmr]="9 1 300" [rabi]="7 4 300"
    [relaxation]="4 1 250" [hyperfine-pair]="10 1 500" [two-sources]="9 1 600" [field-tracking]="6 10 400"
)
(($# > 0)) || set -- "${!effort[@]}"
for name in "$@"; do
    read -r epochs iterations particles <<<"${effort[$name]:-10 10 600}"
    train=(larmor-cli train "$name" --particles "$particles" --threads 1)
    if [[ -z ${GUIDED:-} ]]; then
        "${train[@]}" --epochs "$epochs" --iterations "$iterations" --out "$name.fast.json"
    elif [[ $name == *-tracking ]]; then # its guided policy sets the tracking rule, and has no proposer
        "${train[@]}" --policy guided --iterations "$GUIDED" --out "$name.guided.json"
    else
        "${train[@]}" --policy guided --start-from "$name.fast.json" --iterations "$GUIDED" --out "$name.guided.json"
    fi
done
