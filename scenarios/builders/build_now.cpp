#include "scenarios/builders/build_now.hpp"

#include "scenarios/builders/build_parts.hpp"
#include "scenarios/text/dates.hpp"
#include "scenarios/text/limits.hpp"
#include "sim/model/kinds.hpp"

#include <fmt/format.h>

namespace takt {

void settle_on_now(boost::json::value& checked, const Node& written) {
    const Setting root(checked, written);
    if (!looks_like_date(root["now"]["time"].text())) {
        root["now"]["time"].refuse("is not a date with a time", "Write it like \"2026-03-02 08:00\"");
    }
    const Moment now = build_moment(root["now"]["time"], root);
    const int start = root.has("start") ? DateReader().read(root["start"].text()).day : monday_of(now.day);
    const double from_s = now.clock_s() - Moment{start}.clock_s();
    const double length_s = root["now"]["for"].number();
    if (from_s < 0 || from_s + length_s > limits::duration_s) {
        root["now"]["time"].refuse(fmt::format("is {} `start`", from_s < 0 ? "before" : "too long after"),
                                   "Leave `start` out, and it is the Monday of that week");
    }
    if (length_s < 60) {
        root["now"]["for"].refuse("is less than a minute", "Write it like 8h");
    }
    boost::json::object& keys = checked.as_object();
    keys["start"] = format_date(start);
    keys["warmup"] = from_s;
    keys["horizon"] = from_s + length_s;
    if (boost::json::value* orders = keys.if_contains("orders")) {
        orders->as_object()["plan"] = "as-given";
    }
}

void build_parts_now(const Setting& root, Scenario& scenario) {
    std::vector<PartSpec>& parts = scenario.plant.parts;
    for (const Setting& known : root["now"]["parts"].items()) {
        const auto part = std::ranges::find(parts, known.name(), &PartSpec::name);
        if (part == parts.end()) {
            known.refuse("is not among the `parts`",
                         parts.empty() ? "Declare it there" : suggest(known.name(), names_of(parts)));
        }
        if (known.has("stock")) {
            part->on_hand = known["stock"].whole();
            part->stock = part->stock.value_or(*part->on_hand);
        } else if (!part->stock) {
            known.refuse("needs a `stock`", "Give the pieces that are on hand");
        }
        if (known.has("trucks")) {
            part->trucks = build_trucks(known["trucks"], root, scenario.warmup);
        }
    }
}

} // namespace takt
