takt_add_room(analysis)
target_link_libraries(takt_analysis PUBLIC takt::scenarios
    PRIVATE Boost::json fmt::fmt SQLite::SQLite3 PkgConfig::takt_nlopt Threads::Threads)
target_compile_definitions(takt_analysis PRIVATE TAKT_VERSION="${PROJECT_VERSION}")
takt_embed(takt_analysis schema_sql store/schema.sql)

if(TAKT_MPI)
    find_package(MPI COMPONENTS C)
endif()
if(TAKT_MPI AND MPI_C_FOUND)
    target_link_libraries(takt_analysis PRIVATE MPI::MPI_C)
    target_compile_definitions(takt_analysis PRIVATE TAKT_WITH_MPI OMPI_SKIP_MPICXX MPICH_SKIP_MPICXX)
endif()
