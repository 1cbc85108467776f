cmake_minimum_required(VERSION 3.18)
project(boost_tww_python LANGUAGES CXX)

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

set(CMAKE_UNITY_BUILD ON)
set(BUILD_SHARED_LIBS OFF)
add_subdirectory(.. library EXCLUDE_FROM_ALL)

# The loops that copy arrays in are templates of the library, so they must not be built for size.
nanobind_add_module(_core NOMINSIZE NB_SUPPRESS_WARNINGS src/module.cpp src/graphs.cpp src/questions.cpp src/tables.cpp)
target_link_libraries(_core PRIVATE boost_tww::boost_tww)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(_core PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion
    $<$<BOOL:${BOOST_TWW_WERROR}>:-Werror>)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)
endif()
install(TARGETS _core LIBRARY DESTINATION boost_tww)
if(SKBUILD)
  boost_tww_install_cadical_licence(${SKBUILD_METADATA_DIR}/licenses)
endif()
