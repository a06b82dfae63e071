find_package(CLI11 REQUIRED)

add_executable(couplet-cli)
couplet_add_folders(couplet-cli cli)
target_include_directories(couplet-cli PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(couplet-cli PRIVATE Couplet::core CLI11::CLI11 fmt::fmt)

if(COUPLET_WINDOW)
  add_subdirectory(window)
endif()
