#include "sim/kernel/calendar.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <map>

namespace takt {
namespace {

/// How many shifts and breaks begin, less those that end, at one moment.
struct Edge {
    int shifts = 0;
    int breaks = 0;
};

void add_span(std::map<Time, Edge>& edges, int Edge::*count, int day, DailySpan span) {
    const Time from = day * one_day + span.start;
    const Time until = from + span.length;
    ++(edges[from].*count);
    --(edges[std::min(until, one_week)].*count);
    if (until > one_week) { // Sunday night goes on into the Monday of time zero
        ++(edges[0].*count);
        --(edges[until - one_week].*count);
    }
}

} // namespace

Calendar::Calendar() : spells_{{0, one_week, 0}}, weekly_(one_week) {}

Calendar::Calendar(const std::vector<int>& days, const std::vector<DailySpan>& shifts,
                   const std::vector<DailySpan>& breaks) {
    std::map<Time, Edge> edges;
    for (const int day : days) {
        for (const DailySpan& shift : shifts) {
            add_span(edges, &Edge::shifts, day, shift);
            shift_starts_.push_back(day * one_day + shift.start);
        }
    }
    std::ranges::sort(shift_starts_);
    for (int day = 0; day < static_cast<int>(weekday_names.size()); ++day) {
        for (const DailySpan& pause : breaks) {
            add_span(edges, &Edge::breaks, day, pause);
        }
    }
    Edge under_way;
    for (const auto& [time, edge] : edges) {
        const bool was_open = under_way.shifts > 0 && under_way.breaks == 0;
        under_way = {under_way.shifts + edge.shifts, under_way.breaks + edge.breaks};
        const bool open = under_way.shifts > 0 && under_way.breaks == 0;
        if (open && !was_open) {
            spells_.push_back({time, time, weekly_});
        } else if (was_open && !open) {
            spells_.back().until = time;
            weekly_ += time - spells_.back().from;
        }
    }
}

Calendar::Spell Calendar::spell_at(Time time) const {
    if (weekly_ == one_week) {
        return {0, never, 0};
    }
    Time weeks = time / one_week;
    auto spell = std::ranges::upper_bound(spells_, time % one_week, {}, &Spell::until);
    if (spell == spells_.end()) {
        spell = spells_.begin();
        ++weeks;
    }
    return {spell->from + weeks * one_week, spell->until + weeks * one_week, spell->worked_before + weeks * weekly_};
}

Time Calendar::worked_by(Time time) const {
    const Spell spell = spell_at(time);
    return spell.worked_before + std::max<Time>(0, time - spell.from);
}

Time Calendar::when_worked(Time worked) const {
    if (worked <= 0) {
        return 0;
    }
    const Time weeks = (worked - 1) / weekly_;
    if (weeks >= never / one_week) {
        return never;
    }
    const Time rest = worked - weeks * weekly_;
    const Spell& spell = *std::prev(std::ranges::lower_bound(spells_, rest, {}, &Spell::worked_before));
    return weeks * one_week + spell.from + rest - spell.worked_before;
}

bool Calendar::can_hand_over_to(const Calendar& next) const {
    return std::ranges::any_of(spells_,
                               [&](const Spell& spell) { return next.spell_at(spell.from).from <= spell.until; });
}

std::string describe_time(Time time) {
    std::string day(weekday_names.at(time % one_week / one_day));
    day[0] = static_cast<char>(std::toupper(day[0]));
    return fmt::format("{} {:02}:{:02}:{:02} of week {}", day, time % one_day / one_hour, time % one_hour / one_minute,
                       time % one_minute / one_second, time / one_week + 1);
}

} // namespace takt
