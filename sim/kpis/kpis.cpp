#include "sim/kpis/kpis.hpp"

#include "sim/model/kinds.hpp"
#include "sim/model/plant.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <numeric>

namespace takt {
namespace {

using enum Kpi::Better;
using Formula = std::function<double(const Tally&)>;

double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
}

template <typename Numbers>
double total(const Numbers& numbers) {
    return std::accumulate(numbers.begin(), numbers.end(), 0.0);
}

Formula count(Tally::Sum sum) {
    return [=](const Tally& tally) { return tally[sum]; };
}

Formula per(Tally::Sum part, Tally::Sum whole, double scale = 1) {
    return [=](const Tally& tally) { return ratio(scale * tally[part], tally[whole]); };
}

Formula extreme(double Tally::Extremes::*which) {
    return [=](const Tally& tally) { return tally.extremes.*which; };
}

std::vector<Kpi> plant_kpis() {
    return {
        {"launched", "Launched", "cars", higher, "Output", "Cars that entered assembly", count(Tally::launched)},
        {"completed", "Completed", "cars", higher, "Output", "Cars that left assembly", count(Tally::completed)},
        {"throughput_per_hour", "Throughput", "cars/h", higher, "Output",
         "Cars completed in each working hour of assembly", per(Tally::completed, Tally::working_seconds, 3600)},
        {"lost_launches", "Lost launches", "cars", lower, "Output",
         "Cycles that assembly lost while bodies waited and none within reach was free; in a log, in stops",
         count(Tally::lost_launches)},
        {"violations", "Violations", "count", lower, "Overload",
         "How often the sequence breaks a rule, summed over all rules; under a ratio, each car too many in each window",
         [](const Tally& tally) { return total(tally.violations); }},
        {"violations_per_100", "Violations per 100 cars", "per 100", lower, "Overload",
         "How often the line is asked for more than it is staffed for",
         [](const Tally& tally) { return ratio(100 * total(tally.violations), tally[Tally::launched]); }},
        {"overload_s", "Overload", "s", lower, "Overload", "Work left to a helper at the option stations",
         [](const Tally& tally) { return total(tally.overload); }},
        {"displacement", "Displacement", "positions", lower, "Stability",
         "How far cars were launched from their planned positions, in all", count(Tally::displacement)},
        {"mean_displacement", "Mean displacement", "positions", lower, "Stability",
         "How far the average car was launched from its planned position", per(Tally::displacement, Tally::launched)},
        {"max_delay", "Longest delay", "positions", lower, "Stability",
         "How late the latest car was launched; an overdue car counts with its delay so far",
         extreme(&Tally::Extremes::max_delay)},
        {"in_sequence", "In sequence", "share", higher, "Stability",
         "Cars that no later-planned car overtook, so that their parts came in the right order",
         per(Tally::in_sequence, Tally::launched)},
        {"reordered", "Reordered", "cars", lower, "Stability",
         "The fewest cars to take out so that the rest stand in planned order", extreme(&Tally::Extremes::reordered)},
        {"resequencing_calls", "Resequencing calls", "count", neither, "Stability",
         "How often the resequencer made a new order", count(Tally::resequencing_calls)},
        {"blocked", "Blocked", "cars", neither, "Supply", "Launched cars that were blocked at some time",
         count(Tally::blocked)},
        {"substituted", "Substituted", "cars", neither, "Supply", "Cars built with another part during a shortage",
         count(Tally::substituted)},
        {"blocked_wait_s", "Wait of a blocked car", "s", lower, "Supply",
         "Mean calendar time that a blocked car stood blocked in the buffer",
         per(Tally::blocked_wait_seconds, Tally::blocked)},
        {"blocked_mean", "Blocked bodies, mean", "cars", lower, "Supply",
         "Blocked bodies in the buffer before assembly, averaged over calendar time",
         per(Tally::blocked_body_seconds, Tally::seconds)},
        {"blocked_peak", "Blocked bodies, peak", "cars", lower, "Supply",
         "The most blocked bodies in that buffer at once", extreme(&Tally::Extremes::blocked_peak)},
        {"lead_time_s", "Lead time", "s", lower, "Flow", "Mean calendar time from entering body to leaving assembly",
         per(Tally::lead_seconds, Tally::completed)},
        {"wip", "Work in progress", "cars", lower, "Flow", "Cars in the plant, averaged over calendar time",
         per(Tally::car_seconds, Tally::seconds)},
        {"colour_changes", "Colour changes", "count", lower, "Flow",
         "Changes of colour among the bodies entering paint", count(Tally::colour_changes)},
        {"rejected", "Rejected in paint", "count", neither, "Flow", "Passes through paint that ended in a repair",
         count(Tally::rejections)},
    };
}

/// These stand last, so that the columns of runs.csv keep the places that they had in format 1.
std::vector<Kpi> added_kpis() {
    return {
        {"overdue", "Overdue", "cars", lower, "Stability",
         "Cars still not launched at the end, though their planned position has been filled by another",
         extreme(&Tally::Extremes::overdue)},
        {"overdue_delay", "Delay of overdue cars", "positions", lower, "Stability",
         "How late the overdue cars are so far, in all. No other total includes it",
         extreme(&Tally::Extremes::overdue_delay)},
        {"log_rows_applied", "Log rows applied", "count", neither, "Supply",
         "Rows of the replayed logs that held something up in working time, the warm-up included",
         extreme(&Tally::Extremes::log_rows_applied)},
        {"on_position", "On position", "share", higher, "Stability",
         "Launched cars whose position is their planned one", per(Tally::on_position, Tally::launched)},
        {"returns", "Sent round", "count", neither, "Flow", "Bodies sent round a return lane", count(Tally::returns)},
        {"swapped", "Swapped", "cars", neither, "Flow", "Cars launched on a body that was started for another order",
         count(Tally::swapped)},
        {"paint_batch_mean", "Colour batch", "cars", higher, "Flow", "The mean run of one colour into paint",
         [](const Tally& tally) { return tally[Tally::painted] / (tally[Tally::colour_changes] + 1); }},
        {"cost", "Cost", "money", lower, "Money",
         "`costs.fixed`, plus each priced KPI times its price; 0 without `costs`",
         [](const Tally&) { return 0.0; }}, // the plant knows no prices: whoever runs it fills this in
        {"weighted_violations", "Weighted violations", "count", lower, "Overload",
         "Each rule's violations times its weight, which is what the searches minimise",
         count(Tally::weighted_violations)},
        {"stock_outs", "Stock-outs", "count", lower, "Supply",
         "Spells without a part in which a body was blocked for it", count(Tally::stock_outs)},
    };
}

void add_buffer_kpis(std::vector<Kpi>& list, BufferId buffer) {
    const std::string name(buffer_names[buffer]);
    const std::string label = fmt::format("Buffer before {}", shop_names[buffer + 1]);
    list.push_back({name + "_mean", label + ", mean", "cars", neither, "Flow",
                    "Bodies in this buffer, averaged over calendar time", [=](const Tally& tally) {
                        return ratio(tally.buffer_body_seconds[buffer], tally[Tally::seconds]);
                    }});
    list.push_back({name + "_peak", label + ", peak", "cars", neither, "Flow", "The most bodies in this buffer at once",
                    [=](const Tally& tally) { return tally.extremes.buffer_peaks[buffer]; }});
}

/// The mean over a shop's sections.
double state_share(const ShopTally& shop, LineState state) {
    double part = 0;
    double whole = 0;
    for (const StateSeconds& section : shop.sections) {
        part += section[static_cast<std::size_t>(state)];
        whole += total(section);
    }
    return ratio(part, whole);
}

double mean_active_period(const ShopTally& shop) {
    return shop.active_seconds / std::max(1.0, shop.active_periods);
}

void add_shop_kpis(std::vector<Kpi>& list, ShopId shop) {
    const auto add = [&](std::string_view what, std::string_view label, const char* unit, const char* meaning,
                         Formula formula) {
        std::string shop_label(shop_names[shop]);
        shop_label[0] = static_cast<char>(std::toupper(shop_label[0]));
        list.push_back({fmt::format("{}_{}", shop_names[shop], what), fmt::format("{} {}", shop_label, label), unit,
                        neither, "Shops", meaning, std::move(formula)});
    };
    const auto add_state = [&](std::string_view name, LineState state, const char* meaning) {
        add(name, name, "share", meaning, [=](const Tally& tally) { return state_share(tally.shops[shop], state); });
    };
    add_state("running", LineState::running, "Working time in cycles that took a car in");
    add_state("starved", LineState::starved, "Working time spent waiting for a car or taking an empty carrier in");
    add_state("blocked", LineState::blocked, "Working time stopped because the last car could not leave");
    add_state("down", LineState::down, "Working time under repair after a breakdown");
    add_state("purging", LineState::purging, "Working time lost to purges");
    add("active_period_s", "active period", "s",
        "Mean working time between waits for another shop; the shop with the longest is the bottleneck",
        [=](const Tally& tally) { return mean_active_period(tally.shops[shop]); });
}

std::vector<Kpi> declare_kpis() {
    std::vector<Kpi> list = plant_kpis();
    for (const BufferId buffer : {body_to_paint, paint_to_assembly}) {
        add_buffer_kpis(list, buffer);
    }
    for (const ShopId shop : {body_shop, paint_shop, assembly_shop}) {
        add_shop_kpis(list, shop);
    }
    std::ranges::move(added_kpis(), std::back_inserter(list));

    using Names = std::initializer_list<std::string_view>;
    const auto index = [&](std::string_view name) { return std::ranges::find(list, name, &Kpi::name) - list.begin(); };
    const auto mark = [&](bool Kpi::*flag, Names names) {
        for (const std::string_view name : names) {
            list.at(index(name)).*flag = true;
        }
    };
    const auto means_over = [&](std::string_view cars, Names names) {
        for (const std::string_view name : names) {
            list.at(index(name)).over = index(cars);
        }
    };
    mark(&Kpi::headline, {"launched", "throughput_per_hour", "lost_launches", "violations_per_100", "overload_s",
                          "mean_displacement", "max_delay", "in_sequence", "overdue", "blocked", "lead_time_s", "wip"});
    mark(&Kpi::in_series,
         {"launched", "completed", "throughput_per_hour", "lost_launches", "violations", "violations_per_100",
          "overload_s", "mean_displacement", "in_sequence", "blocked", "blocked_mean", "wip", "body_to_paint_mean",
          "paint_to_assembly_mean", "overdue", "overdue_delay"});
    mark(&Kpi::total, {"launched", "completed", "lost_launches", "violations", "overload_s", "displacement",
                       "reordered", "resequencing_calls", "blocked", "substituted", "colour_changes", "rejected",
                       "returns", "swapped", "cost", "weighted_violations", "stock_outs"});
    mark(&Kpi::of_sequence,
         {"launched", "violations", "weighted_violations", "violations_per_100", "overload_s", "displacement",
          "mean_displacement", "max_delay", "in_sequence", "reordered", "on_position"});
    mark(&Kpi::watched, {"blocked_mean", "mean_displacement", "violations_per_100", "throughput_per_hour", "wip",
                         "overdue", "overdue_delay"});
    mark(&Kpi::is_delay, {"max_delay"});
    means_over("launched", {"violations_per_100", "mean_displacement", "in_sequence", "on_position"});
    means_over("blocked", {"blocked_wait_s"});
    means_over("completed", {"lead_time_s"});
    return list;
}

double not_in_a_tally(const Tally& /*tally*/) {
    return std::numeric_limits<double>::quiet_NaN();
}

const std::vector<Kpi>& log_kpis() {
    static const std::vector<Kpi> list = {
        {"build_to_schedule", "Built to schedule", "share", higher, "Stability",
         "Of the cars planned for a log's days, those launched on their own day and in turn among such cars",
         not_in_a_tally, true}};
    return list;
}

thread_local const std::vector<Kpi>* with_own = nullptr;

} // namespace

