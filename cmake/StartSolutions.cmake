# Compiles the files of resources/start-solutions into core as strings, and adds the target that rewrites them.
block()
  set(folder ${PROJECT_SOURCE_DIR}/resources/start-solutions)
  file(GLOB files CONFIGURE_DEPENDS ${folder}/*.txt)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(cases "")
  foreach(file IN LISTS files)
    cmake_path(GET file STEM label)
    file(READ ${file} text)
    string(APPEND cases "  if (label == \"${label}\") return R\"(${text})\";\n")
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded_start_solutions.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include <string_view>
namespace couplet {
std::string_view embedded_start_solutions(std::string_view label) {
@cases@  return label.substr(0, 0);
}
}  // namespace couplet
]])
  target_sources(couplet_core PRIVATE ${source})

  add_executable(generate-start-solutions EXCLUDE_FROM_ALL ${folder}/generate.cpp)
  target_link_libraries(generate-start-solutions PRIVATE couplet_core)
  add_custom_target(start-solutions COMMAND generate-start-solutions ${folder} USES_TERMINAL)
endblock()
