cmake_minimum_required(VERSION 3.25)
project(own_policy LANGUAGES CXX)

# A project of yours needs only one of these two ways to get takt.
if(TAKT_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(takt GIT_REPOSITORY ${TAKT_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(takt)
else()
    find_package(takt 1.0 REQUIRED)
endif()

add_executable(own_policy own_policy.cpp)
target_link_libraries(own_policy PRIVATE takt::takt)
