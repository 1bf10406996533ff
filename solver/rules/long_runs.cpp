#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {
namespace {

/// Named cars come at least `least` in a row. The car that ends a run pays for each that it lacks, so the run that is
/// still open is never too short.
class LongRuns final : public RuleKind {
public:
    explicit LongRuns(int least) : least_(least) {}

    /// The state is the length of the open run, counted up to `least`.
    int step(int& state, const Sighting& car) const override {
        const int lacking = car.named || state == 0 ? 0 : least_ - state;
        state = car.named ? std::min(state + 1, least_) : 0;
        return lacking;
    }

    std::string describe() const override { return fmt::format("at least {} in a row", least_); }
    int reach() const override { return least_; }

private:
    int least_;
};

} // namespace

RuleSpelling long_runs_spelling() {
    return {{RuleTerms::at_most, RuleTerms::at_least, RuleTerms::in},
            [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                if (!terms.has(RuleTerms::at_least) || !terms.has(RuleTerms::in) ||
                    terms[RuleTerms::in] != RuleTerms::a_row) {
                    return nullptr;
                }
                if (terms[RuleTerms::at_least] > max_rule_window) {
                    throw std::invalid_argument(fmt::format("wants runs of more than {} cars", max_rule_window));
                }
                return std::make_shared<LongRuns>(terms.whole(RuleTerms::at_least));
            }};
}

} // namespace takt
