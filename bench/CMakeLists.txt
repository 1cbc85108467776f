file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(tww_bench ${sources})
target_include_directories(tww_bench PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(tww_bench PRIVATE boost_tww::boost_tww)
set_target_properties(tww_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64" AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # The baseline gets the processor's own instruction for counting bits.
  set_source_files_properties(formula_scaling.cpp PROPERTIES COMPILE_OPTIONS -mpopcnt)
endif()
