#pragma once

#include "analysis/study/design.hpp"
#include "takt/solve.hpp"

namespace takt {

struct Attempt {
    Score score;
    double objective = 0;
    bool optimal = false;
    double seconds = 0; ///< of processor time
};

/// A solver with its settings, under the name that the results give it.
struct Contender {
    std::string name;
    SolverSettings settings;
    std::vector<Attempt> given; ///< by problem, for one that has solved them elsewhere
};

/// Each solver with `base`'s settings. The two VNS solvers come once for each count of `iterations`, and with
/// `every_order` the VNS comes once for each order of its neighbourhoods.
std::vector<Contender> contenders(const std::vector<Solver>& solvers, const SolverSettings& base,
                                  const std::vector<int>& iterations, bool every_order);

struct SolvedProblem {
    std::string name;
    StudyCell cell;
    double alpha = 0;
    std::vector<Attempt> attempts; ///< by contender
};

struct Study {
    std::vector<std::string> contenders;
    std::vector<SolvedProblem> problems;
};

struct StudyControl {
    int jobs = 1;
    std::optional<double> seconds;             ///< for each attempt
    std::function<bool()> stopped;             ///< once it says true, only the problems already finished are kept
    std::function<void(std::size_t)> progress; ///< is told how many problems are finished; called from any thread
};

Study run_study(const std::vector<StudyProblem>& problems, const std::vector<Contender>& contenders,
                const StudyControl& control);

/// study.csv: a row for each problem and contender.
std::string study_csv(const Study& study);

/// One contender's means over some of the problems. A gap is to the best answer that any contender gave.
struct StudyMeans {
    int problems = 0;
    double objective = 0;
    double gap = 0;
    double at_best = 0; ///< the share with no gap
    double proved = 0;
    double seconds = 0;
};

StudyMeans study_means(const Study& study, std::size_t contender,
                       const std::function<bool(const SolvedProblem&)>& chosen);

} // namespace takt
