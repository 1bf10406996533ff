#include "sim/dispatch/intended_line.hpp"

#include <algorithm>
#include <bit>

namespace takt {
namespace {

std::uint64_t bits_below(std::size_t bit) {
    return bit < IntendedLine::most_cars ? (std::uint64_t{1} << bit) - 1 : ~std::uint64_t{0};
}

/// std::popcount is a call unless the build names a processor.
int count_of(std::uint64_t bits) {
    bits -= bits >> 1U & 0x5555555555555555U;
    bits = (bits & 0x3333333333333333U) + (bits >> 2U & 0x3333333333333333U);
    return static_cast<int>(((bits + (bits >> 4U)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U >> 56U);
}

} // namespace

IntendedLine::IntendedLine(const RuleCounter& rules, std::span<const OptionSet> cars)
    : cars_(cars), all_(bits_below(cars.size())), waiting_(all_) {
    for (std::size_t index = 0; index < rules.rules().size(); ++index) {
        const Rule& rule = rules.rules()[index];
        const std::optional<RatioRule> limit = rule.kind->ratio();
        if (!limit) {
            continue;
        }
        Ratio& ratio =
            ratios_.emplace_back(Ratio{limit->window, {.violations = rules.weight(index), .hard = rule.hard ? 1 : 0}});
        int count = rules.state(index);
        for (int place = 0; place < std::ssize(cars); ++place) {
            ratio.named |= Places{carries(cars[place], rule.cars)} << place;
            count += carries(ratio.named, place) ? 1 : 0;
            ratio_cost_ = ratio_cost_ + ratio.price * std::max(0, count - limit->most);
            ratio.add(Places{1} << place, std::clamp<int>(count - limit->most, 1 - int{most_cars}, most_cars));
            const int oldest = place + 1 - limit->window;
            count -= (oldest >= 0 ? carries(ratio.named, oldest) : rules.named_back(index, -oldest) == true) ? 1 : 0;
        }
    }
    if (ratios_.size() < rules.rules().size()) {
        others_ = rules.select([](std::size_t /*index*/, const Rule& rule) { return !rule.kind->ratio(); });
    }
}

void IntendedLine::Ratio::add(Places windows, int cars) {
    full &= ~windows;
    over &= ~windows;
    for (; windows != 0; windows &= windows - 1) {
        const int place = std::countr_zero(windows);
        excess[place] = static_cast<std::int8_t>(excess[place] + cars);
        full |= Places{excess[place] >= 0} << place;
        over |= Places{excess[place] > 0} << place;
    }
}

int IntendedLine::place_of(int car) const {
    return launched_ + count_of(waiting_ & bits_below(car));
}

/// The cars that it passes each move back one place. So the named cars up to a place change in number only where the
/// car that stood there differs from it, and a window's count is the difference of two such numbers.
std::pair<IntendedLine::Places, IntendedLine::Places> IntendedLine::changed_windows(const Ratio& ratio,
                                                                                    int from) const {
    const bool named = carries(ratio.named, from);
    const Places ends = (named ? ~ratio.named : ratio.named) & bits_below(from) & ~bits_below(launched_);
    const Places starts = ratio.window < int{most_cars} ? ends << ratio.window & all_ : 0;
    return named ? std::pair(ends & ~starts, starts & ~ends) : std::pair(starts & ~ends, ends & ~starts);
}

Cost IntendedLine::ratio_cost_with(int from) const {
    Cost cost = ratio_cost_;
    for (const Ratio& ratio : ratios_) {
        const auto [gaining, losing] = changed_windows(ratio, from);
        cost = cost + ratio.price * (count_of(gaining & ratio.full) - count_of(losing & ratio.over));
    }
    return cost;
}

Cost IntendedLine::cost_with(int car) const {
    const int from = place_of(car);
    Cost cost = from == launched_ ? ratio_cost_ : ratio_cost_with(from);
    if (others_) {
        RuleCounter counter = *others_;
        cost = cost + other_cost_ + cost_of(counter.add(cars_[car]));
        for (std::uint64_t rest = waiting_ & ~(std::uint64_t{1} << car); rest != 0; rest &= rest - 1) {
            cost = cost + cost_of(counter.add(cars_[std::countr_zero(rest)]));
        }
    }
    return cost;
}

void IntendedLine::launch(int car) {
    if (const int from = place_of(car); from > launched_) {
        ratio_cost_ = ratio_cost_with(from);
        const Places passed = bits_below(from) & ~bits_below(launched_);
        for (Ratio& ratio : ratios_) {
            const auto [gaining, losing] = changed_windows(ratio, from);
            ratio.add(gaining, +1);
            ratio.add(losing, -1);
            ratio.named = (ratio.named & ~(passed | Places{1} << from)) | (ratio.named & passed) << 1U |
                          Places{carries(ratio.named, from)} << launched_;
        }
    }
    if (others_) {
        other_cost_ = other_cost_ + cost_of(others_->add(cars_[car]));
    }
    waiting_ &= ~(std::uint64_t{1} << car);
    ++launched_;
}

} // namespace takt
