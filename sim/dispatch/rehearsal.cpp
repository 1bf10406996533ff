#include "sim/dispatch/rehearsal.hpp"

#include "sim/dispatch/intended_line.hpp"

#include <algorithm>
#include <functional>
#include <tuple>

namespace takt {
namespace {

constexpr std::size_t rehearsal_width = 20;
constexpr std::size_t rehearsed_launches = rehearsed_cars - 10;
static_assert(rehearsed_cars <= IntendedLine::most_cars);

/// A beam search for the heads to launch.
class Rehearsal {
public:
    explicit Rehearsal(const RehearsalSpec& spec) : spec_(spec) {
        std::vector<const Body*> all;
        std::ranges::transform(spec.bank.returning, std::back_inserter(all), &BankLanes::Returning::body);
        for (const BankLanes::Lane& lane : spec.bank.lanes) {
            all.insert(all.end(), lane.begin(), lane.end());
        }
        all.insert(all.end(), spec.coming.begin(), spec.coming.end());
        cars_by_index_.resize(all.empty() ? 0 : std::ranges::max(all, {}, &Body::index)->index + 1, -1);
        std::erase_if(all, [&](const Body* body) { return spec.wanted(body) >= Wanted::not_known; });
        std::ranges::stable_sort(all, {}, std::cref(spec.wanted));
        for (const Body* body : std::span(all).first(std::min(all.size(), rehearsed_cars))) {
            cars_by_index_[body->index] = static_cast<int>(cars_.size());
            cars_.push_back(body->order->car->options);
        }
        beam_.push_back({spec.bank, {spec.rules, cars_}});
    }

    std::vector<std::int64_t> search() {
        for (std::size_t width = rehearsal_width; place_ < rehearsed_launches && list_steps(); ++place_) {
            take_steps(width);
            const auto agrees = [&](const State& state) { return state.same_start(beam_.front(), trusted_launches); };
            if (place_ + 1 >= trusted_launches && std::all_of(beam_.begin(), beam_.begin() + size_, agrees)) {
                width = 1; // more search cannot change what will be acted on
            }
        }
        std::vector<std::int64_t> planned;
        for (const Body* body : std::span(beam_.front().launches).first(place_)) {
            planned.push_back(body->order->planned);
        }
        return planned;
    }

private:
    /// The bank after some launches.
    struct State {
        BankLanes bank;
        IntendedLine line;
        std::array<const Body*, rehearsed_launches> launches{};
        std::uint64_t launched = 0; ///< a bit for each car
        std::uint16_t last_two = 0; ///< cars, a byte each
        double displacement = 0;    ///< from the order

        bool same_start(const State& other, std::size_t count) const {
            return std::ranges::equal(std::span(launches).first(count), std::span(other.launches).first(count));
        }
    };

    struct Step {
        double cost;
        int from;
        int lane;

        bool operator<(const Step& other) const {
            return std::tie(cost, from, lane) < std::tie(other.cost, other.from, other.lane);
        }
    };

    /// A step costs what all launches would if the rest of the order followed it as it stands. Counting the rest keeps
    /// the search from putting off the difficult cars. Returns whether any head can go.
    bool list_steps() {
        steps_.clear();
        for (int from = 0; from < size_; ++from) {
            const State& state = beam_[from];
            for (int lane = 0; lane < std::ssize(state.bank.lanes); ++lane) {
                if (!state.bank.lanes[lane].empty() && can_go(*state.bank.lanes[lane].front())) {
                    const Body& head = *state.bank.lanes[lane].front();
                    const double violations = price_of(state.line.cost_with(cars_by_index_[head.index]));
                    steps_.push_back({violations + state.displacement + displacement_of(head), from, lane});
                }
            }
        }
        std::sort(steps_.begin(), steps_.end());
        return !steps_.empty();
    }

    /// Of steps after which the same bodies are launched, the last three in the same order, it takes the cheapest.
    void take_steps(std::size_t width) {
        taken_.clear();
        for (auto step = steps_.begin(); step != steps_.end() && taken_.size() < width; ++step) {
            const State& parent = beam_[step->from];
            const auto car = static_cast<unsigned>(cars_by_index_[parent.bank.lanes[step->lane].front()->index]);
            const std::tuple key(parent.launched, parent.last_two, car);
            if (std::ranges::find(taken_, key) == taken_.end()) {
                // States are assigned to, which reuses their memory.
                launch(taken_.size() < next_.size() ? next_[taken_.size()] = parent : next_.emplace_back(parent),
                       step->lane);
                taken_.push_back(key);
            }
        }
        beam_.swap(next_);
        size_ = static_cast<int>(taken_.size());
    }

    /// Launches the head of that lane, and makes the moves up to the next launch.
    void launch(State& state, int lane) const {
        BankLanes& bank = state.bank;
        const Body& head = bank.take_head(lane);
        const int car = cars_by_index_[head.index];
        state.line.launch(car);
        state.launches[place_] = &head;
        state.launched |= std::uint64_t{1} << car;
        state.last_two = static_cast<std::uint16_t>(state.last_two << 8U | car);
        state.displacement += displacement_of(head);
        if (place_ < spec_.coming.size()) {
            bank.lanes[flow_lane(bank)].push_back(spec_.coming[place_]);
        }
        const auto park = [&](Body& body) { bank.lanes[parking_lane(bank, spec_.wanted, body)].push_back(&body); };
        const auto clear = [&] { return lane_to_clear(bank, spec_.wanted); };
        const Time now = spec_.now + static_cast<Time>(place_) * bank.cycle;
        const bool could_return = now >= bank.next_return && bank.has_room_to_return();
        // Where nothing wanted to go round, that changes only when a body is back.
        if (bank.circulate(now, park, clear) || !could_return ||
            (!bank.returning.empty() && bank.returning.front().back_at <= now + bank.cycle)) {
            bank.circulate(now + bank.cycle, park, clear);
        }
    }

    bool can_go(const Body& head) const {
        return cars_by_index_[head.index] >= 0 &&
               (!head.blocked() || (place_ > 0 && spec_.wanted(&head) <= static_cast<double>(place_)));
    }

    double price_of(Cost cost) const {
        constexpr double above_all = 1e12;
        return spec_.price * spec_.rules.unit() * static_cast<double>(cost.violations) +
               above_all * static_cast<double>(cost.hard);
    }

    /// Each place that a body is early makes another late, and is known at once.
    double displacement_of(const Body& next) const {
        return 2 * std::max(0.0, spec_.wanted(&next) - static_cast<double>(place_));
    }

    const RehearsalSpec& spec_;
    std::vector<OptionSet> cars_;    ///< of the order
    std::vector<int> cars_by_index_; ///< of a body: its place among those, or -1
    std::size_t place_ = 0;          ///< the next to be filled
    std::vector<State> beam_;        ///< the cheapest first
    int size_ = 1;                   ///< those of them that are in use
    std::vector<State> next_;
    std::vector<Step> steps_; ///< the cheapest first
    std::vector<std::tuple<std::uint64_t, std::uint16_t, unsigned>> taken_;
};

} // namespace

std::vector<std::int64_t> rehearse(const RehearsalSpec& spec) {
    return Rehearsal(spec).search();
}

} // namespace takt
