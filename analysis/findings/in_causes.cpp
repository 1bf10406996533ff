#include "analysis/findings/findings.hpp"
#include "analysis/runs/breakdown.hpp"

#include <functional>

namespace takt {
namespace {

/// A cause, or a supplier, with the launches that it cost in each run.
struct Door {
    std::string name;
    std::string supplier;
    std::vector<double> lost;

    double mean() const { return estimate(lost).mean; }
};

/// Sorts the dearest first, and returns the name of the next if the runs cannot tell the two apart.
std::string rank_doors(std::vector<Door>& doors) {
    std::ranges::stable_sort(doors, std::greater(), &Door::mean);
    if (doors.size() < 2 || doors[1].mean() == 0 || doors[0].lost.size() < 2) {
        return "";
    }
    std::vector<double> gaps;
    std::ranges::transform(doors[0].lost, doors[1].lost, std::back_inserter(gaps), std::minus());
    return estimate(gaps).differs_from_zero() ? "" : doors[1].name;
}

std::vector<Door> suppliers_of(const std::vector<Door>& causes) {
    std::vector<Door> suppliers;
    for (const Door& cause : causes) {
        if (const auto known = std::ranges::find(suppliers, cause.supplier, &Door::name); known != suppliers.end()) {
            std::ranges::transform(known->lost, cause.lost, known->lost.begin(), std::plus());
        } else if (!cause.supplier.empty()) {
            suppliers.push_back({cause.supplier, "", cause.lost});
        }
    }
    return suppliers;
}

} // namespace

void find_causes(const Cases& cases, std::size_t id, Findings& found) {
    const CaseRuns& runs = cases[id];
    if (!runs.complete() || runs.breakdowns.size() != runs.kpis.size()) {
        return;
    }
    const std::vector<Item> items = items_of(runs.definition.scenario.plant);
    std::vector<Door> causes;
    double all = 0;
    for (std::size_t item = 0; item < items.size(); ++item) {
        if (items[item].kind != Item::rule) {
            Door& cause = causes.emplace_back(Door{items[item].name, items[item].supplier});
            std::ranges::transform(runs.breakdowns, std::back_inserter(cause.lost),
                                   [&](const auto& run) { return run.second.at(item); });
            all += cause.mean();
        }
    }
    if (all < 1) {
        return;
    }
    const std::string next = rank_doors(causes);
    const Door& first = causes.front();
    found.add("first_cause", {id},
              {{"name", first.name},
               {"supplier", first.supplier},
               {"lost", first.mean()},
               {"all", all},
               {"next", next},
               {"several", cases.size() > 1}});
    std::vector<Door> suppliers = suppliers_of(causes);
    const std::string next_supplier = rank_doors(suppliers);
    if (suppliers.size() > 1 && suppliers.front().mean() >= 1) {
        found.add("first_supplier", {id},
                  {{"name", suppliers.front().name}, {"lost", suppliers.front().mean()}, {"next", next_supplier}});
    }
}

} // namespace takt
