# tests/fuzz/run builds the fuzzers with Clang. Compiling them here too keeps them in step with the readers.
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
add_library(fuzz-targets OBJECT ${fuzzers})
target_include_directories(fuzz-targets PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(fuzz-targets PRIVATE -O0)
target_link_libraries(fuzz-targets PRIVATE Couplet::core)
