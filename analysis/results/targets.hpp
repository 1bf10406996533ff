#pragma once

#include "analysis/results/case_runs.hpp"
#include "scenarios/cases/kpi_limits.hpp"

// How cases stand to the targets, and how much buffer or stock is enough to meet them.
namespace takt {

using Targets = std::span<const KpiLimit>;

/// From the best to the worst. The mean decides, and does so `narrowly` where the limit lies within its 95 % interval.
/// A `flattered` target is met only as the line stands still, and no other target says how much it may.
enum class Standing { met, narrowly_met, unknown, flattered, narrowly_missed, missed };

const char* name_of_standing(Standing standing);

inline bool is_met(Standing standing) {
    return standing <= Standing::narrowly_met;
}

inline bool is_missed(Standing standing) {
    return standing >= Standing::narrowly_missed;
}

inline bool is_narrow(Standing standing) {
    return standing == Standing::narrowly_met || standing == Standing::narrowly_missed;
}

/// Whether more runs might take the mean to the other side of the limit.
bool lies_within_noise(const KpiLimit& limit, const Estimate& mean);

/// Of one of the `targets`. Runs that failed leave a target unknown, unless the others miss it.
Standing standing_of(const CaseRuns& runs, const KpiLimit& target, Targets targets);

/// The worst among them.
Standing standing_of(const CaseRuns& runs, Targets targets);

/// Those that some case has a figure for.
std::vector<KpiLimit> counted_targets(const Cases& cases, Targets targets);

/// How much of one key is enough, for one variant at one value of every other key. Its numbers are those of cases.
struct Need {
    CaseIds swept;                     ///< by the key's value, the least first
    std::optional<std::size_t> enough; ///< the first of the last unbroken stretch of those that are enough
    std::optional<std::size_t> lesser; ///< the least that is enough, if a break comes between the two
    std::optional<std::size_t> fails;  ///< the first after that stretch
    bool narrow = false;               ///< noise may move the answer
    bool builds_less = false;          ///< than the largest does, and no target allows for that

    bool leanest() const { return enough == swept.front(); }
};

/// A swept key that counts places or parts.
struct Sizing {
    std::size_t factor = 0;     ///< its place among a case's factors
    std::vector<KpiLimit> goal; ///< the targets; without any, that no run loses a launch
    bool by_targets = false;
    std::vector<Need> needs; ///< by the other keys' values, and then by variant
};

/// None where there are no targets and no body can be blocked.
std::vector<Sizing> sizings_of(const Cases& cases, Targets targets);

} // namespace takt
