file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/cli/[^/]*$")

add_library(boost_tww ${sources})
add_library(boost_tww::boost_tww ALIAS boost_tww)
target_compile_features(boost_tww PUBLIC cxx_std_17)
target_include_directories(boost_tww
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
# Boost.Graph's headers are enough. In Boost's own tree, though, only a library's target knows where they are.
if(NOT boost_is_in_tree)
  target_link_libraries(boost_tww PUBLIC Boost::headers)
else()
  target_link_libraries(boost_tww PUBLIC Boost::graph PRIVATE $<TARGET_NAME_IF_EXISTS:Boost::crc>
    $<TARGET_NAME_IF_EXISTS:Boost::align> $<TARGET_NAME_IF_EXISTS:Boost::locale>
    $<TARGET_NAME_IF_EXISTS:Boost::property_tree> $<TARGET_NAME_IF_EXISTS:Boost::geometry>
    $<TARGET_NAME_IF_EXISTS:Boost::multiprecision> $<TARGET_NAME_IF_EXISTS:Boost::sort>)
endif()
target_link_libraries(boost_tww PRIVATE Threads::Threads)
if(BOOST_TWW_COMPRESSION)
  set_source_files_properties(io/bytes.cpp PROPERTIES COMPILE_DEFINITIONS BOOST_TWW_HAS_COMPRESSION)
  target_link_libraries(boost_tww PRIVATE Boost::iostreams)
endif()
# Boost.Geometry 1.74 includes headers that Boost itself has deprecated.
target_compile_definitions(boost_tww PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
if(BOOST_TWW_CADICAL)
  set_source_files_properties(covers/clause_solver.cpp PROPERTIES COMPILE_DEFINITIONS BOOST_TWW_HAS_CADICAL)
  target_include_directories(boost_tww SYSTEM PRIVATE ${BOOST_TWW_CADICAL_INCLUDE_DIR})
  # An installed static library looks for it again, on its user's machine.
  target_link_libraries(boost_tww PRIVATE $<BUILD_INTERFACE:${BOOST_TWW_CADICAL_LIBRARY}>)
endif()
# The public templates call into most of the library, so it exports all, whatever the parent's default is.
set_target_properties(boost_tww PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET default
  WINDOWS_EXPORT_ALL_SYMBOLS ON
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

# With CMAKE_UNITY_BUILD, which compiles several times faster, each folder is one unit.
set_target_properties(boost_tww PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS sources)
  string(REGEX REPLACE ".*/([^/]*)/[^/]*$" "\\1" folder ${source})
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
endforeach()
# The macros of <windows.h> must not reach other files.
set_source_files_properties(support/machine.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # Without the first, position-independent code is not inlined. Without the second, the loops
  # of the relaxation are not vectorised. Neither changes a result.
  target_compile_options(boost_tww PRIVATE -fno-semantic-interposition -fno-trapping-math)
endif()
