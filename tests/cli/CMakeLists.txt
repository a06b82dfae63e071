# These drive the real program. Debian's own Python is preferred, since its packages read the exports back.
find_program(COUPLET_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
foreach(topic commands exports runs)
  add_test(NAME cli/${topic} COMMAND ${COUPLET_TEST_PYTHON} -B -m unittest test_${topic}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(cli/${topic} PROPERTIES ENVIRONMENT COUPLET_CLI=$<TARGET_FILE:couplet-cli>)
endforeach()
