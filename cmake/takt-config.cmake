# Read by find_package(takt). The libraries are static, so a program that links them links their dependencies too.
include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/takt-targets.cmake)
