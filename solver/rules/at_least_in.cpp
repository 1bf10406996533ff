#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {
namespace {

/// At least `least` of any `window` cars in a row. Each car that a full window lacks is a violation.
class AtLeastIn final : public RuleKind {
public:
    AtLeastIn(int least, int window) : least_(least), window_(window) {}

    /// The state is the named cars among the last `window` - 1.
    int step(int& state, const Sighting& car) const override {
        const int in_window = state + (car.named ? 1 : 0);
        state = in_window - (car.oldest == true ? 1 : 0);
        return car.oldest.has_value() ? std::max(0, least_ - in_window) : 0;
    }

    std::string describe() const override { return fmt::format("at least {} in {}", least_, window_); }
    int reach() const override { return window_ - 1; }
    Room room(int day_cars) const override {
        const int rest = day_cars < window_ ? 0 : std::max(0, day_cars % window_ - (window_ - least_));
        return {.least = day_cars / window_ * least_ + rest};
    }

private:
    int least_;
    int window_;
};

} // namespace

RuleSpelling at_least_in_spelling() {
    return {{RuleTerms::at_most, RuleTerms::at_least, RuleTerms::in},
            [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                if (!terms.has(RuleTerms::at_least) || !terms.has(RuleTerms::in) ||
                    terms[RuleTerms::in] == RuleTerms::a_row) {
                    return nullptr;
                }
                if (terms[RuleTerms::at_least] > terms[RuleTerms::in]) {
                    throw std::invalid_argument("wants more cars than its window holds");
                }
                return std::make_shared<AtLeastIn>(terms.whole(RuleTerms::at_least), terms.whole(RuleTerms::in));
            }};
}

} // namespace takt
