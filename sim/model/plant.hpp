#pragma once

#include "sim/kernel/calendar.hpp"
#include "sim/kernel/distribution.hpp"
#include "sim/model/parts.hpp"
#include "sim/model/plant_state.hpp"
#include "sim/model/settings.hpp"
#include "solver/rules/rule.hpp"

#include <memory>
#include <optional>
#include <string>

// A plant as plain, checked data. docs/scenario.md says what each field means.
namespace takt {

/// One way in which a line breaks down.
struct FailureSpec {
    Distribution mtbf; ///< in running time
    Distribution mttr;
};

struct SectionSpec {
    int stations = 1;
    Distribution cycle{60};
    std::vector<FailureSpec> failures;
};

struct ReworkSpec {
    double rate = 0;
    Distribution repair;
    int places = 1;
    bool repaint = false;
};

struct ShopSpec {
    std::vector<SectionSpec> sections = {{}};
    Calendar calendar;
    Distribution purge;
    int batch_limit = 0; ///< 0 is no limit
    std::optional<ReworkSpec> rework;

    /// The mean cycle of the slowest section, in seconds.
    double takt() const;
    /// The same in ticks, and at least one.
    Time cycle() const { return std::max<Time>(1, from_seconds(takt())); }
    int stations() const;
};

struct BufferSpec {
    std::string kind = "fifo";
    int capacity = 0;
    Settings settings;
    std::optional<int> fill; ///< it takes a new body only while it holds fewer
};

/// What a painted body fixes. Orders that agree in it can take each other's bodies.
struct Traits {
    bool colour = false;
    OptionSet options = 0;
};

/// An option's closed station, in seconds.
struct StationWork {
    double with = 0;
    double without = 0;
    double length = 0;
};

/// Fills in what is not stated so that a sequence that keeps the rule has no overload.
StationWork station_work(RatioRule rule, double cycle, std::optional<double> with = {},
                         std::optional<double> without = {}, std::optional<double> length = {});

struct OptionSpec {
    std::string name;
    RatioRule rule; ///< `no_ratio` for one that only names some cars
    StationWork work;
};

/// The log that a disruption replays, or null.
std::shared_ptr<const Log> log_of(const KindSpec& disruption);

struct Plant {
    std::vector<OptionSpec> options;
    std::array<ShopSpec, 3> shops;
    std::array<BufferSpec, 2> buffers;
    std::vector<KindSpec> disruptions;
    KindSpec paint_policy = {"continue"};
    std::optional<Traits> swap; ///< without it, each order keeps its body
    Rules rules;                ///< all, the options' own among them
    std::vector<PartSpec> parts;
    std::shared_ptr<const PlantState> start = std::make_shared<PlantState>(); ///< never null

    /// Those that its disruptions replay.
    std::vector<std::shared_ptr<const Log>> logs() const;
    /// Whether two replications could differ.
    bool has_chance() const;
    /// Whether a part could run out.
    bool has_stock() const {
        return std::ranges::any_of(parts, [](const PartSpec& part) { return part.stock.has_value(); });
    }

    /// Whether no body can ever pass: there is no capacity, and the two shops never work at the same time.
    bool cut_at(BufferId buffer) const;
};

} // namespace takt
