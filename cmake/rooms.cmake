# Gives a target the project's warnings, and the include path of the private headers ("solver/model/core.hpp").
function(takt_configure target)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
    # Fused multiply-add rounds differently, and equal inputs must give equal bytes on every processor.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                                             -ffp-contract=off $<$<BOOL:${TAKT_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
        # g++ 12 warns falsely about "text" + std::string when it optimises.
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-Wno-restrict>)
    endif()
endfunction()

# Makes the library takt::NAME of every source in the current folder. Its public headers are those under include/.
function(takt_add_room name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
    add_library(takt_${name} STATIC ${sources})
    add_library(takt::${name} ALIAS takt_${name})
    set_target_properties(takt_${name} PROPERTIES EXPORT_NAME ${name})
    target_compile_features(takt_${name} PUBLIC cxx_std_20)
    target_include_directories(takt_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
    takt_configure(takt_${name})
    if(takt_with_python)
        # The Python module links them too. Hidden symbols cannot be replaced at load time, so calls are still inlined.
        set_target_properties(takt_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
    endif()
endfunction()

# Makes the bytes of FILE available to a target as `const std::string_view takt::embedded::NAME`.
function(takt_embed target name file)
    cmake_path(ABSOLUTE_PATH file)
    set(source ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name}.cpp)
    add_custom_command(OUTPUT ${source} DEPENDS ${file} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake VERBATIM
        COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DINPUT=${file} -DOUTPUT=${source}
                -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
    target_sources(${target} PRIVATE ${source})
    # As a step of the target itself, this would wait for every room below it, and the target's compiling with it.
    if(NOT TARGET ${target}_texts)
        add_custom_target(${target}_texts)
        add_dependencies(${target} ${target}_texts)
    endif()
    target_sources(${target}_texts PRIVATE ${source})
    set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                                                     COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
