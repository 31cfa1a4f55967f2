#!/usr/bin/env bash
# Trains NAME.fast.json and NAME.guided.json into the current directory. usage: [NAME...]
set -euo pipefail

# Iterations and particles. Few particles make training cheap; sensors with many aliases need more.
declare -A effort=(
    [source]="5 500" [lorentzian]="8 500" [pi-pulse]="8 500" [multipass-phase]="10 500" [t1]="3 250"
    [pure-state]="3 250" [hyperfine-pair]="8 1000" [nv-lab]="8 1000" [transmon-lab]="6 1000" [odmr]="5 500"
    [rabi]="3 250" [relaxation]="3 250"
)
(($# > 0)) || set -- "${!effort[@]}"
for name in "$@"; do
    read -r iterations particles <<<"${effort[$name]}"
    larmor-cli train "$name" --method cem --iterations "$iterations" --particles "$particles" --out "$name.fast.json"
    larmor-cli train "$name" --method cem --iterations 1 --particles "$particles" --policy guided \
        --start-from "$name.fast.json" --out "$name.guided.json"
done
