#pragma once

#include "analysis/results/outcome.hpp"
#include "analysis/store/origin.hpp"

namespace takt {

/// `command` is what the user typed, ready for a shell.
void write_summary(const std::filesystem::path& file, const Outcome& outcome, const std::string& command,
                   const Origin& inputs);

void write_runs_csv(const std::filesystem::path& file, const std::deque<CaseRuns>& cases);

/// How a study was made.
struct StudyRecord {
    std::string command;
    std::uint64_t seed = 0;
    std::vector<std::string> instances;
    bool complete = false;
    double wall_seconds = 0;
    int jobs = 1;
};

void write_study_summary(const std::filesystem::path& file, const StudyRecord& study);

} // namespace takt
