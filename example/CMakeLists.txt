# Each example must print what its .txt file holds.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE boost_tww::boost_tww)
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  add_test(NAME example_${name}
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${name}>
            -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/${name}.txt
            -P ${PROJECT_SOURCE_DIR}/cmake/expect_output.cmake
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
