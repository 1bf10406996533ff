takt_add_room(sim)
target_link_libraries(takt_sim PUBLIC takt::solver PRIVATE Boost::headers fmt::fmt)
