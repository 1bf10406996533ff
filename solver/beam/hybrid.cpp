#include "solver/beam/hybrid.hpp"

#include "solver/beam/beam.hpp"
#include "solver/beam/stretches.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/descent.hpp"
#include "solver/search/vns.hpp"

namespace takt {
namespace {

struct Stage {
    std::size_t states = 0;
    double thrift = 1; ///< the share of the true trade-off that states are ranked by
    GuessWeights weights;
    bool only_to_prove = false;
};

// A beam that ranks by a high trade-off buys off each violation as it comes, and has a heap of awkward cars left at the
// end. So some stages rank by a lower one. Each stage prunes by the best order of the stages before.
// The widest is there to prove. The late ones differ as much as they can, which finds more than width does.
constexpr std::array opening_stages = {Stage{1'000}, Stage{12'000}};
constexpr Stage thrifty_stage{25'000, 0.4, {.pull = 0.5, .caution = 0.2, .clash = 0.25}};
constexpr Stage loyal_stage{15'000, 0.6, {.pull = 0.5, .caution = 0.3, .loyalty = 0.2}};
constexpr Stage widest_stage{100'000, 1, {.caution = 0.05}};
constexpr std::array late_rounds = {
    std::array{Stage{30'000, 0.99, {.pull = 1.7, .loyalty = 0.4}},
               Stage{30'000, 0.6, {.pull = 0.5, .caution = 0.35, .loyalty = 0.2}}},
    std::array{Stage{80'000, 0.5, {.pull = 1.2, .caution = 0.15, .clash = 0.06}},
               Stage{30'000, 0.25, {.clash = 0.1, .loyalty = 0.2}}},
    std::array{Stage{30'000, 0.99, {.pull = 0.5, .loyalty = 0.08}},
               Stage{30'000, 0.4, {.pull = 1.2, .caution = 0.2, .clash = 0.12, .loyalty = 0.08}}}};

// Iterations of the VNS for up to `polished_cars` cars; more cars get more.
constexpr int first_iterations = 40;
constexpr int late_iterations = 140;
constexpr int unaided_iterations = 300;
constexpr int polished_cars = 80;

/// Long rules blur the beam's guesses, so the VNS does more of the work, if it can score its moves by the fan.
bool leans_on_vns(const Problem& reduced) {
    return has_long_rules(reduced) && !reduced.further;
}

int polish_iterations(const Problem& reduced, int usual) {
    constexpr int times_under_long_rules = 6;
    if (leans_on_vns(reduced)) {
        return times_under_long_rules * usual;
    }
    return reduced.further ? first_iterations : usual;
}

/// A trade-off that only says "violations first" is far above what removing one really takes.
Tradeoff ranking_tradeoff(const Problem& reduced, Tradeoff tradeoff, double thrift) {
    const double realistic = 4 * static_cast<double>(reduced.cars.size());
    return thrift < 1 ? Tradeoff(reduced, thrift * std::min(tradeoff.positions(), realistic)) : tradeoff;
}

} // namespace

bool hybrid(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    SolverSettings search{.seed = settings.seed, .scoring = settings.scoring, .out_of_time = settings.out_of_time};
    const auto run_vns = [&](int iterations) {
        search.iterations = iterations * std::max(polished_cars, static_cast<int>(reduced.cars.size())) / polished_cars;
        wander(reduced, tradeoff, best, search);
        ++search.seed;
    };
    const auto polish = [&](int iterations) {
        run_vns(polish_iterations(reduced, iterations));
        improve_stretches(reduced, tradeoff, best, settings);
    };
    run_vns(0); // a fair answer at once, in case time is short
    Beam beam(reduced, settings);
    const auto proves = [&](const Stage& stage) {
        return beam.improve(
            best, tradeoff,
            {ranking_tradeoff(reduced, tradeoff, stage.thrift), stage.weights, stage.states, stage.only_to_prove});
    };
    if (std::ranges::any_of(opening_stages, proves)) {
        return true;
    }
    const Cost opening = best.score;
    proves(thrifty_stage);
    if (!beam.follows_every_rule()) {
        run_vns(std::max(unaided_iterations, polish_iterations(reduced, unaided_iterations)));
        return false;
    }
    polish(first_iterations);
    if (!leans_on_vns(reduced)) {
        proves(loyal_stage);
    }
    // An order that moves few cars, and has stood through all that, is hardly ever beaten.
    const std::int64_t moved = opening.displacement - cost_floor(reduced).displacement;
    Stage widest = widest_stage;
    widest.only_to_prove = best.score == opening && moved < std::ssize(reduced.cars) / 3;
    if (proves(widest)) {
        return true;
    }
    if (best.score == opening && moved < std::ssize(reduced.cars)) {
        return false;
    }

    int idle = best.score == opening ? 1 : 0; // rounds in a row in which beams gained nothing
    for (std::size_t round = 0; round < late_rounds.size() && idle < 2; ++round) {
        const Cost before = best.score;
        if (!leans_on_vns(reduced)) {
            std::ranges::for_each(late_rounds[round], proves);
        }
        polish(late_iterations);
        idle = best.score == before && !leans_on_vns(reduced) ? idle + 1 : 0;
    }
    return false;
}

} // namespace takt