const std::vector<Kpi>& built_in_kpis() {
    static const std::vector<Kpi> list = declare_kpis();
    return list;
}

const std::vector<Kpi>& kpis() {
    return with_own != nullptr ? *with_own : built_in_kpis();
}

Kpi own_kpi(const std::string& name) {
    if (const auto declared = std::ranges::find(log_kpis(), name, &Kpi::name); declared != log_kpis().end()) {
        return *declared;
    }
    return {name, name, "", neither, "Your own", "Counted by a function of yours", not_in_a_tally, true};
}

std::vector<std::string> log_kpi_names() {
    return names_of(log_kpis());
}

OwnKpis::OwnKpis(const std::vector<std::string>& names) : earlier_(with_own) {
    if (!names.empty()) {
        all_ = built_in_kpis();
        std::ranges::transform(names, std::back_inserter(all_), own_kpi);
    }
    with_own = names.empty() ? nullptr : &all_;
}

OwnKpis::~OwnKpis() {
    with_own = earlier_;
}

std::vector<std::string> kpi_names() {
    return names_of(kpis());
}

std::size_t kpi_index(std::string_view name) {
    const auto found = std::ranges::find(kpis(), name, &Kpi::name);
    if (found == kpis().end()) {
        throw std::out_of_range("there is no KPI " + std::string(name));
    }
    return found - kpis().begin();
}

std::vector<double> kpi_values(const Tally& stretch) {
    std::vector<double> values;
    for (const Kpi& kpi : kpis()) {
        values.push_back(kpi.value(stretch));
    }
    return values;
}

} // namespace takt
