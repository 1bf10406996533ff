#include "solver/rules/rule_kinds.hpp"

#include <utility>

namespace takt {
namespace {

/// No named car comes directly after one of the others.
class NotAfter final : public RuleKind {
public:
    static inline const RuleKey key = {"not_after", RuleKey::Type::cars, "Its cars may not directly follow these"};

    /// The state is 1 after one of the others.
    int step(int& state, const Sighting& car) const override {
        return std::exchange(state, car.other ? 1 : 0) == 1 && car.named ? 1 : 0;
    }

    std::string describe() const override { return "not directly after the others"; }
    int reach() const override { return 1; }
    bool is_cured_by_waiting() const override { return true; }
};

} // namespace

RuleSpelling not_after_spelling() {
    return {{NotAfter::key}, [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                return terms.has(NotAfter::key) ? std::make_shared<NotAfter>() : nullptr;
            }};
}

} // namespace takt
