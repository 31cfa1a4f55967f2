# Protobuf's own config comes first, since newer ONNX loads it too, and CMake's FindProtobuf defines the same targets.
find_package(Protobuf CONFIG QUIET)
if(NOT Protobuf_FOUND)
  find_package(Protobuf MODULE REQUIRED)
endif()
find_package(ONNX CONFIG REQUIRED)
if(NOT TARGET ONNX::onnx_proto)
  add_library(ONNX::onnx_proto ALIAS onnx_proto)
endif()
find_package(pegtl 3 REQUIRED)
# Only headers are needed, and conda-forge ships those without a CMake config.
find_path(BOOST_MATH_HEADERS boost/math/special_functions/gamma.hpp REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX torch_backend)
if(LARMOR_SANITIZE STREQUAL thread)
  list(TRANSFORM sources REPLACE "core/support/parallel.cpp" "tests/support/plain_threads.cpp")
endif()
# Only the numerics are worth the time that full optimisation takes.
set(numerics ${sources})
set(numerical_directories "/core/(model|inference|environment|heuristics|evaluation|judging|training|support)/")
list(FILTER numerics INCLUDE REGEX ${numerical_directories})
list(FILTER sources EXCLUDE REGEX ${numerical_directories})
add_library(larmor-numerics OBJECT ${numerics})
add_library(larmor-core SHARED ${sources} $<TARGET_OBJECTS:larmor-numerics>)
target_compile_options(larmor-core PRIVATE $<$<CONFIG:Release>:-O1>)
add_library(Larmor::core ALIAS larmor-core)
set_target_properties(larmor-core PROPERTIES EXPORT_NAME core VERSION ${PROJECT_VERSION}
                                             SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(larmor-core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(larmor-numerics PRIVATE .)
target_include_directories(larmor-numerics SYSTEM PRIVATE ${BOOST_MATH_HEADERS})
target_compile_features(larmor-core PUBLIC cxx_std_20)
foreach(target larmor-numerics larmor-core)
  # A file after one that uses Qt would meet its macros "emit" and "slots".
  target_compile_definitions(${target} PRIVATE QT_NO_KEYWORDS)
  target_link_libraries(${target} PRIVATE Qt6::Core Eigen3::Eigen hwy::hwy TBB::tbb nlohmann_json::nlohmann_json
                                          tomlplusplus::tomlplusplus taocpp::pegtl ONNX::onnx_proto ${CMAKE_DL_LIBS})
  unite_by_directory(${target} ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()
target_link_options(larmor-core PRIVATE LINKER:-Bsymbolic-functions)

# Highway compiles a kernel file once for each instruction set, by including it again.
file(GLOB_RECURSE kernels CONFIGURE_DEPENDS *_kernels.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -ffp-contract=fast)

file(GLOB resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*/*)
qt_add_resources(larmor-core resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(larmor-core TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(larmor-core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

if(LARMOR_TORCH)
  find_package(Torch REQUIRED)
  add_library(larmor-torch MODULE training/torch_backend.cpp)
  set_target_properties(larmor-torch PROPERTIES PREFIX "" INSTALL_RPATH "$ORIGIN/.."
                                                LIBRARY_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/larmor)
  target_link_libraries(larmor-torch PRIVATE larmor-core torch)
  # Its time is spent inside LibTorch, so optimising it only slows the build.
  target_compile_options(larmor-torch PRIVATE -O1)
  add_dependencies(programs larmor-torch)
endif()
