takt_add_room(sim)
target_link_libraries(takt_sim PUBLIC takt::solver PRIVATE Boost::headers fmt::fmt)
# As one translation unit, the calls between a line, its shop and the floor are inlined.
set_target_properties(takt_sim PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
