#include "scenarios/tables/left_out_rows.hpp"

#include "scenarios/text/mistakes.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {

void LeftOutRows::add(int line, const std::string& value, const std::string& file) {
    constexpr std::size_t most_examples = 5;
    const auto is_alike = [&](const auto& example) { return !value.empty() && example.first == value; };
    if (examples_.size() < most_examples && std::ranges::none_of(examples_, is_alike)) {
        examples_.emplace_back(value, std::to_string(line) + (file.empty() ? "" : " of " + file));
    }
    ++count_;
}

void LeftOutRows::count_in(Remarks& remarks, const std::string& reason) const {
    if (count_ > 0) {
        remarks.tables.back().rows_used -= count_;
        remarks.tables.back().left_out.emplace_back(count_, reason);
    }
}

void LeftOutRows::warn(Remarks& remarks, const std::string& reason, const std::string& fix) const {
    count_in(remarks, reason);
    warn(remarks.warnings, remarks.tables.back().file, reason, fix);
}

void LeftOutRows::warn(std::vector<std::string>& warnings, const std::string& file, const std::string& reason,
                       const std::string& fix) const {
    if (count_ == 0) {
        return;
    }
    std::string examples;
    for (const auto& [value, line] : examples_) {
        examples +=
            fmt::format("{}{}line {}", examples.empty() ? "" : ", ", value.empty() ? "" : quote(value) + " on ", line);
    }
    warnings.push_back(describe({file, 0,
                                 fmt::format("left out {}: {} of its rows ({}{})", reason, count_, examples,
                                             count_ > std::ssize(examples_) ? ", ..." : ""),
                                 fix}));
}

} // namespace takt
