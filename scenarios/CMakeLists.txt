takt_add_room(scenarios)
target_link_libraries(takt_scenarios PUBLIC takt::sim PRIVATE yaml-cpp Boost::json Boost::locale fmt::fmt
    absl::time PkgConfig::takt_zip PkgConfig::takt_expat)
takt_embed(takt_scenarios draft_yaml drafts/draft.yaml)
