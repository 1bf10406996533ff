#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>

#include <cmath>

namespace takt {
namespace {

/// At each position of a day, the named cars so far are within `tolerance` of their even share.
class EvenShare final : public RuleKind {
public:
    static inline const RuleKey key = {"level", RuleKey::Type::number,
                                       "Its cars so far stay within so many of their even share of the day"};

    explicit EvenShare(double tolerance) : tolerance_(tolerance) {}

    /// The state is the day's named cars so far.
    int step(int& state, const Sighting& car) const override {
        state += car.named ? 1 : 0;
        const std::int64_t ahead = std::int64_t{state} * car.day_cars - std::int64_t{car.position} * car.day_named;
        return static_cast<double>(std::abs(ahead)) > tolerance_ * car.day_cars ? 1 : 0;
    }

    std::string describe() const override { return fmt::format("level within {}", tolerance_); }
    bool counts_by_day() const override { return true; }

private:
    double tolerance_;
};

} // namespace

RuleSpelling level_spelling() {
    return {{EvenShare::key}, [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                return terms.has(EvenShare::key) ? std::make_shared<EvenShare>(terms[EvenShare::key]) : nullptr;
            }};
}

} // namespace takt
