takt_add_room(solver)
target_link_libraries(takt_solver PRIVATE PkgConfig::takt_cbc Boost::headers fmt::fmt Threads::Threads)
