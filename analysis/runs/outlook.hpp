#pragma once

#include "sim/simulate.hpp"

namespace takt {

/// What a forecast keeps of one run. A course has a figure for now and for the end of each period.
struct Outlook {
    Time line_stops = never;
    Time stop_length = 0;                   ///< in working time
    std::vector<Time> runs_out;             ///< by part; empty if none has a stock
    std::vector<double> launches;           ///< since now
    std::vector<double> buffer;             ///< before assembly, on average in the period
    std::vector<std::vector<double>> stock; ///< likewise by part
};

Outlook outlook_of(const RunTallies& tallies, const Plant& plant);

// As text, for another process and for the store.
std::string write_outlook(const Outlook& outlook);
Outlook read_outlook(std::string_view text);

} // namespace takt
