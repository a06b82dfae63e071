# The libraries that core needs: those that it links, and those that are only headers.
include(${CMAKE_CURRENT_LIST_DIR}/LinkedLibraries.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
