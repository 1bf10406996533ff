#include "solver/beam/hybrid.hpp"

#include "solver/beam/beam.hpp"
#include "solver/beam/stretches.hpp"
#include "solver/search/vns.hpp"

namespace takt {
namespace {

struct Stage {
    std::size_t states = 0;
    double thrift = 1; ///< the share of the true trade-off that states are ranked by
    GuessWeights weights;
};

// A beam that ranks by a high trade-off buys off each violation as it comes, and has a heap of awkward cars left at the
// end. So some stages rank by a lower one. Each stage prunes by the best order of the stages before.
constexpr std::array opening_stages = {Stage{1'000}, Stage{12'000}, Stage{30'000, 0.25}};
constexpr std::array closing_stages = {Stage{80'000, 0.5, {1.2, 0.15}}, Stage{100'000, 1, {0.8, 0.05}}};

// Iterations of the VNS for up to `polished_cars` cars; more cars get more.
constexpr int polish_iterations = 40;
constexpr int unaided_iterations = 300;
constexpr int polished_cars = 80;

void polish(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings, int iterations) {
    const int cars = std::max(polished_cars, static_cast<int>(reduced.cars.size()));
    vns(reduced, tradeoff, best,
        {.seed = settings.seed,
         .iterations = iterations * cars / polished_cars,
         .scoring = settings.scoring,
         .out_of_time = settings.out_of_time});
}

/// A trade-off that only says "violations first" is far above what removing one really takes.
Tradeoff ranking_tradeoff(const Problem& reduced, Tradeoff tradeoff, double thrift) {
    const double realistic = 4 * static_cast<double>(reduced.cars.size());
    return thrift < 1 ? Tradeoff(reduced, thrift * std::min(tradeoff.positions(), realistic)) : tradeoff;
}

} // namespace

bool hybrid(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    polish(reduced, tradeoff, best, settings, 0); // a fair answer at once, in case time is short
    Beam beam(reduced, settings);
    const auto proves = [&](const Stage& stage) {
        return beam.improve(best, tradeoff,
                            {ranking_tradeoff(reduced, tradeoff, stage.thrift), stage.weights, stage.states});
    };
    if (std::ranges::any_of(opening_stages, proves)) {
        return true;
    }
    if (!beam.follows_every_rule()) {
        polish(reduced, tradeoff, best, settings, unaided_iterations);
        return false;
    }
    polish(reduced, tradeoff, best, settings, polish_iterations);
    improve_stretches(reduced, tradeoff, best, settings);
    const Cost polished = best.score;
    if (std::ranges::any_of(closing_stages, proves)) {
        return true;
    }
    if (best.score != polished) {
        improve_stretches(reduced, tradeoff, best, settings);
    }
    return false;
}

} // namespace takt
