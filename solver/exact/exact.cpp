#include "solver/exact/exact.hpp"

#include "solver/exact/cbc.hpp"
#include "solver/exact/sequencing_model.hpp"
#include "solver/model/deadline.hpp"
#include "solver/model/reduction.hpp"

namespace takt {
namespace {

/// Cbc has no hope of a proof long before this.
constexpr std::size_t largest_program = 50'000;

} // namespace

double exact(const Problem& reduced, Tradeoff tradeoff, Scored& best, const SolverSettings& settings) {
    double least_cost = tradeoff.cost(cost_floor(reduced));
    if (program_size(reduced) <= largest_program && !out_of_time(settings)) {
        const SequencingModel model(reduced, tradeoff);
        const CbcResult result = run_cbc(
            model.program(), settings.cold_start ? std::vector<double>{} : model.values_of(best.order), settings);
        const Order order = result.values.empty() ? Order{} : model.order_of(result.values);
        const bool sound = deliverable(reduced, order);
        if (sound && tradeoff.gains(cost_of(reduced, order) - best.score)) {
            best = {order, cost_of(reduced, order)};
        }
        if (sound && result.proven) {
            return 0;
        }
        least_cost = std::max(least_cost, result.least_cost);
    }
    return std::max(Tradeoff::tolerance, tradeoff.cost(best.score) - least_cost);
}

} // namespace takt
