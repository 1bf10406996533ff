#pragma once

#include "sim/kpis/tally.hpp"

#include <functional>
#include <optional>
#include <string>

namespace takt {

/// A KPI is declared once, in kpis(). Tables, files, the report and `tune` all read that list.
struct Kpi {
    enum class Better { lower, higher, neither };

    std::string name;  ///< in files and scenarios
    std::string label; ///< for people
    std::string unit;  ///< "share" is a fraction, shown as a percentage
    Better better;
    std::string group;
    std::string meaning;
    std::function<double(const Tally&)> value; ///< a mean over nothing is 0
    bool headline = false;                     ///< the terminal shows it
    bool in_series = false;                    ///< it is also kept by period
    bool total = false; ///< it grows with the working time, so only runs with as much of that can be compared
    /// Of a mean over cars: the KPI that counts those cars. Runs are weighed by it, so one with none has no say.
    std::optional<std::size_t> over;
    bool of_sequence = false; ///< the order of the launches gives it, so a real sequence has it too
    bool watched = false;     ///< its series is watched for a drift
    bool is_delay = false;    ///< of one car, in whole positions, which people also want as a time
};

const std::vector<Kpi>& kpis();

/// A KPI that the caller's own code counts. Its `value` is not a number.
Kpi own_kpi(const std::string& name);

/// The names of the KPIs that only a plant's log has. They are no part of a run, so a score has them as its own.
std::vector<std::string> log_kpi_names();

/// While it lasts, kpis() on this thread is takt's own list and then these.
class OwnKpis {
public:
    explicit OwnKpis(const std::vector<std::string>& names);

    ~OwnKpis();
    OwnKpis(const OwnKpis&) = delete;
    OwnKpis& operator=(const OwnKpis&) = delete;

private:
    std::vector<Kpi> all_;
    const std::vector<Kpi>* earlier_;
};

const std::vector<Kpi>& built_in_kpis();

std::vector<std::string> kpi_names();

/// Its place in kpis(). Throws std::out_of_range for an unknown name.
std::size_t kpi_index(std::string_view name);

/// Every KPI of a stretch, in the order of kpis().
std::vector<double> kpi_values(const Tally& stretch);

} // namespace takt
