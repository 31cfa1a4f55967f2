file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(larmor-cli ${cli_sources})
target_include_directories(larmor-cli PRIVATE .)
target_compile_options(larmor-cli PRIVATE -O1)
target_link_libraries(larmor-cli PRIVATE larmor-core Qt6::Core CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(larmor window/main.cpp)
target_link_libraries(larmor PRIVATE larmor-widgets)
