#include "analysis/store/forecast_files.hpp"

#include "analysis/system/output_file.hpp"
#include "analysis/system/sheets.hpp"
#include "scenarios/tables/csv_writer.hpp"
#include "scenarios/text/dates.hpp"

#include <boost/json/value_from.hpp>
#include <fmt/format.h>

#include <cmath>

namespace takt {
namespace {

namespace json = boost::json;

json::object prospect_json(const Prospect& prospect, const Scenario& scenario) {
    const auto time = [&](double Band::*end) {
        return prospect.when ? json::value(format_iso_time(scenario.start.value(), *prospect.when.*end)) : nullptr;
    };
    return {{"chance", prospect.chance},
            {"median", time(&Band::median)},
            {"low", time(&Band::low)},
            {"high", time(&Band::high)}};
}

json::array band_json(const Band& band) {
    const auto tenths = [](double value) { return std::round(10 * value) / 10; };
    return {tenths(band.low), tenths(band.median), tenths(band.high)};
}

json::object course_json(const std::vector<Band>& bands, const std::vector<Band>* chosen) {
    json::array all;
    std::ranges::transform(bands, std::back_inserter(all), band_json);
    json::object course{{"band", std::move(all)}};
    if (chosen != nullptr) {
        std::ranges::transform(*chosen, std::back_inserter(course["chosen"].emplace_array()),
                               [](const Band& band) { return band_json(band)[1]; });
    }
    return course;
}

} // namespace

json::object prospects_json(const Prospects& prospects, const Scenario& scenario) {
    json::object runs_out;
    for (const PartProspect& part : prospects.parts) {
        runs_out[part.name] = prospect_json(part.runs_out, scenario);
    }
    return {{"runs_out", std::move(runs_out)},
            {"line_stops", prospect_json(prospects.line_stops, scenario)},
            {"stop_s", prospects.stop_length ? json::value(prospects.stop_length->median) : nullptr}};
}

json::object forecast_json(const ForecastOutcome& forecast, const Cases& cases) {
    constexpr std::size_t most_drawn = 4;
    const Scenario& scenario = cases[forecast.today].definition.scenario;
    const Prospects& prospects = forecast.cases[forecast.today];
    const Prospects& listed = forecast.cases[forecast.listed];
    const bool both = forecast.listed != forecast.today && listed.times == prospects.times;
    json::array times;
    std::ranges::transform(prospects.times, std::back_inserter(times), to_seconds);
    json::array stock;
    for (const PartProspect& part : std::span(prospects.parts).first(std::min(most_drawn, prospects.parts.size()))) {
        const auto other = std::ranges::find(listed.parts, part.name, &PartProspect::name);
        json::object course = course_json(part.stock, both && other != listed.parts.end() ? &other->stock : nullptr);
        course["name"] = part.name;
        stock.push_back(std::move(course));
    }
    json::array list;
    for (const auto& [position, id, time] : forecast.list.launches) {
        list.push_back(json::array{position, id, to_seconds(time)});
    }
    const Hindsight seen = hindsight_of(scenario, prospects);
    return {{"case", forecast.listed},
            {"today", forecast.today},
            {"times", std::move(times)},
            {"launches", course_json(prospects.launches, both ? &listed.launches : nullptr)},
            {"buffer", course_json(prospects.buffer, both ? &listed.buffer : nullptr)},
            {"stock", std::move(stock)},
            {"actual", json::value_from(seen.launches)},
            {"within_bands", seen.launches.size() > 1 ? json::value(seen.outside.empty()) : nullptr},
            {"list", std::move(list)}};
}

std::string write_launch_list(const std::filesystem::path& folder, const LaunchList& list, const Scenario& scenario) {
    OutputFile csv(folder / "launch-list.csv");
    csv.write("position,id,time\n");
    for (const auto& [position, id, time] : list.launches) {
        csv.write(fmt::format("{},{},{}\n", position, csv_text(id),
                              format_iso_time(scenario.start.value(), to_seconds(time))));
    }
    csv.commit();
    try {
        Sheets sheets(folder / "launch-list.xlsx");
        sheets.start("Launch list", {"position", "id", "time"}, {10, 24, 22});
        for (const auto& [position, id, time] : list.launches) {
            sheets.add({position, id, format_iso_time(scenario.start.value(), to_seconds(time))});
        }
        sheets.commit();
    } catch (const UnwritableWorkbook& error) {
        return error.what();
    }
    return "";
}

} // namespace takt
