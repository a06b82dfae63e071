# One program, test-ui-NAME, for each folder here. GoogleTest runs the cases; Qt Test drives the widgets.
find_package(Qt6 REQUIRED COMPONENTS Test Widgets PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)

add_library(couplet_ui_test_main STATIC main.cpp)
target_compile_options(couplet_ui_test_main PUBLIC -O0)
target_link_libraries(couplet_ui_test_main PUBLIC couplet_ui Qt6::Test GTest::gmock GTest::gtest)

file(GLOB entries CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
foreach(folder IN LISTS entries)
  file(GLOB sources ${folder}/*.cpp)
  if(NOT sources)
    continue()
  endif()
  add_executable(test-ui-${folder})
  couplet_add_folders(test-ui-${folder} ${folder})
  target_link_libraries(test-ui-${folder} PRIVATE couplet_ui_test_main QCustomPlotQt6::QCustomPlotQt6)
  if(NOT COUPLET_UNITY)
    target_precompile_headers(test-ui-${folder} PRIVATE
      <QApplication> <QSignalSpy> <QTemporaryDir> <QTest> <gmock/gmock.h> <gmpxx.h>)
  endif()
  add_test(NAME ui/${folder} COMMAND test-ui-${folder} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

if(COUPLET_BENCHMARKS)
  find_package(benchmark REQUIRED)
  add_executable(bench-drag ../bench/window/drag.cpp)
  target_link_libraries(bench-drag PRIVATE couplet_ui benchmark::benchmark)
endif()
