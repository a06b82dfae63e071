# Read by find_package(Couplet). It gives the static library Couplet::core.
include(${CMAKE_CURRENT_LIST_DIR}/LinkedLibraries.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/CoupletTargets.cmake)
