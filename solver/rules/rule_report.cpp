#include "solver/rules/rule_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace takt {

void RuleReport::add(const RuleReport& later, std::int64_t after) {
    violations += later.violations;
    for (const std::int64_t place : later.places) {
        places.push_back(after + place);
    }
}

std::vector<RuleReport> blank_reports(const Rules& rules) {
    std::vector<RuleReport> reports;
    for (const Rule& rule : rules) {
        if (!reports.empty() && reports.back().name == rule.name) {
            reports.back().wording += ", " + rule.kind->describe();
        } else {
            reports.push_back({rule.name, rule.kind->describe(), rule.cars, rule.weight, rule.hard, rule.low_priority});
        }
    }
    return reports;
}

std::vector<RuleReport> report_on(RuleCounter counter, std::span<const OptionSet> line) {
    std::vector<RuleReport> reports = blank_reports(counter.rules());
    std::vector<RuleReport*> report_of;
    for (const Rule& rule : counter.rules()) {
        report_of.push_back(report_of.empty()                     ? reports.data()
                            : report_of.back()->name == rule.name ? report_of.back()
                                                                  : report_of.back() + 1);
    }
    std::int64_t place = 0;
    for (const OptionSet car : line) {
        ++place;
        counter.add(car, [&](std::size_t rule, int violations) {
            RuleReport& report = *report_of[rule];
            report.violations += violations;
            if (violations > 0 && (report.places.empty() || report.places.back() != place)) {
                report.places.push_back(place);
            }
        });
    }
    return reports;
}

std::int64_t plain_sum(std::span<const RuleReport> reports) {
    std::int64_t sum = 0;
    for (const RuleReport& report : reports) {
        sum += report.violations;
    }
    return sum;
}

double weighted_sum(std::span<const RuleReport> reports) {
    double sum = 0;
    for (const RuleReport& report : reports) {
        sum += report.weight * static_cast<double>(report.violations);
    }
    return sum;
}

bool keeps_hard_rules(std::span<const RuleReport> reports) {
    return std::ranges::none_of(reports, [](const RuleReport& report) { return report.hard && report.violations > 0; });
}

std::string list_places(std::span<const std::int64_t> places) {
    constexpr std::size_t most_listed = 4;
    std::vector<std::string> parts;
    std::size_t next = 0;
    while (next < places.size() && parts.size() < most_listed) {
        const std::int64_t first = places[next];
        for (++next; next < places.size() && places[next] == places[next - 1] + 1;) {
            ++next;
        }
        parts.push_back(places[next - 1] > first ? fmt::format("{}-{}", first, places[next - 1])
                                                 : std::to_string(first));
    }
    if (next < places.size()) {
        parts.push_back(fmt::format("{} more", places.size() - next));
    }
    return parts.size() < 2 ? fmt::format("{}", fmt::join(parts, ""))
                            : fmt::format("{} and {}", fmt::join(parts.begin(), parts.end() - 1, ", "), parts.back());
}

} // namespace takt
