#pragma once

#include "sim/shops/state_times.hpp"

#include <string_view>
#include <vector>

namespace takt {

/// The upper ends, included, of the bins of position less planned position. A last bin takes the rest.
inline constexpr std::array<int, 13> delay_bin_ends = {-21, -11, -6, -3, -1, 0, 2, 5, 10, 20, 50, 100, 200};

/// What cost assembly launches while no body waited for it, or while it was down itself.
inline constexpr std::array<std::string_view, 5> shop_loss_names = {
    "body breakdowns", "body slowness", "paint breakdowns", "paint slowness", "assembly breakdowns"};

using StateSeconds = std::array<double, line_states>;

struct ShopTally {
    std::vector<StateSeconds> sections;
    double active_seconds = 0; ///< of the shop as one
    double active_periods = 0;
};

/// Everything that a run counts, from time zero. The tally of a stretch is the difference of two, so the warm-up and
/// the time series cost the run nothing. The extremes are those since the warm-up ended, and are not subtracted.
struct Tally {
    enum Sum : std::size_t {
        seconds,
        working_seconds, ///< of assembly
        launched,
        completed,
        displacement,
        in_sequence,
        on_position,
        blocked,
        blocked_wait_seconds,
        blocks_begun,
        substituted,
        lost_launches,
        lead_seconds,
        car_seconds,
        blocked_body_seconds,
        colour_changes,
        painted,
        returns,
        swapped,
        down_seconds, ///< of all sections together
        rejections,
        resequencing_calls,
        weighted_violations,
        stock_outs,
        sums
    };

    struct Extremes {
        double max_delay = 0;
        double reordered = 0;
        double overdue = 0; ///< now
        double overdue_delay = 0;
        double log_rows_applied = 0;
        double blocked_peak = 0;
        std::array<double, 2> buffer_peaks{};
        // These are since the run began.
        Time first_stop = never;           ///< of the line, for want of a free body
        Time first_stop_length = 0;        ///< in working time, so far
        std::vector<Time> first_outs;      ///< by part, when it first had none left; empty if no part has a stock
        std::vector<std::int64_t> on_hand; ///< likewise, now
    };

    std::array<double, sums> sum{};
    std::array<double, 2> buffer_body_seconds{};
    std::array<ShopTally, 3> shops;
    std::vector<double> violations;                           ///< by rule
    std::vector<double> overload;                             ///< by option, in seconds
    std::vector<double> causes;                               ///< the lost launches, by causes_of() the plant
    std::array<double, shop_loss_names.size()> shop_losses{}; ///< in launches
    std::array<double, delay_bin_ends.size() + 1> delays{};
    Extremes extremes;

    double operator[](Sum which) const { return sum[which]; }
};

Tally operator-(Tally later, const Tally& earlier);

} // namespace takt
