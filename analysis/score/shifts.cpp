#include "analysis/score/shifts.hpp"

#include <algorithm>

namespace takt {
namespace {

/// An index into `planned`.
std::optional<std::size_t> shift_holding(Time time, std::span<const Shift> planned) {
    constexpr Time earliest = one_hour;
    constexpr Time latest = 4 * one_hour;
    const std::size_t next = std::ranges::upper_bound(planned, time, {}, &Shift::from) - planned.begin();
    const Time late = next > 0 ? time - planned[next - 1].until : never;
    const Time early = next < planned.size() ? planned[next].from - time : never;
    if (early < late && early <= earliest) {
        return next;
    }
    return late <= latest ? std::optional(next - 1) : std::nullopt;
}

} // namespace

std::vector<Shift> planned_shifts(const RealPlant& plant, Time last) {
    const Calendar& calendar = plant.calendar;
    const std::vector<Time> starts = calendar.shift_starts(last + 3 * one_week);
    std::vector<Shift> shifts;
    for (std::size_t at = 0; at + 1 < starts.size(); ++at) {
        if (const Time until = calendar.when_worked(calendar.worked_by(starts[at + 1])); until > starts[at]) {
            shifts.push_back({plant.day_of(starts[at]), starts[at], until});
        }
    }
    return shifts;
}

std::vector<Shift> shifts_of(std::span<const Scan> scans, std::span<const Shift> planned, const RealPlant& plant) {
    constexpr Time longest_listed_gap = 10 * one_week; // one scan with the wrong year is not to make thousands of rows
    std::vector<Shift> shifts;
    std::size_t listed = 0; // of the planned ones
    for (std::size_t scan = 0; scan < scans.size(); ++scan) {
        const Time time = scans[scan].at;
        const std::optional<std::size_t> own = shift_holding(time, planned);
        const std::size_t passed =
            own ? *own : std::ranges::upper_bound(planned, time, {}, &Shift::from) - planned.begin();
        if (scan == 0 || time - scans[scan - 1].at > longest_listed_gap) {
            listed = passed;
        }
        for (; listed < passed + (own ? 1 : 0); ++listed) {
            shifts.emplace_back(planned[listed]).end = scan;
        }
        if (const int day = plant.day_of(time); !own) {
            if (shifts.empty() || shifts.back().planned || shifts.back().day != day) {
                shifts.push_back({.day = day, .from = time, .planned = false});
            }
            shifts.back().until = time;
        }
        shifts.back().end = scan + 1;
    }
    return shifts;
}

} // namespace takt
