#pragma once

#include "solver/exact/linear_program.hpp"
#include "solver/model/tradeoff.hpp"

namespace takt {

/// The cars of a reduced problem in groups that are alike in all but their planned positions, each group in planned
/// order.
std::vector<Order> configurations(const Problem& reduced);

/// Roughly how many variables the program has.
std::size_t program_size(const Problem& reduced);

/// The paper's integer program for a reduced problem. It assigns a configuration to each place, meets each
/// configuration's demand, counts the running use of each option and bounds each window's excess from below.
///
/// Z2 is linearised by cuts: at each, a configuration is some cars early or late against the plan, and each of those
/// cars is displaced across it.
///
/// Any rule but a ratio is a path through its own states, with an arc for each step that it can take. So a new kind of
/// rule needs no rows of its own.
class SequencingModel {
public:
    /// `fixed` is added to the two totals. The reduced problem must outlive it.
    SequencingModel(const Problem& reduced, Tradeoff tradeoff, Cost fixed = {});

    const LinearProgram& program() const { return program_; }

    /// The variables' values that say `order`. Only the binary ones are set: they decide the rest.
    std::vector<double> values_of(const Order& order) const;
    Order order_of(const std::vector<double>& values) const;

private:
    using Terms = std::vector<LinearProgram::Term>;

    int places() const { return static_cast<int>(reduced_.cars.size()); }
    int kinds() const { return static_cast<int>(configurations_.size()); }
    int assigned(int kind, int place) const { return kind * places() + place; }
    int planned_by(int kind, int place) const;
    Terms lead(int kind, int place, int factor) const;

    void add_assignment();
    Terms add_displacement();
    Terms add_excess(int option);
    Terms add_paths(const RuleCounter& rules, std::size_t rule);
    /// The cars at a place, of the window or after it, whose bits under `mask` are `bits`, as terms to take off and a
    /// constant.
    std::pair<Terms, int> cars_like(int place, OptionSet mask, OptionSet bits) const;
    void add_buffer_rules(int kind);
    void add_total(const char* name, double cost, Terms parts, std::int64_t fixed);

    const Problem& reduced_;
    std::vector<Order> configurations_;
    std::vector<int> kind_of_; ///< by car
    LinearProgram program_;
};

/// An LP file of the whole problem's program, headed by comments that say what its variables stand for.
std::string export_model(const Problem& problem, const Bounds& bounds);

} // namespace takt
