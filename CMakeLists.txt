cmake_minimum_required(VERSION 3.25)
project(Larmor VERSION 1.0.0 DESCRIPTION "Workbench for adaptive Bayesian quantum sensing" LANGUAGES C CXX)

option(LARMOR_WERROR "Treat warnings as errors" OFF)
option(LARMOR_TESTS "Build the tests" ON)
option(LARMOR_WINDOW "Build the window" ON)
option(LARMOR_TORCH "Build the module that trains with LibTorch and writes TorchScript" ON)
set(LARMOR_QCUSTOMPLOT "" CACHE PATH "A folder with qcustomplot.cpp, to use instead of the system's library")
set(LARMOR_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

option(CMAKE_UNITY_BUILD "Compile the sources of each directory as one unit, which is several times quicker" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

# One library directory for every prefix, since `cmake --install --prefix` may choose it late.
set(CMAKE_INSTALL_LIBDIR lib CACHE PATH "Object code libraries")
include(GNUInstallDirs)
file(RELATIVE_PATH libraries_from_programs /${CMAKE_INSTALL_BINDIR} /${CMAKE_INSTALL_LIBDIR})
set(CMAKE_INSTALL_RPATH "$ORIGIN/${libraries_from_programs}")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test LinguistTools)
# Eigen's own check of versions cannot accept both 3.4 and 5.
find_package(Eigen3 REQUIRED NO_MODULE)
if(Eigen3_VERSION VERSION_LESS 3.4)
  message(FATAL_ERROR "Larmor needs Eigen 3.4 or later, but found ${Eigen3_VERSION}.")
endif()
find_package(hwy REQUIRED)
find_package(TBB REQUIRED)
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(tomlplusplus REQUIRED)

# Designated initialisers leave the other members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers -fno-math-errno
                    -fno-semantic-interposition $<$<BOOL:${LARMOR_WERROR}>:-Werror>)
add_compile_definitions(LARMOR_VERSION="${PROJECT_VERSION}")
if(LARMOR_SANITIZE)
  add_compile_options(-fsanitize=${LARMOR_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LARMOR_SANITIZE})
endif()

# One unit for each directory below `base`, so that a new file cannot clash with one that lies elsewhere.
function(unite_by_directory target base)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    string(REPLACE "${base}/" "" name "${source}")
    if(NOT name MATCHES "_kernels\\.cpp$" AND name MATCHES "^([a-z]+)/.*\\.cpp$")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
  endforeach()
endfunction()

# What users run, without the tests.
add_custom_target(programs)

add_subdirectory(core)
if(LARMOR_WINDOW)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Svg)
  add_subdirectory(widgets)
endif()
add_subdirectory(app)
add_subdirectory(packaging)
if(LARMOR_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
