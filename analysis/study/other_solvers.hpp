#pragma once

#include "analysis/study/study.hpp"

#include <filesystem>

// How a solver that is not takt's takes part in the study.
namespace takt {

/// Writes NAME.json for each, as `takt resequence` reads it. A car's id is its planned position.
void export_problems(const std::vector<StudyProblem>& problems, const std::filesystem::path& folder);

/// Reads {solver: {problem: {order: [ids], seconds: x}}}, and scores each order. Throws unless each solver has an order
/// of all cars for every problem, and a name that is not among those `taken`.
std::vector<Contender> read_answers(const std::filesystem::path& file, const std::vector<StudyProblem>& problems,
                                    const std::vector<Contender>& taken);

} // namespace takt
