#include "analysis/results/prospects.hpp"

#include "analysis/runs/periods.hpp"

namespace takt {
namespace {

Prospect prospect_of(const std::vector<Outlook>& outlooks, const auto& time_of) {
    std::vector<double> seconds;
    for (const Outlook& outlook : outlooks) {
        if (const Time time = time_of(outlook); time < never) {
            seconds.push_back(to_seconds(time));
        }
    }
    if (seconds.empty()) {
        return {};
    }
    return {static_cast<double>(seconds.size()) / static_cast<double>(outlooks.size()), band_of(seconds)};
}

std::vector<Band> course_of(const std::vector<Outlook>& outlooks, const auto& figures_of) {
    std::vector<Band> bands;
    std::vector<double> values(outlooks.size());
    for (std::size_t time = 0; time < outlooks.front().launches.size(); ++time) {
        std::ranges::transform(outlooks, values.begin(),
                               [&](const Outlook& outlook) { return std::invoke(figures_of, outlook).at(time); });
        bands.push_back(band_of(values));
    }
    return bands;
}

} // namespace

Band band_of(std::vector<double> values) {
    std::ranges::sort(values);
    const std::size_t tail = values.size() / 20;
    return {values[tail], values[(values.size() - 1) / 2], values[values.size() - 1 - tail]};
}

Prospects prospects_of(const Scenario& scenario, const std::vector<Outlook>& outlooks) {
    Prospects all{.times = period_ends_of(scenario)};
    all.times.insert(all.times.begin(), scenario.plant.start->time);
    if (outlooks.empty()) {
        return all;
    }
    all.line_stops = prospect_of(outlooks, [](const Outlook& run) { return run.line_stops; });
    all.stop_length =
        prospect_of(outlooks, [](const Outlook& run) { return run.line_stops < never ? run.stop_length : never; }).when;
    all.launches = course_of(outlooks, &Outlook::launches);
    all.buffer = course_of(outlooks, &Outlook::buffer);
    for (std::size_t part = 0; part < scenario.plant.parts.size(); ++part) {
        if (const PartSpec& spec = scenario.plant.parts[part]; spec.stock) {
            all.parts.push_back({spec.name,
                                 prospect_of(outlooks, [&](const Outlook& run) { return run.runs_out[part]; }),
                                 course_of(
                                     outlooks, [&](const Outlook& run) -> auto& { return run.stock[part]; })});
        }
    }
    std::ranges::stable_sort(all.parts, {}, [](const PartProspect& part) {
        return std::tuple(-part.runs_out.chance, part.runs_out.when.value_or(Band{}).median,
                          std::ranges::min(part.stock, {}, &Band::low).low);
    });
    return all;
}

Hindsight hindsight_of(const Scenario& scenario, const Prospects& prospects) {
    const std::vector<Time>& scans = scenario.later_launches;
    Hindsight seen;
    for (std::size_t at = 0; !scans.empty() && at < prospects.launches.size(); ++at) {
        const Calendar& calendar = scenario.plant.shops[assembly_shop].calendar;
        if (calendar.worked_by(prospects.times[at]) >
            calendar.worked_by(scans.back()) + scenario.plant.shops[assembly_shop].cycle()) {
            break;
        }
        const auto launches = static_cast<double>(std::ranges::upper_bound(scans, prospects.times[at]) - scans.begin());
        seen.launches.push_back(launches);
        if (launches < prospects.launches[at].low - 1 || launches > prospects.launches[at].high + 1) {
            seen.outside.push_back(at);
        }
    }
    return seen;
}

std::size_t case_to_list(const Cases& cases, const std::optional<Choice>& choice) {
    if (!choice) {
        const CaseIds rivals = typical_rivals(cases);
        return rivals.empty() ? 0 : rivals.front();
    }
    const bool stay = choice->today && (unpriced_harm(cases, *choice) != Harm::none ||
                                        std::ranges::count(choice->undecided, *choice->today) > 0);
    return stay ? *choice->today : choice->chosen;
}

} // namespace takt
