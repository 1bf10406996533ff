#include "scenarios/logs/join_logs.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

namespace takt {
namespace {

/// Of remarks that differ only in their file, their figures and what they quote, the first stands for all.
std::vector<std::string> each_kind_once(const std::vector<ActualSequence>& logs,
                                        std::vector<std::string> Remarks::*list) {
    std::vector<std::pair<std::string, int>> firsts; // with the number of others
    std::map<std::string, std::size_t> kinds;
    for (const ActualSequence& log : logs) {
        for (const std::string& remark : log.remarks.*list) {
            std::string_view words = remark;
            take_prefix(words, log.file);
            std::string kind(words.substr(0, words.find_first_of("`(")));
            std::erase_if(kind, is_digit);
            if (const auto [place, is_new] = kinds.try_emplace(kind, firsts.size()); is_new) {
                firsts.emplace_back(remark, 0);
            } else {
                ++firsts[place->second].second;
            }
        }
    }
    std::vector<std::string> remarks;
    remarks.reserve(firsts.size());
    for (const auto& [remark, others] : firsts) {
        remarks.push_back(others == 0 ? remark : fmt::format("{} (and likewise in {} more)", remark, others));
    }
    return remarks;
}

TableReading added_readings(const std::vector<ActualSequence>& logs, const std::string& name) {
    TableReading all{.file = name};
    std::map<std::string, int> left_out;
    for (const ActualSequence& log : logs) {
        all.rows_used += log.remarks.tables.back().rows_used;
        for (const auto& [rows, reason] : log.remarks.tables.back().left_out) {
            left_out[reason] += rows;
        }
    }
    for (const auto& [reason, rows] : left_out) {
        all.left_out.emplace_back(rows, reason);
    }
    return all;
}

/// Gives all the time zero of the earliest, and puts them in the order of their first scans.
void align_dated(std::vector<ActualSequence>& logs) {
    const int zero = std::ranges::min_element(logs, {}, &ActualSequence::start)->start.value();
    for (ActualSequence& log : logs) {
        for (ActualLaunch& launch : log.launches) {
            launch.time_s = launch.time_s.value() + (log.start.value() - zero) * 86'400.0;
        }
        log.start = zero;
    }
    std::ranges::stable_sort(logs, {}, [](const ActualSequence& log) { return log.launches.front().time_s; });
}

/// True instants can be compared only if every file knows its offset from UTC.
void merge_by_time(std::vector<ActualLaunch>& launches, bool has_zone) {
    const bool by_instants =
        has_zone || std::ranges::none_of(launches, [](const ActualLaunch& launch) { return launch.ahead_s == 0; });
    std::ranges::stable_sort(launches, {}, [&](const ActualLaunch& launch) {
        return launch.time_s.value() - (by_instants ? launch.ahead_s : 0);
    });
    for (std::size_t at = 1; at < launches.size(); ++at) {
        const double behind = std::max(0.0, launches[at - 1].time_s.value() - launches[at].time_s.value());
        launches[at].time_s = launches[at].time_s.value() + behind;
        launches[at].ahead_s += behind;
    }
}

} // namespace

ActualSequence join_logs(std::vector<ActualSequence> logs, bool has_zone) {
    const auto is_dated = [](const ActualSequence& log) { return log.start && log.launches.front().time_s; };
    const auto dated = std::ranges::find_if(logs, is_dated);
    const bool has_dates = dated != logs.end();
    if (const auto undated = std::ranges::find_if_not(logs, is_dated); has_dates && undated != logs.end()) {
        throw InputError({undated->file, 0, fmt::format("its launches have no dates, unlike those of {}", dated->file),
                          "Give every log the same columns, add `times: excel` for a spreadsheet's numbers, and check "
                          "that `actual.file` names only logs"});
    }
    if (has_dates) {
        align_dated(logs);
    }
    ActualSequence all{.file = logs.size() == 1 ? logs.front().file
                                                : fmt::format("{} to {}", logs.front().file,
                                                              logs.back().file.substr(logs.back().file.rfind('/') + 1)),
                       .start = logs.front().start};
    all.remarks = {each_kind_once(logs, &Remarks::notes),
                   each_kind_once(logs, &Remarks::warnings),
                   {added_readings(logs, all.file)}};
    std::size_t rows = 0;
    std::ranges::for_each(logs, [&](const ActualSequence& log) { rows += log.launches.size(); });
    all.launches.reserve(rows);
    for (ActualSequence& log : logs) {
        for (ActualLaunch& launch : std::exchange(log.launches, {})) {
            launch.file = static_cast<int>(all.files.size());
            all.launches.push_back(std::move(launch));
        }
        all.files.push_back(log.file);
    }
    if (has_dates) {
        merge_by_time(all.launches, has_zone);
        return all;
    }
    all.remarks.warnings.push_back(
        describe({all.file, 0, "the launches have no dates, so takt reads the files one after another",
                  "Check that this is the order of their days"}));
    if (!std::ranges::is_sorted(all.launches, {}, &ActualLaunch::time_s) || !all.launches.front().time_s) {
        std::ranges::for_each(all.launches, [](ActualLaunch& launch) { launch.time_s.reset(); });
    }
    return all;
}

} // namespace takt
