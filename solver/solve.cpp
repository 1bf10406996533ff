#include "takt/solve.hpp"

#include "solver/beam/hybrid.hpp"
#include "solver/exact/exact.hpp"
#include "solver/model/deadline.hpp"
#include "solver/model/names.hpp"
#include "solver/model/reduction.hpp"
#include "solver/search/tidy.hpp"
#include "solver/search/vns.hpp"

namespace takt {
namespace {

/// The best order that a solver has found at some trade-off.
struct Finding {
    Scored best;
    bool proven = false;
    std::optional<double> slack; ///< how much less an order may still cost, when that is known
};

class Resequencing {
public:
    Resequencing(const Problem& problem, const SolverSettings& settings)
        : problem_(problem), settings_(settings), reduction_(problem), cars_(reduction_.problem()),
          floor_(cost_floor(cars_)) {
        baseline_.order = continue_order(cars_);
        baseline_.score = cost_of(cars_, baseline_.order);
        fixed_ = cost_of(problem, reduction_.expand(baseline_.order)) - baseline_.score;
    }

    Answer within(const Bounds& bounds) const {
        const Tradeoff tradeoff(cars_, bounds, problem_.alpha);
        Finding finding = search(tradeoff, settings_);
        prove(tradeoff, finding);
        return answer(finding, bounds);
    }

    /// The paper's bounds come from the order with the fewest violations, so that is searched for first.
    Answer finding_bounds() const {
        const Tradeoff violations_first = Tradeoff::violations_first(cars_);
        Finding fewest = search_fewest(violations_first);
        Finding finding = weigh(fewest);
        if (finding.proven && !fewest.proven) { // only the bounds stand between this answer and a proof
            const Cost unproven = fewest.best.score;
            prove(violations_first, fewest);
            if (fewest.best.score != unproven) {
                finding = weigh(fewest);
            }
        }
        if (finding.proven && !fewest.proven) {
            finding = {.best = finding.best, .slack = 0};
        }
        return answer(finding, bounds_from(fewest.best.score));
    }

private:
    Bounds bounds_from(Cost fewest) const { return bounds_between(fewest + fixed_, baseline_.score + fixed_); }

    bool breaks_no_more_than_it_must(Cost cost) const { return cost.violations == floor_.violations && cost.hard == 0; }

    /// Whether no order is worth more violations than `fewest` has, as far as the solver looks.
    bool nothing_to_trade(Cost fewest) const {
        const bool searched_in_full = settings_.solver != Solver::vns;
        return (searched_in_full && fewest.displacement == floor_.displacement) ||
               (is_vns(settings_.solver) && fewest == baseline_.score);
    }

    /// The bounds only set the trade-off, so the VNS spends a tenth of its iterations on them. So brief a search
    /// would buy its violations too dearly and skew that, were it not held at first to a price of about a window.
    /// Where there is nothing to trade this order is the answer, and gets the other iterations too.
    Finding search_fewest(Tradeoff violations_first) const {
        SolverSettings settings = until_half_time(settings_);
        if (settings.solver != Solver::vns) {
            return search(violations_first, settings);
        }
        const int all = settings.iterations;
        const int tenth = all / 10;
        settings.iterations = tenth - tenth / 5;
        Finding fewest = search(Tradeoff(cars_, static_cast<double>(cars_.cars.size())), settings);
        const auto go_on = [&](int iterations) {
            if (fewest.best.score != floor_ && !breaks_no_more_than_it_must(baseline_.score)) {
                settings.iterations = iterations;
                ++settings.seed;
                vns(cars_, violations_first, fewest.best, settings);
                fewest.proven = fewest.best.score == floor_;
            }
        };
        go_on(tenth / 5);
        if (nothing_to_trade(fewest.best.score)) {
            go_on(all - tenth);
        }
        return fewest;
    }

    /// The best order within the bounds that `fewest` gives.
    Finding weigh(const Finding& fewest) const {
        if (fewest.proven && fewest.best.score.displacement == floor_.displacement) {
            return fewest;
        }
        const Tradeoff tradeoff(cars_, bounds_from(fewest.best.score), problem_.alpha);
        Finding finding = nothing_to_trade(fewest.best.score) ? Finding{fewest.best} : search(tradeoff, settings_);
        if (tradeoff.gains(fewest.best.score - finding.best.score)) {
            finding.best = fewest.best;
        }
        prove(tradeoff, finding);
        return finding;
    }

    Finding search(Tradeoff tradeoff, const SolverSettings& settings) const {
        Finding finding{baseline_};
        // The VNS reacts to violations. It does not look for the little displacement that carrying on wastes in lanes.
        if (baseline_.score == floor_ || (is_vns(settings.solver) && breaks_no_more_than_it_must(baseline_.score))) {
            finding.proven = baseline_.score == floor_;
            return finding;
        }
        if (settings.solver == Solver::vns) {
            vns(cars_, tradeoff, finding.best, settings);
        } else if (settings.solver == Solver::vns_star) {
            vns_star(cars_, tradeoff, finding.best, settings);
        } else if (settings.solver == Solver::hybrid || (settings.solver == Solver::exact && !settings.cold_start)) {
            finding.proven = hybrid(cars_, tradeoff, finding.best, settings);
        }
        finding.proven = finding.proven || finding.best.score == floor_;
        return finding;
    }

    /// Runs the integer program, if that is the solver.
    void prove(Tradeoff tradeoff, Finding& finding) const {
        if (settings_.solver == Solver::exact && finding.best.score != floor_) {
            finding.slack = exact(cars_, tradeoff, finding.best, settings_);
            finding.proven = finding.proven || finding.slack == 0;
        }
    }

    /// A search breaks ties by the part that has no weight, but no car should leave its turn for that.
    bool worth_reordering(Cost found, const Bounds& bounds) const {
        const Cost change = found - baseline_.score;
        return change.hard < 0 || change.displacement < 0 || objective_change(change, bounds, problem_.alpha) < 0;
    }

    Answer answer(Finding finding, const Bounds& bounds) const {
        if (!worth_reordering(finding.best.score, bounds)) {
            finding.best = baseline_;
        }
        if (finding.best.order != baseline_.order) {
            tidy(cars_, finding.best, settings_);
        }
        Answer answer{reduction_.expand(finding.best.order), (finding.best.score + fixed_).score(), bounds,
                      finding.proven};
        if (finding.proven) {
            answer.gap = 0;
        } else if (finding.slack) {
            answer.gap = Tradeoff(cars_, bounds, problem_.alpha).in_objective(*finding.slack, bounds, problem_.alpha);
        }
        return answer;
    }

    const Problem& problem_;
    const SolverSettings& settings_;
    Reduction reduction_;
    const Problem& cars_;
    Cost floor_;
    Scored baseline_;
    Cost fixed_; ///< what the whole problem's score has over the reduced problem's
};

} // namespace

Answer solve(const Problem& problem, const SolverSettings& settings) {
    const Resequencing resequencing(problem, settings);
    return problem.bounds ? resequencing.within(*problem.bounds) : resequencing.finding_bounds();
}

} // namespace takt
