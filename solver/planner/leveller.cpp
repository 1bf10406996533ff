#include "solver/planner/leveller.hpp"

#include "solver/planner/day_line.hpp"

#include <bit>
#include <numeric>

namespace takt {
namespace {

constexpr int tries_per_car = 150;
constexpr int idle_tries_per_car = 15; ///< after so many in a row with no gain, it ends
constexpr int longest_move_bits = 11;

/// For each cut of the day, how far one option's cars so far are ahead of their even share, times the day's cars.
/// These are whole numbers, and so their sums are exact.
using Lead = std::vector<std::int64_t>;

Lead lead_of(const Day& day, const Order& order, int option) {
    const std::int64_t total = count_carrying(day.cars, option);
    Lead lead = {0};
    for (const int car : order) {
        lead.push_back(lead.back() + (carries(day.cars[car].options, option) ? std::ssize(order) : 0) - total);
    }
    return lead;
}

std::vector<Lead> leads_of(const Day& day, const Order& order, OptionSet options) {
    std::vector<Lead> leads;
    for (; options != 0; options &= options - 1) {
        leads.push_back(lead_of(day, order, std::countr_zero(options)));
    }
    return leads;
}

/// Two cars change places, or all from the one to the other are reversed.
struct LevelMove {
    int first;
    int last;
    bool reverses;

    planning::DayMove on(const planning::DayLine& line) const {
        const int begin = line.first() + first;
        const int end = line.first() + last + 1;
        return reverses ? planning::DayMove{{begin, end, true}, {end, end}}
                        : planning::DayMove{{begin, begin + 1}, {end - 1, end}};
    }

    /// At the cuts inside the move, a swap adds this to the lead, and a reversal takes the lead from this.
    std::int64_t shift(const Lead& lead) const {
        return reverses ? lead[first] + lead[last + 1] : lead[last + 1] - lead[last] - (lead[first + 1] - lead[first]);
    }

    double added_squares(const Lead& lead) const {
        const std::int64_t by = shift(lead);
        const std::int64_t sum = by == 0 ? 0 : std::reduce(&lead[first + 1], &lead[last + 1]);
        return static_cast<double>(by) * static_cast<double>(by * (last - first) + (reverses ? -2 : 2) * sum);
    }

    void make(Lead& lead) const {
        const std::int64_t by = shift(lead);
        const auto inside = std::span(lead).subspan(first + 1, last - first);
        if (reverses) {
            std::ranges::reverse(inside);
        }
        for (std::int64_t& each : inside) {
            each = reverses ? by - each : by + each;
        }
    }
};

} // namespace

double unevenness(const Day& day, const Order& order, OptionSet options) {
    std::int64_t most = 0;
    for (const Lead& lead : leads_of(day, order, options)) {
        most = std::max({most, std::ranges::max(lead), -std::ranges::min(lead)});
    }
    return static_cast<double>(most) / static_cast<double>(order.size());
}

Order planning::levelled(const Day& day, const Order& order, Random random) {
    const auto cars = static_cast<int>(order.size());
    if (day.level == 0 || cars < 2) {
        return order;
    }
    DayLine line(day, order, prices_down_to(day, day.objectives.size() - 1));
    std::vector<Lead> leads = leads_of(day, order, day.level);
    const int bits = std::min(longest_move_bits, static_cast<int>(std::bit_width(order.size())));
    for (int tries = 0, last_gain = 0; tries < std::min(tries_per_car * cars, last_gain + idle_tries_per_car * cars);
         ++tries) {
        const int distance = 1 + random.below(std::min(cars - 1, 2 << random.below(bits)));
        const int first = random.below(cars - distance);
        const LevelMove move{first, first + distance, random.below(2) == 0};
        const std::optional<std::int64_t> change = line.evaluate(move.on(line), 0);
        if (!change) {
            continue;
        }
        double squares = 0;
        for (const Lead& lead : leads) {
            squares += move.added_squares(lead);
        }
        if (squares < 0) {
            line.apply(move.on(line), *change);
            std::ranges::for_each(leads, [&](Lead& lead) { move.make(lead); });
            last_gain = tries;
        }
    }
    return line.order();
}

} // namespace takt
