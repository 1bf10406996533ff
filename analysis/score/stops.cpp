#include "analysis/score/stops.hpp"

#include "scenarios/text/dates.hpp"

#include <algorithm>
#include <set>

namespace takt {
namespace {

/// Scans may be stamped in batches, so the gaps of no length have no say.
Time usual_gap(std::span<const Scan> scans) {
    std::vector<Time> gaps;
    for (std::size_t at = 1; at < scans.size(); ++at) {
        if (scans[at].at > scans[at - 1].at) {
            gaps.push_back(scans[at].at - scans[at - 1].at);
        }
    }
    const auto middle = gaps.begin() + (std::ssize(gaps) - 1) / 2;
    std::ranges::nth_element(gaps, middle);
    return gaps.empty() ? 0 : *middle;
}

/// The calendar goes by the clock, which skips or repeats an hour early on a Sunday.
Time working_time_between(const Scan& one, const Scan& next, const Calendar& calendar) {
    const Time worked = calendar.worked_by(next.at) - calendar.worked_by(one.at);
    const Time skipped = next.ahead - one.ahead;
    if (skipped == 0) {
        return worked;
    }
    const Time change = (one.at + 5 * one_day / 6) / one_week * one_week + 6 * one_day + 5 * one_hour / 2;
    const bool at_work = worked == next.at - one.at || calendar.spell_at(change).from <= change;
    return at_work ? std::max<Time>(0, worked - skipped) : worked;
}

/// Without a zone or offsets, the hour that is skipped in spring looks like a stop. It starts at 01:00 or at 02:00.
bool may_be_skipped_hour(const Scan& one, const Scan& next, const RealPlant& plant, Time shortest) {
    const Time hour = (one.at / one_hour + 1) * one_hour;
    const Time gap = next.at - one.at;
    return one.ahead == 0 && next.ahead == 0 && next.at >= hour + one_hour && gap < one_hour + shortest &&
           (hour % one_day == one_hour || hour % one_day == 2 * one_hour) &&
           clocks_may_change_on(plant.day_zero + static_cast<int>(hour / one_day));
}

/// For each minute of the day, on how many days the line stood.
class StandingMinutes {
public:
    StandingMinutes(std::span<const Stop> stops, std::span<const Scan> scans, const RealPlant& plant)
        : calendar_(plant.calendar) {
        std::set<Time> days;
        for (const Scan& scan : scans) {
            days.insert(days.end(), (scan.at - scans.front().at + one_hour) / one_day);
        }
        days_ = std::ssize(days);
        for (const Stop& stop : stops) {
            for_each_minute(stop, [&](std::size_t minute) { ++counts_[minute]; });
        }
    }

    /// The part of a stop in which the line stands on most days.
    Time usual_part(const Stop& stop) const {
        Time usual = 0;
        for_each_minute(stop, [&](std::size_t minute) { usual += is_usual(minute, 2) ? one_minute : 0; });
        return usual;
    }

    std::optional<Time> first_usual() const {
        for (std::size_t minute = 0; minute < counts_.size(); ++minute) {
            if (is_usual(minute, 3)) {
                return static_cast<Time>(minute) * one_minute;
            }
        }
        return std::nullopt;
    }

private:
    bool is_usual(std::size_t minute, int least) const {
        return counts_[minute] >= least && 2 * counts_[minute] > days_;
    }

    void for_each_minute(const Stop& stop, const auto& visit) const {
        for (Time time = stop.from; time < std::min(stop.until, stop.from + one_day); time += one_minute) {
            if (calendar_.spell_at(time).from <= time) {
                visit(static_cast<std::size_t>(time % one_day / one_minute));
            }
        }
    }

    const Calendar& calendar_;
    std::vector<std::int64_t> counts_ = std::vector<std::int64_t>(one_day / one_minute);
    std::int64_t days_ = 0;
};

} // namespace

Stops find_stops(std::span<const Scan> scans, const RealPlant& plant) {
    constexpr Time night = 6 * one_hour;
    const Calendar& calendar = plant.calendar;
    const Time usual = usual_gap(scans);
    Stops stops{.cycle = plant.cycle.value_or(usual)};
    stops.shortest = std::max(plant.shortest_stop.value_or(std::max(10 * one_minute, 5 * std::max(usual, stops.cycle))),
                              stops.cycle * 3 / 2 + 1);
    for (std::size_t at = 1; at < scans.size(); ++at) {
        const Scan& one = scans[at - 1];
        const Scan& next = scans[at];
        if (next.at - one.at < stops.shortest && next.ahead == one.ahead) {
            continue;
        }
        const Time gap = working_time_between(one, next, calendar);
        if (gap < stops.shortest) {
            continue;
        }
        if (may_be_skipped_hour(one, next, plant, stops.shortest)) {
            stops.clocks_changed = plant.day_zero + static_cast<int>(next.at / one_day);
        } else if (gap >= night && !plant.has_shifts) {
            ++stops.pauses;
        } else {
            const Time until = std::max(one.at, calendar.when_worked(calendar.worked_by(next.at)));
            const Time due = calendar.when_worked(calendar.worked_by(one.at) + stops.cycle + 1) - 1;
            stops.all.push_back({std::min(due, until), until, gap - stops.cycle});
        }
    }
    const StandingMinutes standing(stops.all, scans, plant);
    if (plant.has_shifts) {
        stops.daily = standing.first_usual();
        return stops;
    }
    for (Stop& stop : stops.all) {
        const Time time_off = standing.usual_part(stop);
        stop.idle -= time_off;
        stops.pauses += time_off > 0 ? 1 : 0;
    }
    std::erase_if(stops.all, [&](const Stop& stop) { return stop.idle + stops.cycle < stops.shortest; });
    return stops;
}

} // namespace takt
