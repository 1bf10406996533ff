#pragma once

#include "solver/beam/rule_machine.hpp"
#include "solver/model/tradeoff.hpp"
#include "takt/solve.hpp"

namespace takt {

/// How a beam search guesses at the cost of the cars still to be placed. No guess affects a proof.
struct GuessWeights {
    double pull = 0.8;    ///< the share of the displacement that keeping one rule needs, that is put down to that rule
    double caution = 0.1; ///< how much having few good ways to go on counts, in violations
    double clash = 0; ///< what a waiting car costs for each pair of its options under fully loaded rules, in violations
    double loyalty = 0; ///< what it costs once the best order known has placed it, in violations
};

/// What lies ahead for one option of a reduced problem, were it the only one: found by dynamic programming over the
/// place, the option cars left and the rule's state.
class Lookahead {
public:
    struct Ahead {
        int violations = 0; ///< the fewest that are still to be charged, unweighted
        float guess = 0;    ///< the likely cost, in positions
    };

    /// A table of more than `most_cells` is not made, and then only the closing charge is seen.
    Lookahead(const Problem& reduced, std::size_t option, RuleMachine machine, std::size_t most_cells);

    std::size_t option() const { return option_; }
    std::int64_t weight() const { return weight_; }
    int option_cars() const { return planned_before_.back(); }
    const RuleMachine& machine() const { return machine_; }

    /// Fills the table. O(cells).
    void survey(Tradeoff tradeoff, GuessWeights weights);

    Ahead at(int place, int cars_left, int state) const {
        if (!table_.empty()) {
            return table_[cell(place, cars_left) + state];
        }
        return place == places_ ? closing(state) : Ahead{};
    }

private:
    std::size_t cell(int place, int cars_left) const {
        return static_cast<std::size_t>(place * (option_cars() + 1) + cars_left) * machine_.states();
    }
    Ahead closing(int state) const;
    int crossings(int place, int cars_left) const;

    std::size_t option_;
    std::int64_t weight_;
    RuleMachine machine_;
    int places_;
    float tradeoff_ = 0;
    std::vector<int> planned_before_;     ///< option cars planned before each cut
    std::vector<int> all_planned_before_; ///< the same for all cars
    std::vector<Ahead> table_;
};

/// One for each rule of the reduced problem that has a machine, within a fixed amount of memory and the time allowed.
std::vector<Lookahead> look_ahead(const Problem& reduced, const SolverSettings& settings);

} // namespace takt
