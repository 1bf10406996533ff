#include "cli/manual/markup.hpp"
#include "cli/manual/pages.hpp"
#include "sim/kpis/kpis.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace takt {

namespace embedded {
extern const std::string_view kpis_md;
} // namespace embedded

namespace {

std::string kpi_section(const std::string& group) {
    std::vector<std::vector<std::string>> rows = {{"name", "shown as", "unit", "better", "meaning"}};
    for (const Kpi& kpi : kpis()) {
        if (kpi.group == group) {
            const char* better = kpi.better == Kpi::Better::lower    ? "lower"
                                 : kpi.better == Kpi::Better::higher ? "higher"
                                                                     : "";
            rows.push_back({markdown_code(kpi.name) + (kpi.in_series ? " †" : ""), kpi.label, kpi.unit, better,
                            markdown_text(kpi.meaning)});
        }
    }
    return fmt::format("\n## {}\n\n{}", group, markdown_table(rows));
}

} // namespace

std::string kpi_reference() {
    const OwnKpis with_those_of_logs(log_kpi_names());
    std::vector<std::string> groups;
    std::string sections;
    for (const Kpi& kpi : kpis()) {
        if (std::ranges::count(groups, kpi.group) == 0) {
            groups.push_back(kpi.group);
            sections += kpi_section(kpi.group);
        }
    }
    return fill_in(embedded::kpis_md, {{"GROUPS", sections}});
}

} // namespace takt
