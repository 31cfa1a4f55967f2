find_package(rapidcheck REQUIRED)
find_package(benchmark QUIET)
# Debian's own interpreter, since that is where python3-torch and python3-onnx go.
find_program(LARMOR_PYTHON python3 HINTS /usr/bin NO_CMAKE_PATH REQUIRED)

set(CMAKE_AUTOMOC ON)
add_compile_options(-O1)
add_compile_definitions(LARMOR_TESTS_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
include_directories(.)

# Builds all suites of a directory into one program, and gives CTest one test for each.
function(add_suites directory)
  file(GLOB suites CONFIGURE_DEPENDS ${directory}/*_test.cpp)
  add_executable(larmor-${directory}-tests ${suites} ${directory}/main.cpp support/suite.cpp)
  target_link_libraries(larmor-${directory}-tests PRIVATE Qt6::Test ${ARGN})
  foreach(suite IN LISTS suites)
    get_filename_component(name ${suite} NAME_WE)
    add_test(NAME ${name} COMMAND larmor-${directory}-tests ${name})
  endforeach()
endfunction()

add_suites(core larmor-core rapidcheck hwy::hwy nlohmann_json::nlohmann_json)

file(GLOB scripts CONFIGURE_DEPENDS cli/*_test.py)
foreach(script IN LISTS scripts)
  get_filename_component(name ${script} NAME_WE)
  add_test(NAME cli_${name} COMMAND ${LARMOR_PYTHON} -B ${script} -v)
  set_tests_properties(cli_${name} PROPERTIES ENVIRONMENT "LARMOR_BUILD=${PROJECT_BINARY_DIR};LC_ALL=C.UTF-8;LANGUAGE=")
endforeach()

if(NOT LARMOR_TORCH)
  target_compile_definitions(larmor-core-tests PRIVATE LARMOR_WITHOUT_TORCH)
  set_tests_properties(cli_exports_test PROPERTIES DISABLED ON)
endif()

if(NOT LARMOR_WINDOW)
  return()
endif()
add_suites(widgets larmor-widgets)
set_source_files_properties(widgets/measure_test.cpp PROPERTIES COMPILE_DEFINITIONS LARMOR_PYTHON="${LARMOR_PYTHON}")
# Unity files make GCC take each suite for a header, in which a type of its own would be a fault.
target_compile_options(larmor-widgets-tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)

add_executable(larmor-screenshots EXCLUDE_FROM_ALL tools/screenshots.cpp)
target_compile_definitions(larmor-screenshots PRIVATE LARMOR_PYTHON="${LARMOR_PYTHON}")
target_link_libraries(larmor-screenshots PRIVATE larmor-widgets Qt6::Test)

if(benchmark_FOUND)
  file(GLOB bench_sources CONFIGURE_DEPENDS bench/*.cpp)
  add_executable(larmor-bench EXCLUDE_FROM_ALL ${bench_sources})
  target_compile_options(larmor-bench PRIVATE -O3)
  target_compile_definitions(larmor-bench PRIVATE LARMOR_PYTHON="${LARMOR_PYTHON}")
  target_link_libraries(larmor-bench PRIVATE larmor-widgets Qt6::Test benchmark::benchmark)
  add_dependencies(larmor-bench programs)
endif()
