#include "analysis/runs/outlook.hpp"

#include "scenarios/text/json_text.hpp"

#include <boost/json/value_from.hpp>
#include <boost/json/value_to.hpp>

#include <tuple>

namespace takt {
namespace {

auto fields_of(auto& it) {
    return std::tie(it.line_stops, it.stop_length, it.runs_out, it.launches, it.buffer, it.stock);
}

} // namespace

Outlook outlook_of(const RunTallies& tallies, const Plant& plant) {
    const Tally::Extremes& extremes = tallies.counted.extremes;
    const auto waiting =
        std::ranges::count(plant.start->bodies, Place::paint_to_assembly, &PlantState::Standing::place);
    Outlook outlook{
        extremes.first_stop, extremes.first_stop_length, extremes.first_outs, {0}, {static_cast<double>(waiting)}};
    for (std::size_t part = 0; part < outlook.runs_out.size(); ++part) {
        const PartSpec& spec = plant.parts[part];
        outlook.stock.emplace_back(spec.stock ? 1 : 0,
                                   static_cast<double>(spec.on_hand.value_or(spec.stock.value_or(0))));
    }
    for (const Tally& period : tallies.periods) {
        outlook.launches.push_back(outlook.launches.back() + period[Tally::launched]);
        outlook.buffer.push_back(period.buffer_body_seconds[paint_to_assembly] / period[Tally::seconds]);
        for (std::size_t part = 0; part < outlook.stock.size(); ++part) {
            if (plant.parts[part].stock) {
                outlook.stock[part].push_back(static_cast<double>(period.extremes.on_hand[part]));
            }
        }
    }
    return outlook;
}

std::string write_outlook(const Outlook& outlook) {
    return to_json(boost::json::value_from(fields_of(outlook)));
}

Outlook read_outlook(std::string_view text) {
    Outlook outlook;
    std::apply(
        [fields = parse_json(text), index = std::size_t{0}](auto&... field) mutable {
            ((field = boost::json::value_to<std::remove_reference_t<decltype(field)>>(fields.at(index++))), ...);
        },
        fields_of(outlook));
    return outlook;
}

} // namespace takt
