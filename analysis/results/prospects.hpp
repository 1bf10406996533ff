#pragma once

#include "analysis/results/choice.hpp"
#include "analysis/runs/launch_list.hpp"
#include "analysis/runs/outlook.hpp"

// What the runs of a forecast have in common.
namespace takt {

/// The median, and the values between which at least nine runs in ten lie.
struct Band {
    double low = 0;
    double median = 0;
    double high = 0;
};

/// Of one value or more.
Band band_of(std::vector<double> values);

/// Something that may happen before the forecast ends.
struct Prospect {
    double chance = 0;
    std::optional<Band> when; ///< in seconds, among the runs in which it does
};

struct PartProspect {
    std::string name;
    Prospect runs_out;
    std::vector<Band> stock;
};

/// Of one case. The courses are by `times`, and empty if no run finished.
struct Prospects {
    Prospect line_stops;
    std::optional<Band> stop_length; ///< in seconds of working time
    std::vector<PartProspect> parts; ///< those with a stock, the likeliest and then the soonest to run out first
    std::vector<Time> times;         ///< now, and the end of each period
    std::vector<Band> launches;
    std::vector<Band> buffer;
};

Prospects prospects_of(const Scenario& scenario, const std::vector<Outlook>& outlooks);

/// The plant's real launches since now, at those of the times that its scans reach.
struct Hindsight {
    std::vector<double> launches;
    std::vector<std::size_t> outside; ///< the times at which they miss the band by more than the one car of rounding
};

Hindsight hindsight_of(const Scenario& scenario, const Prospects& prospects);

struct ForecastOutcome {
    std::vector<Prospects> cases;
    std::size_t listed = 0; ///< the case of the launch list

    std::size_t today = 0; ///< the plant as it is, or else the same
    LaunchList list;
};

/// The chosen case, unless the plant as it is may be as good or the choice does harm that has no price.
std::size_t case_to_list(const Cases& cases, const std::optional<Choice>& choice);

} // namespace takt
