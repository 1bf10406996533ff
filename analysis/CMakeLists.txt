takt_add_room(analysis)
target_link_libraries(takt_analysis PUBLIC takt::scenarios
    PRIVATE Boost::json fmt::fmt SQLite::SQLite3 PkgConfig::takt_nlopt Threads::Threads)
target_compile_definitions(takt_analysis PRIVATE TAKT_VERSION="${PROJECT_VERSION}")
