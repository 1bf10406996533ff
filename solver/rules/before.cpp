#include "solver/rules/rule_kinds.hpp"

namespace takt {
namespace {

/// The named cars of a day come before all of its others. A car that is both counts as named.
class Before final : public RuleKind {
public:
    static inline const RuleKey key = {"before", RuleKey::Type::cars, "Its cars come before all of these in their day"};

    /// The state is 1 once one of the others has come.
    int step(int& state, const Sighting& car) const override {
        state = car.other && !car.named ? 1 : state;
        return car.named ? state : 0;
    }

    std::string describe() const override { return "before the others"; }
    bool counts_by_day() const override { return true; }
};

} // namespace

RuleSpelling before_spelling() {
    return {{Before::key}, [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                return terms.has(Before::key) ? std::make_shared<Before>() : nullptr;
            }};
}

} // namespace takt
