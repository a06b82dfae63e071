set(flags "")
if(COUPLET_SANITIZE)
  set(flags -fsanitize=${COUPLET_SANITIZE})
endif()
add_test(NAME package/install COMMAND ${CMAKE_COMMAND}
  -DBUILD=${PROJECT_BINARY_DIR} -DWINDOW=${COUPLET_WINDOW} -DGENERATOR=${CMAKE_GENERATOR}
  -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${flags}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/install_test.cmake)
add_test(NAME package/installer COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/installer_test.sh)

# Only so that clang-tidy finds its flags: the test above builds it against the installed package.
add_executable(library-example EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/library/main.cpp)
target_link_libraries(library-example PRIVATE Couplet::core)
