#include "study/ramsey/slurm.h"

#include <filesystem>

#include "support/files.h"
#include "support/text.h"

// The scripts find the study's directory by themselves, so its name never passes through Slurm's own parser.

namespace larmor {
namespace {

/// Takes the last task's number and the program.
constexpr const char* kTasksScript = R"(#SBATCH --job-name=larmor-task
#SBATCH --array=0-%1
#SBATCH --time=02:00:00
#SBATCH --signal=B:USR1@90
#SBATCH --requeue
#SBATCH --output=logs/task-%a.log
#SBATCH --open-mode=append

# Slurm warns shortly before the time limit. The task then saves a checkpoint and goes back into the queue.
most_restarts=200
warned=
trap 'warned=yes; kill -TERM "$task"' USR1
%2 study --out . --task "$SLURM_ARRAY_TASK_ID" --threads "${SLURM_CPUS_PER_TASK:-1}" &
task=$!
wait "$task"
status=$?
[ -n "$warned" ] || exit "$status"
wait "$task" && exit 0
[ "${SLURM_RESTART_COUNT:-0}" -lt "$most_restarts" ] || exit 1
echo "The time limit is near; requeueing."
scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
)";

/// Takes the program.
constexpr const char* kMergeScript = R"(#SBATCH --job-name=larmor-merge
#SBATCH --time=00:10:00
#SBATCH --output=logs/merge.log
#SBATCH --open-mode=append
exec %1 study --out . --merge
)";

constexpr const char* kSubmitScript = R"sh(# Arguments go to sbatch, such as --partition, --time or --array.
# Run it again to finish what is left.
set -eu
cd -- "$(dirname -- "$0")"
# Slurm refuses two ways of asking for memory at once, so the default yields to any that is given.
case " $* ${SBATCH_MEM_PER_NODE+--mem=} ${SBATCH_MEM_PER_CPU+--mem=} ${SBATCH_MEM_PER_GPU+--mem=} " in
    *" --mem="* | *" --mem "* | *" --mem-per-"*) ;;
    *) set -- --mem=3G "$@" ;;
esac
tasks=$(sbatch --parsable "$@" tasks.sbatch)

# The merge is one job, so it gets all arguments but those of the array.
unset SBATCH_ARRAY_INX
skip=
for argument; do
    shift
    case $skip:$argument in
        yes:*) skip= ;;
        :--ar*=* | :-a?*) ;;
        :--ar* | :-a) skip=yes ;;
        *) set -- "$@" "$argument" ;;
    esac
done
# It runs even if a task has failed, and then names that task in its log.
sbatch "$@" --dependency="afterany:${tasks%%;*}" merge.sbatch
)sh";

void write_script(const std::string& path, const std::string& body) {
    write_atomically(path, "#!/bin/sh\n" + body);
    std::filesystem::permissions(path, std::filesystem::perms::owner_exec,
                                 std::filesystem::perm_options::add);
}

}  // namespace

void write_slurm_scripts(const Study& study, const std::string& program) {
    write_script(study.path("tasks.sbatch"),
                 filled(kTasksScript, study_tasks(study).size() - 1, shell_word(program)));
    write_script(study.path("merge.sbatch"), filled(kMergeScript, shell_word(program)));
    write_script(study.path("submit.sh"), kSubmitScript);
}

}  // namespace larmor
