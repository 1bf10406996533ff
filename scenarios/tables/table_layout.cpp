#include "scenarios/tables/table_layout.hpp"

#include "scenarios/text/mistakes.hpp"
#include "scenarios/text/words.hpp"

#include <fmt/format.h>

namespace takt {
namespace {

std::string as_flow_item(const std::string& heading) {
    return heading.find_first_of(",:#[]{}") == std::string::npos ? heading : fmt::format("\"{}\"", heading);
}

} // namespace

std::vector<std::string> TableLayout::headings(std::initializer_list<const char*> roles) const {
    std::vector<std::string> all;
    for (const char* role : roles) {
        all.push_back(heading(role));
    }
    return all;
}

std::vector<std::string> TableLayout::named_headings() const {
    std::vector<std::string> headings;
    headings.reserve(columns.size() + when.size() + fill_down.size());
    for (const auto& [role, name] : columns) {
        headings.push_back(name);
    }
    for (const Condition& condition : when) {
        headings.push_back(condition.column);
    }
    headings.insert(headings.end(), fill_down.begin(), fill_down.end());
    return headings;
}

std::string TableLayout::setting(const std::string& key, const std::string& value) const {
    if (!from_flags || !is_among(key, "sheet column dates encoding")) {
        return quote(fmt::format("{}: {}", key, value)) + (from_flags ? " in a scenario's `orders`" : "");
    }
    return quote(fmt::format("--{0} {1}{2}{1}", key, value.find(' ') == std::string::npos ? "" : "'", value));
}

std::string TableLayout::mapping(const std::string& role, const std::string& heading) const {
    if (from_flags) {
        return setting("column", fmt::format("{}={}", role, heading));
    }
    return setting("columns", fmt::format("{{{}: {}}}", role, as_flow_item(heading)));
}

std::string TableLayout::filling(const std::string& heading) const {
    return setting("fill_down", fmt::format("[{}]", as_flow_item(heading)));
}

DateReader TableLayout::date_reader() const {
    return {day_first, fmt::format("add {} or {}", setting("dates", "day-first"), setting("dates", "month-first")),
            zone};
}

} // namespace takt
