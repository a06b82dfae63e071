add_executable(couplet main.cpp)
set_target_properties(couplet PROPERTIES WIN32_EXECUTABLE ON)
target_link_libraries(couplet PRIVATE couplet_ui)
