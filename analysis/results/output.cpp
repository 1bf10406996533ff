#include "analysis/results/output.hpp"

#include "analysis/results/capacity.hpp"
#include "sim/kpis/kpis.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace takt {
namespace {

constexpr double worth_a_word = 0.01; ///< of assembly's cycles

double assembly_cycles(const CaseRuns& runs) {
    return to_seconds(runs.working_time()) / runs.definition.scenario.plant.shops[assembly_shop].takt();
}

double capacity_in_cars(const CaseRuns& runs, ShopId shop) {
    return to_seconds(runs.working_time(shop)) / 3600 * hourly_capacity(runs.definition.scenario.plant.shops[shop]);
}

/// The cars that the slowest shop would have let through, had no body been blocked.
double most_cars(const CaseRuns& runs) {
    double most = assembly_cycles(runs);
    for (const ShopId id : {body_shop, paint_shop, assembly_shop}) {
        const std::string shop(shop_names[id]);
        const double active = runs[shop + "_running"] + runs[shop + "_down"] + runs[shop + "_purging"];
        most = std::min(most, capacity_in_cars(runs, id));
        most = active > 0 && runs["launched"] > 0 ? std::min(most, runs["launched"] / active) : most;
    }
    return most;
}

} // namespace

double share_lost_to_supply(const CaseRuns& runs) {
    const double lost = std::min(runs["lost_launches"], most_cars(runs) - runs["launched"]);
    return lost > 0 ? lost / assembly_cycles(runs) : 0;
}

std::string_view bottleneck(const CaseRuns& runs) {
    if (runs.kpis.empty() || runs.working_time() == 0) {
        return "";
    }
    if (share_lost_to_supply(runs) > std::max(worth_a_word, 1 - most_cars(runs) / assembly_cycles(runs))) {
        return "supply";
    }
    // While a buffer fills or drains, the shops on both sides of it work without a wait. The slower will be the limit.
    const auto claim = [&](ShopId id) {
        const std::string shop(shop_names[id]);
        const bool never_waits =
            runs[shop + "_starved"] + runs[shop + "_blocked"] < worth_a_word / 10 && runs.working_time(id) > 0;
        return std::pair(never_waits, never_waits ? -capacity_in_cars(runs, id) : runs[shop + "_active_period_s"]);
    };
    return shop_names[std::ranges::max(std::array{body_shop, paint_shop, assembly_shop}, {}, claim)];
}

bool overdue_cars_tell(const CaseRuns& runs) {
    constexpr double much_delay = 0.05; // of the launched cars' displacement
    constexpr double many_cars = 0.01;  // of those launched
    const bool much =
        runs["overdue_delay"] > much_delay * runs["displacement"] || runs["overdue"] > many_cars * runs["launched"];
    return runs.backlog_grows || (runs["overdue"] >= 1 && much);
}

bool stands_still(const CaseRuns& runs) {
    return share_lost_to_supply(runs) > 5 * worth_a_word;
}

bool gains_by_standing(std::size_t index) {
    const Kpi& kpi = kpis()[index];
    return kpi.better != Kpi::Better::neither && (kpi.group == "Overload" || kpi.group == "Stability");
}

std::vector<std::size_t> flattered_kpis(const CaseRuns& runs) {
    std::vector<std::size_t> flattered;
    const bool waits = share_lost_to_supply(runs) > worth_a_word;
    for (std::size_t kpi = 0; waits && kpi < kpis().size(); ++kpi) {
        if (gains_by_standing(kpi) && (runs.has_rules() || kpis()[kpi].group != "Overload")) {
            flattered.push_back(kpi);
        }
    }
    return flattered;
}

const char* output_kpi(const CaseList& cases) {
    const bool same_stretch = std::ranges::all_of(
        cases, [&](const CaseRuns* runs) { return runs->counted_time() == cases[0]->counted_time(); });
    return same_stretch && !same_working_time(cases) ? "completed" : "throughput_per_hour";
}

double output_gain(const CaseRuns& runs, const CaseRuns& other) {
    const char* kpi = output_kpi({&runs, &other});
    return runs.less(other, kpi_index(kpi)).mean / other[kpi];
}

Shortfall shortfall(const CaseRuns& runs, const CaseRuns& rival) {
    constexpr double least_share = 0.002;
    constexpr double least_cars = 2;
    constexpr double beyond_luck = 0.05; // for a single replication, which has no interval
    const std::size_t kpi = kpi_index(output_kpi({&runs, &rival}));
    const Estimate gap = rival.less(runs, kpi);
    const double share = gap.mean / rival.mean(kpi).mean;
    const double cars = share * std::max(runs["completed"], rival["completed"]);
    if (std::isnan(share) || share <= least_share || cars <= least_cars) {
        return Shortfall::none;
    }
    const bool real = gap.degrees_of_freedom > 0 ? gap.differs_from_zero() : share > beyond_luck;
    return real ? Shortfall::real : Shortfall::within_noise;
}

} // namespace takt
