find_package(Boost 1.81 CONFIG REQUIRED COMPONENTS program_options)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(takt ${sources})
takt_configure(takt)
set_target_properties(takt PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(takt PRIVATE takt::analysis Boost::json Boost::program_options fmt::fmt Threads::Threads)
takt_embed(takt starter_yaml ../scenarios/examples/two-shifts.yaml)
foreach(form commands.md scenario.md kpis.md takt.1 takt.bash)
    string(MAKE_C_IDENTIFIER ${form} name)
    takt_embed(takt ${name} manual/${form}.in)
endforeach()

add_custom_target(references COMMENT "Refreshing the references in docs/" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/docs
    COMMAND takt manual commands > commands.md
    COMMAND takt manual scenario > scenario.md
    COMMAND takt manual kpis > kpis.md)

# Made with the program, so that whatever builds it leaves all that `cmake --install` needs.
add_custom_command(TARGET takt POST_BUILD BYPRODUCTS takt.1 takt.bash takt.schema.json
    COMMAND takt manual man > takt.1
    COMMAND takt manual bash > takt.bash
    COMMAND takt manual schema > takt.schema.json)
