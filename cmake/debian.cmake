# `cpack` makes a Debian package of each component of install.cmake.
set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_LIST_DIR}/debian_maintainer.cmake)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian_man_page.cmake)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME takt)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "The program, with its manual and example plants.")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON) # Depends: the shared libraries that the program links
set(CPACK_DEBIAN_PROGRAM_PACKAGE_RECOMMENDS tzdata) # for `timezone`
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS bash-completion)

# Depends: the -dev packages of the [build] group.
execute_process(COMMAND bash ${PROJECT_SOURCE_DIR}/scripts/install-packages --list build OUTPUT_VARIABLE packages)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS scripts/packages.txt)
string(REGEX MATCHALL "[^\n]+-dev" packages "${packages}")
list(FILTER packages EXCLUDE REGEX ^py) # for the Python package alone
list(JOIN packages ", " packages)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libtakt-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The solver and the simulator as static C++ libraries, for find_package(takt).")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "${packages}, pkg-config")

include(CPack)
