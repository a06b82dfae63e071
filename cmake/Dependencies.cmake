# The libraries that core needs: those that it links, and those that are only headers.
include(${CMAKE_CURRENT_LIST_DIR}/LinkedLibraries.cmake)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json REQUIRED)
# Pango is loaded by name when a PDF needs it, so only its headers count here.
find_package(PkgConfig REQUIRED)
pkg_check_modules(pango REQUIRED pangocairo)

# Imported targets are seen only below the folder that finds them, and ui, app and tests all need these.
if(COUPLET_WINDOW)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg PrintSupport)
endif()
