find_package(CLI11 REQUIRED)

add_executable(couplet-cli)
couplet_add_folders(couplet-cli cli)
target_include_directories(couplet-cli PRIVATE ${PROJECT_SOURCE_DIR})
# The loader looks each symbol up in the libraries in this order, and FLINT alone binds thousands at start-up.
find_library(ntl_LIBRARY ntl)
target_link_options(couplet-cli PRIVATE LINKER:--push-state,--no-as-needed ${flint_LIBRARY} -lstdc++
  $<$<BOOL:${ntl_LIBRARY}>:${ntl_LIBRARY}> ${arb_LIBRARY} LINKER:--pop-state)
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
