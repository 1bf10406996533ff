#include "sim/supply/run_logs.hpp"

#include "sim/supply/disruption.hpp"

#include <map>

namespace takt {

std::vector<std::shared_ptr<const Log>> logs_of_run(const Plant& plant, Time horizon, const Random& streams,
                                                    const DrawLog& draw_own) {
    std::vector<std::shared_ptr<const Log>> logs;
    for (const KindSpec& disruption : plant.disruptions) {
        std::shared_ptr<const Log> log = log_of(disruption);
        if (draw_own && find_kind(disruption_kinds(), disruption.kind).has_own_log) {
            log = std::make_shared<const Log>(draw_own(logs.size(), streams.keyed(logs.size()).keyed(1)));
        } else if (log && disruption.settings.find(resample)) {
            Log drawn = resampled_by_day(*log, plant.shops[assembly_shop].calendar, horizon,
                                         streams.keyed(logs.size()).keyed(1));
            // What is in force as a forecast starts is known, and not left to chance.
            std::erase_if(drawn.rows, [&](const LoggedBlock& row) { return row.from < plant.start->time; });
            log = std::make_shared<const Log>(std::move(drawn));
        }
        logs.push_back(std::move(log));
    }
    return logs;
}

Log resampled_by_day(const Log& log, const Calendar& calendar, Time horizon, const Random& stream) {
    Time dawn = one_day;
    for (const Time start : calendar.shift_starts(calendar.regular_from() + one_week)) {
        dawn = std::min(dawn, start % one_day);
    }
    dawn %= one_day;
    const auto start_of = [&](std::int64_t day) { return day * one_day + dawn; };
    const auto is_worked = [&](std::int64_t day) {
        return calendar.worked_by(std::max<Time>(0, start_of(day + 1))) >
               calendar.worked_by(std::max<Time>(0, start_of(day)));
    };
    std::map<std::int64_t, std::vector<const LoggedBlock*>> rows_of;
    for (const LoggedBlock& row : log.rows) {
        rows_of[(row.from + one_day - dawn) / one_day - 1].push_back(&row);
    }
    std::vector<std::int64_t> days;
    for (auto day = rows_of.empty() ? 1 : rows_of.begin()->first; !rows_of.empty() && day <= rows_of.rbegin()->first;
         ++day) {
        days.insert(days.end(), is_worked(day) ? 1 : 0, day);
    }

    Log drawn{log.file};
    for (std::int64_t day = -1; !days.empty() && start_of(day) < horizon; ++day) { // time zero may be in a night shift
        const std::int64_t source = days[stream.keyed(day + 1).below(static_cast<int>(days.size()))];
        for (const LoggedBlock* row : is_worked(day) ? rows_of[source] : std::vector<const LoggedBlock*>{}) {
            LoggedBlock& moved = drawn.rows.emplace_back(*row);
            const Time later = (day - source) * one_day;
            moved.from = std::max<Time>(0, row->from + later);
            moved.until = std::max<Time>(0, row->until < never ? row->until + later : start_of(day + 1));
        }
    }
    return drawn;
}

} // namespace takt
