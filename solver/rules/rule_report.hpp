#pragma once

#include "solver/rules/rule_counter.hpp"

namespace takt {

/// How one of a user's rules fares on a line: a score that explains itself.
struct RuleReport {
    std::string name;
    std::string wording; ///< "at least 5 in a row, at most 25 in a row"
    int cars = 0;        ///< as in Rule
    double weight = 1;
    bool hard = false;
    bool low_priority = false;
    std::int64_t violations = 0;
    std::vector<std::int64_t> places; ///< from 1 and rising: the cars that add a violation

    /// Adds those of a stretch that begins after so many cars.
    void add(const RuleReport& later, std::int64_t after);
};

/// One for each name among the rules, with no violation.
std::vector<RuleReport> blank_reports(const Rules& rules);

/// The same for `line`, which goes on from where the counter stands.
std::vector<RuleReport> report_on(RuleCounter counter, std::span<const OptionSet> line);

std::int64_t plain_sum(std::span<const RuleReport> reports);
double weighted_sum(std::span<const RuleReport> reports);
bool keeps_hard_rules(std::span<const RuleReport> reports);

/// "3, 7-9 and 12"; of many places the first few and how many more.
std::string list_places(std::span<const std::int64_t> places);

} // namespace takt
