add_library(couplet_core STATIC)
add_library(Couplet::core ALIAS couplet_core)
set_target_properties(couplet_core PROPERTIES EXPORT_NAME core)
couplet_add_folders(couplet_core
  .)
target_include_directories(couplet_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_compile_definitions(couplet_core PRIVATE COUPLET_VERSION="${PROJECT_VERSION}")
list(TRANSFORM pango_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE pango_includes)
set_source_files_properties(io/drawings/typesetter.cpp PROPERTIES COMPILE_OPTIONS "${pango_includes}")
if(COUPLET_UNITY AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC takes the sources that a unity unit includes for headers, which should have no anonymous namespace.
  target_compile_options(couplet_core PRIVATE -Wno-subobject-linkage)
endif()
target_compile_features(couplet_core PUBLIC cxx_std_20)
target_link_libraries(couplet_core
  PUBLIC Couplet::gmpxx Couplet::gmp
  PRIVATE Couplet::arb Couplet::flint Couplet::mpfr Couplet::hwy Couplet::xlsxwriter Couplet::dxflib
          Couplet::clipper Couplet::zip Couplet::pugixml
          Threads::Threads fmt::fmt $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
include(${PROJECT_SOURCE_DIR}/cmake/StartSolutions.cmake)
