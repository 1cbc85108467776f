# A user's project. HOW says which way it gets the library, and FROM where.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

if(HOW STREQUAL "add_subdirectory")
  add_subdirectory(${FROM} boost_tww)
elseif(HOW STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(boost_tww GIT_REPOSITORY ${FROM} GIT_TAG main)
  FetchContent_MakeAvailable(boost_tww)
else()
  find_package(boost_tww 0.1 REQUIRED PATHS ${FROM} NO_DEFAULT_PATH)
endif()

if(TARGET unit_tests OR TARGET tww_bench OR (TARGET tww AND NOT HOW STREQUAL "find_package"))
  message(FATAL_ERROR "A library user should not have to build the tests or the program")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE boost_tww::boost_tww)
