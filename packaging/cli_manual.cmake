# Writes the manual page OUT from the help texts of PROGRAM, so that the two cannot disagree.
function(help_of result)
  execute_process(COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8 LANGUAGE= ${PROGRAM} ${ARGN} --help
                  OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "${PROGRAM}" "larmor-cli" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  set(${result} ".nf\n${text}.fi\n" PARENT_SCOPE)
endfunction()

help_of(text)
set(page ".TH LARMOR\\-CLI 1 \"\" Larmor \"User Commands\"\n.SH NAME\n")
string(APPEND page "larmor-cli \\- adaptive Bayesian quantum sensing on the command line\n.SH DESCRIPTION\n${text}")
foreach(command environments evaluate train episode estimate serve export study)
  help_of(text ${command})
  string(APPEND page ".SS ${command}\n${text}")
endforeach()
string(APPEND page ".SH EXIT STATUS\n0 when done, 2 for bad input or usage, 1 for anything else.\n")
file(WRITE ${OUT} "${page}.SH SEE ALSO\n.BR larmor (1)\n")
