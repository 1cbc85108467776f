include(CMakePackageConfigHelpers)

set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/boost_tww)
install(TARGETS boost_tww EXPORT boost_tww-targets)
install(DIRECTORY include/boost_tww TYPE INCLUDE)
install(EXPORT boost_tww-targets NAMESPACE boost_tww:: DESTINATION ${config_dir})
configure_package_config_file(cmake/boost_tww-config.cmake.in boost_tww-config.cmake
  INSTALL_DESTINATION ${config_dir})
write_basic_package_version_file(boost_tww-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/boost_tww-config.cmake
  ${PROJECT_BINARY_DIR}/boost_tww-config-version.cmake
  DESTINATION ${config_dir})
install(FILES LICENSE README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(BOOST_TWW_BUILD_PROGRAM)
  if(BUILD_SHARED_LIBS)
    set_target_properties(tww PROPERTIES INSTALL_RPATH "$ORIGIN/../${CMAKE_INSTALL_LIBDIR}")
  endif()
  install(TARGETS tww)
endif()

if(standalone)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_NAME boost-tww)
  set(CPACK_PACKAGE_VENDOR "The boost_tww authors")
  set(CPACK_PACKAGE_CONTACT "The boost_tww authors")
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(boost ${Boost_VERSION_MAJOR}.${Boost_VERSION_MINOR})
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-graph${boost}-dev, libboost-iostreams${boost}-dev")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
  include(CPack)
endif()
