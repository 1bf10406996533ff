takt_add_room(analysis)
target_link_libraries(takt_analysis PUBLIC takt::scenarios
    PRIVATE Boost::json fmt::fmt SQLite3::SQLite3 PkgConfig::takt_nlopt PkgConfig::takt_xlsxwriter Threads::Threads)
target_compile_definitions(takt_analysis PRIVATE TAKT_VERSION="${PROJECT_VERSION}")
file(GLOB_RECURSE queries CONFIGURE_DEPENDS *.sql)
foreach(query ${queries})
    cmake_path(GET query STEM name)
    takt_embed(takt_analysis ${name}_sql ${query})
endforeach()
takt_embed(takt_analysis sentences_yaml findings/sentences.yaml)
takt_embed(takt_analysis supplier_html report/supplier.html)
takt_embed(takt_analysis report_css report/page/report.css)

add_custom_target(takt_commit BYPRODUCTS commit.txt VERBATIM
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/commit.txt
            -P ${CMAKE_CURRENT_SOURCE_DIR}/system/note_commit.cmake)
add_dependencies(takt_analysis_texts takt_commit)
takt_embed(takt_analysis commit_txt ${CMAKE_CURRENT_BINARY_DIR}/commit.txt)

file(GLOB page CONFIGURE_DEPENDS report/page/*)
add_custom_command(OUTPUT report.html DEPENDS ${page} report/join_page.cmake ${TAKT_CHART_JS} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DCHART_JS=${TAKT_CHART_JS} -DOUTPUT=${CMAKE_CURRENT_BINARY_DIR}/report.html
            -P ${CMAKE_CURRENT_SOURCE_DIR}/report/join_page.cmake)
takt_embed(takt_analysis report_html ${CMAKE_CURRENT_BINARY_DIR}/report.html)

if(TAKT_MPI)
    find_package(MPI COMPONENTS C)
endif()
if(TAKT_MPI AND MPI_C_FOUND)
    # MPI stays in one object file that no public header leads to, so users of the installed library need no MPI.
    target_link_libraries(takt_analysis PRIVATE $<BUILD_INTERFACE:MPI::MPI_C>)
    set_source_files_properties(runs/mpi_executor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
        COMPILE_DEFINITIONS "TAKT_WITH_MPI;OMPI_SKIP_MPICXX;MPICH_SKIP_MPICXX")
endif()
