#include "takt/solve.hpp"

#include "solver/core.hpp"
#include "solver/search/vns.hpp"

namespace takt {

Answer solve(const Problem& problem, const SolverSettings& settings) {
    const Core core(problem);
    const Problem& cars = core.problem();
    const Order start = continue_order(cars);
    const Score worst = score(problem, core.expand(start));
    const bool search = settings.solver != Solver::carry_on && score(cars, start).violations > 0;
    const auto best_at = [&](Price price) { return core.expand(search ? vns(cars, price, start, settings) : start); };

    Answer answer{.order = core.expand(start), .score = worst};
    Order fewest = answer.order;
    if (!problem.bounds) {
        fewest = best_at(Price::violations_first(cars));
    }
    const Score best = score(problem, fewest);
    answer.bounds =
        problem.bounds.value_or(Bounds{{best.violations, worst.violations}, {worst.displacement, best.displacement}});
    const Price price(cars, answer.bounds, problem.alpha);
    for (const Order& order : {best_at(price), fewest}) {
        if (price.gains(score(problem, order) - answer.score)) {
            answer.order = order;
            answer.score = score(problem, order);
        }
    }
    return answer;
}

} // namespace takt
