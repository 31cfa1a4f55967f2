#!/usr/bin/env bash
# Trains NAME.fast.json and NAME.guided.json into the current directory. usage: [NAME...]
set -euo pipefail

# The iterations of the fast policy, those of the guided one, and the particles. Few particles make training cheap;
# sensors with many aliases need more. The guided policy starts from the fast one, except where aliases make the
# fast one's training mostly noise.
declare -A effort=(
    [source]="30 10 400" [lorentzian]="8 14 400" [pi-pulse]="15 2 400" [multipass-phase]="20 30 500" [t1]="3 2 250"
    [pure-state]="6 4 250" [hyperfine-pair]="40 45 600" [nv-lab]="12 20 1000" [transmon-lab]="15 30 600"
    [odmr]="20 20 400" [rabi]="10 25 300" [relaxation]="3 2 250"
)
(($# > 0)) || set -- "${!effort[@]}"
for name in "$@"; do
    read -r fast guided particles <<<"${effort[$name]}"
    larmor-cli train "$name" --method cem --iterations "$fast" --particles "$particles" --out "$name.fast.json"
    start=(--start-from "$name.fast.json")
    case $name in hyperfine-pair | nv-lab | pi-pulse) start=() ;; esac
    larmor-cli train "$name" --method cem --iterations "$guided" --particles "$particles" --policy guided \
        "${start[@]}" --out "$name.guided.json"
done
