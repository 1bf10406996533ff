#include "solver/rules/rule_kinds.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace takt {
namespace {

/// A least and a most for a stretch of the day, or for each block of it. A car too many is a violation where it stands,
/// and the last car of a whole block pays for those that it lacks.
class Quota final : public RuleKind {
public:
    static inline const RuleKey per = {"per", RuleKey::Type::length, "Counted in each block of so many positions"};
    static inline const RuleKey positions = {
        "positions", RuleKey::Type::positions,
        "Counted in these positions of the day, as in `1..400`; `-10..-1` are its last ten"};

    explicit Quota(const RuleTerms& terms)
        : least_(terms.has(RuleTerms::at_least) ? terms.whole(RuleTerms::at_least) : 0),
          most_(terms.has(RuleTerms::at_most) ? terms.whole(RuleTerms::at_most) : unlimited),
          block_(terms.has(per) ? terms.whole(per) : 0) {
        if (terms.has(positions)) {
            first_ = terms.whole(positions);
            last_ = static_cast<int>(terms.given.at(positions.name).last);
        }
        const int longest = block_ > 0 ? block_ : (first_ < 0) == (last_ < 0) ? last_ - first_ + 1 : unlimited;
        if (least_ > longest) {
            throw std::invalid_argument(fmt::format("wants {} cars in {} positions", least_, longest));
        }
    }

    /// The state is the named cars of the block, counted as far as they matter, so that like pasts have like states.
    int step(int& state, const Sighting& car) const override {
        const int place = car.position - first_in(car.day_cars) + 1;
        const int length = length_in(car.day_cars);
        if (place < 1 || place > length) {
            return 0;
        }
        const int count = state + (car.named ? 1 : 0);
        const bool ends_block = block_ > 0 ? place % block_ == 0 : place == length;
        state = ends_block || place == length ? 0 : std::min(count, most_ == unlimited ? least_ : most_);
        return (count > most_ ? 1 : 0) + (ends_block ? std::max(0, least_ - count) : 0);
    }

    std::string describe() const override {
        const std::string limits = most_ == 0           ? "none"
                                   : least_ == most_    ? fmt::format("exactly {}", most_)
                                   : most_ == unlimited ? fmt::format("at least {}", least_)
                                   : least_ == 0        ? fmt::format("at most {}", most_)
                                                        : fmt::format("{} to {}", least_, most_);
        const std::string blocks = block_ > 0 ? fmt::format(" per {}", block_) : "";
        return first_ != 1 || last_ != -1 ? fmt::format("{}{} in positions {}..{}", limits, blocks, first_, last_)
                                          : limits + (block_ > 0 ? blocks : " a day");
    }

    bool counts_by_day() const override { return true; }

    Room room(int day_cars) const override {
        const int length = length_in(day_cars);
        const int block = block_ > 0 ? block_ : std::max(1, length);
        const std::int64_t blocks = length / block;
        return {blocks * least_, blocks * std::min(most_, block) + std::min(most_, length % block) + day_cars - length};
    }

private:
    static constexpr int unlimited = std::numeric_limits<int>::max();

    int first_in(int day_cars) const { return std::max(1, first_ < 0 ? day_cars + 1 + first_ : first_); }
    int length_in(int day_cars) const {
        return std::max(0, std::min(day_cars, last_ < 0 ? day_cars + 1 + last_ : last_) - first_in(day_cars) + 1);
    }

    int least_;
    int most_;
    int block_;     ///< 0 when the whole stretch is one
    int first_ = 1; ///< below 0, positions count from the day's end
    int last_ = -1;
};

} // namespace

RuleSpelling quota_spelling() {
    return {{RuleTerms::at_most, RuleTerms::at_least, Quota::per, Quota::positions},
            [](const RuleTerms& terms) -> std::shared_ptr<const RuleKind> {
                const bool has_limit = terms.has(RuleTerms::at_most) || terms.has(RuleTerms::at_least);
                return has_limit && !terms.has(RuleTerms::in) ? std::make_shared<Quota>(terms) : nullptr;
            }};
}

} // namespace takt
