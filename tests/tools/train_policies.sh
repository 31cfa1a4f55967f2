#!/usr/bin/env bash
# Trains NAME.fast.json, and from it NAME.guided.json, into the current directory. usage: [NAME...]
set -euo pipefail

# The fast policy's epochs of imitation and iterations, the guided one's iterations, and the particles. Few particles
# make training cheap; sensors with many aliases need more. With 0 iterations no guided policy is trained.
declare -A effort=(
    [source]="7 4 0 300" [lorentzian]="7 1 0 300" [pi-pulse]="7 1 0 400" [multipass-phase]="6 16 0 400"
    [t1]="3 1 0 250" [pure-state]="4 1 0 250" [hyperfine-pair]="8 1 0 400" [nv-lab]="7 1 0 500"
    [transmon-lab]="6 1 0 400" [odmr]="7 1 0 300" [rabi]="6 4 0 300" [relaxation]="3 1 0 250"
    [two-sources]="7 1 0 600" [field-tracking]="5 6 0 300"
)
(($# > 0)) || set -- "${!effort[@]}"
for name in "$@"; do
    read -r epochs fast guided particles <<<"${effort[$name]}"
    train=(larmor-cli train "$name" --particles "$particles" --learner native --threads 1)
    "${train[@]}" --epochs "$epochs" --iterations "$fast" --out "$name.fast.json"
    ((guided == 0)) ||
        "${train[@]}" --policy guided --start-from "$name.fast.json" --iterations "$guided" --out "$name.guided.json"
done
