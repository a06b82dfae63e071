cmake_minimum_required(VERSION 3.25)
project(CoupletExample LANGUAGES CXX)

find_package(Couplet 0.1 REQUIRED)
add_executable(example main.cpp)
target_link_libraries(example PRIVATE Couplet::core)
