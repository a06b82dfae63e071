find_package(CLI11 REQUIRED)

add_executable(couplet-cli)
couplet_add_folders(couplet-cli cli)
target_include_directories(couplet-cli PRIVATE ${PROJECT_SOURCE_DIR})
include(${PROJECT_SOURCE_DIR}/cmake/QuickStart.cmake)
couplet_start_quickly(couplet-cli)
target_link_libraries(couplet-cli PRIVATE Couplet::core CLI11::CLI11 fmt::fmt)

if(COUPLET_WINDOW)
  add_subdirectory(window)
endif()

# app/cli/late loads the libraries for workbooks by name, when they are first called.
foreach(library xlsxwriter zip)
  file(REAL_PATH ${${library}_LIBRARY} path)
  if(path MATCHES "/(lib[^/]+\\.so\\.[0-9]+)[^/]*$")
    string(TOUPPER ${library} name)
    set_property(SOURCE cli/late/workbook_libraries.cpp APPEND PROPERTY COMPILE_DEFINITIONS COUPLET_${name}_SONAME="${CMAKE_MATCH_1}")
  endif()
endforeach()
