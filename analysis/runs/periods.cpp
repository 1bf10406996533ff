#include "analysis/runs/periods.hpp"

namespace takt {
namespace {

/// Periods that begin at `starts` in every `cycle`. Gives up, with too many, as soon as there are.
std::vector<Time> repeating_ends(const std::vector<Time>& starts, Time cycle, Time horizon) {
    std::vector<Time> ends;
    for (Time base = 0; base < horizon && ends.size() <= most_periods; base += cycle) {
        for (const Time start : starts) {
            // The first period also takes the time before the first start.
            const Time previous = ends.empty() ? std::min(starts.front(), one_day - 1) : ends.back();
            if (base + start > previous && base + start < horizon) {
                ends.push_back(base + start);
            }
        }
    }
    ends.push_back(horizon);
    return ends;
}

} // namespace

std::vector<Time> series_period_ends(const Calendar& calendar, Time horizon) {
    const bool daily =
        calendar.shift_starts(one_week).size() <= 7; // then a few days would be too few periods to show a drift
    if (horizon <= (daily ? 5 : 2) * one_day) {
        return repeating_ends({0}, one_hour, horizon);
    }
    constexpr std::size_t most_shifts = 64; // more are hard to read in one chart
    if (const auto starts = calendar.shift_starts(std::min(horizon, 100 * one_week)); !starts.empty()) {
        if (auto ends = repeating_ends(starts, horizon, horizon); ends.size() <= most_shifts) {
            return ends;
        }
    }
    constexpr auto most = static_cast<Time>(most_periods);
    const Time weeks = (horizon - 1) / (most * one_week) + 1;
    return repeating_ends({0}, horizon <= most * one_day ? one_day : weeks * one_week, horizon);
}

std::vector<Time> period_ends_of(const Scenario& scenario) {
    if (!scenario.from_now) {
        return series_period_ends(scenario.plant.shops[assembly_shop].calendar, scenario.horizon);
    }
    const Time now = scenario.plant.start->time;
    Time step = one_hour / 12;
    for (Time factor = 3; scenario.horizon - now > step * static_cast<Time>(most_periods - 2); factor = 2) {
        step *= factor;
    }
    std::vector<Time> ends;
    for (Time end = now - now % step + step; end < scenario.horizon; end += step) {
        ends.push_back(end);
    }
    ends.push_back(scenario.horizon);
    return ends;
}

std::vector<Time> equal_working_period_ends(const Calendar& calendar, Time horizon, int count) {
    const Time each = calendar.worked_by(horizon) / count;
    std::vector<Time> ends;
    for (int period = 1; period <= count && each > 0; ++period) {
        ends.push_back(calendar.when_worked(period * each));
    }
    return ends;
}

} // namespace takt
