#pragma once

#include "takt/problem.hpp"

#include <functional>

namespace takt {

enum class Solver { hybrid, vns, vns_star, exact, carry_on /* `continue`, which C++ reserves */ };

enum class Neighbourhood { swap, exchange, move, reverse };

/// How a move's violations are counted. All give the same answers; the slower two are for tests and benchmarks.
enum class Scoring {
    fastest,  ///< the widest vectors that this processor has
    portable, ///< the vectors that every processor has
    plain,    ///< car by car, one rule at a time
};

struct SolverSettings {
    Solver solver = Solver::hybrid;
    std::uint64_t seed = 1;

    int iterations = 100; ///< of the VNS
    std::vector<Neighbourhood> neighbourhoods = {Neighbourhood::swap, Neighbourhood::exchange, Neighbourhood::move,
                                                 Neighbourhood::reverse};
    bool random_start = false; ///< the VNS starts from a random order instead of the planned one

    std::int64_t node_limit = 0; ///< branch-and-bound nodes that `exact` may use; 0 is no limit
    bool cold_start = false;     ///< `exact` starts from nothing instead of the hybrid's answer

    Scoring scoring = Scoring::fastest;

    /// Asked often; once it says true the solver returns the best it has. Left empty, effort is counted in steps
    /// alone and equal inputs give equal answers.
    std::function<bool()> out_of_time;
    /// The same for finding the bounds, which could otherwise leave no time for the answer.
    std::function<bool()> half_time;
};

struct Answer {
    Order order;
    Score score;
    Bounds bounds;             ///< the problem's own, or those that the solver found
    bool optimal = false;      ///< true only with a proof
    std::optional<double> gap; ///< the objective less a proven lower bound, when the solver has one
};

/// A deliverable order that is never worse than continue_order(). Safe to call from several threads.
/// Throws std::invalid_argument for a problem outside the limits of problem.hpp, or with no deliverable order.
Answer solve(const Problem& problem, const SolverSettings& settings = {});

struct ParetoFront {
    std::vector<Answer> answers; ///< the fewest violations first; none beats another in both parts of the score
    bool complete = false;       ///< true only with a proof that no pair of scores is missing or beaten
};

/// The trade between violations and displacement, the orders between the weighted optima included.
/// `settings.solver` plays no part.
ParetoFront pareto_front(const Problem& problem, const SolverSettings& settings = {});

} // namespace takt
