set(BOOST_TWW_TEST_FILES "" CACHE STRING "A regular expression that picks the files of unit_tests, for slow builds")

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support OBJECT ${sources})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(test_support PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(test_support PUBLIC boost_tww::boost_tww Threads::Threads)
if(BOOST_TWW_COMPRESSION)
  target_compile_definitions(test_support PUBLIC TEST_COMPRESSION)
  target_link_libraries(test_support PUBLIC Boost::iostreams)
endif()
boost_tww_find_boost_library(unit_test_framework)
if(TARGET Boost::unit_test_framework)
  target_link_libraries(test_support PUBLIC Boost::unit_test_framework)
else()
  target_compile_definitions(test_support PUBLIC BOOST_ALL_NO_LIB PRIVATE TEST_FROM_HEADERS)
  set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endif()
# The tests take longer to compile than to run.
target_compile_options(test_support INTERFACE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

if(CMAKE_SIZEOF_VOID_P EQUAL 4)
  # The tests make small sizes from seeds of 64 bits.
  target_compile_options(test_support PUBLIC $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-conversion>)
endif()

set_target_properties(test_support PROPERTIES UNITY_BUILD OFF)

add_executable(thread_tests threads/threads_test.cpp)
target_link_libraries(thread_tests PRIVATE test_support)
add_test(NAME threads COMMAND thread_tests)

file(GLOB sources CONFIGURE_DEPENDS *.cpp engine/*.cpp)
list(FILTER sources INCLUDE REGEX "(${BOOST_TWW_TEST_FILES})_test.cpp$")
add_executable(unit_tests ${sources})
target_link_libraries(unit_tests PRIVATE test_support)
set_target_properties(unit_tests PROPERTIES UNITY_BUILD OFF)
target_precompile_headers(unit_tests PRIVATE <boost/graph/adjacency_list.hpp> <boost/test/unit_test.hpp>)

# CTest runs each file's suite by name, so a case outside it would never run.
foreach(source IN LISTS sources)
  file(STRINGS ${source} outline REGEX "^BOOST_[A-Z]+_TEST_(SUITE|CASE)")
  list(POP_FRONT outline first)
  list(POP_BACK outline last)
  if(NOT last MATCHES "_SUITE_END" OR outline MATCHES "_TEST_SUITE" OR NOT first MATCHES "_SUITE\\(([a-z_0-9]+)")
    message(FATAL_ERROR "${source} must have one test suite that holds all its cases")
  endif()
  add_test(NAME ${CMAKE_MATCH_1} COMMAND unit_tests --run_test=${CMAKE_MATCH_1})
endforeach()

# Each of these must fail to compile, with the message on its first line as the only error.
file(GLOB misuses CONFIGURE_DEPENDS compile_fail/*.cpp)
foreach(source IN LISTS misuses)
  get_filename_component(name ${source} NAME_WE)
  file(STRINGS ${source} expected LIMIT_COUNT 1)
  string(REPLACE "// expect: " "" expected "${expected}")
  add_library(misuse_${name} OBJECT EXCLUDE_FROM_ALL ${source})
  target_link_libraries(misuse_${name} PRIVATE boost_tww::boost_tww)
  add_test(NAME misuse_${name}
    COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target misuse_${name})
  set_tests_properties(misuse_${name} PROPERTIES
    PASS_REGULAR_EXPRESSION "static.assert.*${expected}" FAIL_REGULAR_EXPRESSION "error:.*error:"
    RESOURCE_LOCK build_tree LABELS build)
endforeach()

# Python is named by its path. A target would be run in the emulator of a cross build, and Wine drops its failures.
find_package(Python3 3.8 REQUIRED COMPONENTS Interpreter)
add_test(NAME layers COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/layers_test.py)
add_test(NAME portability COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/portability_test.py)
if(BOOST_TWW_BUILD_PROGRAM AND WIN32)
  add_executable(fake_graphviz windows/fake_graphviz.cpp)
  set_target_properties(fake_graphviz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
if(BOOST_TWW_BUILD_PROGRAM)
  add_test(NAME program COMMAND ${Python3_EXECUTABLE} -B -m unittest discover
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
  list(JOIN CMAKE_CROSSCOMPILING_EMULATOR " " emulator)
  set_tests_properties(program PROPERTIES ENVIRONMENT "TWW=$<TARGET_FILE:tww>;TWW_EMULATOR=${emulator}")
  add_test(NAME manual COMMAND ${Python3_EXECUTABLE} -B
    ${CMAKE_CURRENT_SOURCE_DIR}/docs_test.py ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:tww>)
endif()
if(BOOST_TWW_INSTALL)
  add_test(NAME packaging COMMAND ${Python3_EXECUTABLE} -B
    ${CMAKE_CURRENT_SOURCE_DIR}/packaging_test.py ${PROJECT_BINARY_DIR} ${CMAKE_CXX_COMPILER} Packaging)
  set_tests_properties(packaging PROPERTIES RESOURCE_LOCK build_tree LABELS build)
endif()
