cmake_minimum_required(VERSION 3.25)
project(OwnHeuristic CXX)

find_package(Larmor 1.0 REQUIRED)
add_executable(own-heuristic main.cpp)
target_link_libraries(own-heuristic PRIVATE Larmor::core)
add_executable(master-equation master_equation.cpp)
target_link_libraries(master-equation PRIVATE Larmor::core)
