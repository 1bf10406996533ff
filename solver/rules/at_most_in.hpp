#pragma once

#include "solver/rules/rule.hpp"

#include <algorithm>
#include <span>

namespace takt {

/// At most `most` of any `window` cars in a row. Each car ends a window, and each car too many in it is a violation.
class AtMostIn final : public RuleKind {
public:
    explicit AtMostIn(RatioRule limit) : limit_(limit) {}

    /// The state is the named cars among the last `window` - 1.
    int step(int& state, const Sighting& car) const override {
        const int in_window = state + (car.named ? 1 : 0);
        state = in_window - (car.oldest == true ? 1 : 0);
        return std::max(0, in_window - limit_.most);
    }

    std::string describe() const override;
    int reach() const override { return limit_.window - 1; }
    bool is_cured_by_waiting() const override { return limit_.most > 0; }
    Room room(int day_cars) const override {
        return {.most = day_cars / limit_.window * limit_.most + std::min(day_cars % limit_.window, limit_.most)};
    }
    std::optional<RatioRule> ratio() const override { return limit_; }

    /// What the cars from `line[first]` on add, where `bit` marks the named ones. A ratio needs no counter for this.
    std::int64_t count(std::size_t bit, std::span<const OptionSet> line, std::size_t first) const;

private:
    RatioRule limit_;
};

/// Stands for no rule where there must be a ratio: no order breaks it.
inline constexpr RatioRule no_ratio = {1, 1};

/// The k-th ratio as a rule for the cars of bit k, with no name.
Rules ratio_rules(std::span<const RatioRule> ratios);

} // namespace takt
