#include "sim/dispatch/rehearsal.hpp"

#include "solver/model/cost.hpp"
#include "solver/model/random.hpp"

#include <algorithm>
#include <functional>
#include <set>

namespace takt {
namespace {

constexpr std::size_t rehearsal_width = 20;
constexpr std::size_t rehearsed_launches = rehearsed_cars - 10;

/// The bank after some launches.
class Rehearsal {
public:
    explicit Rehearsal(const RehearsalSpec& spec) : spec_(&spec), bank_(spec.bank), rules_(spec.rules) {
        std::vector<const Body*> all;
        std::ranges::transform(bank_.returning, std::back_inserter(all), &BankLanes::Returning::body);
        for (const BankLanes::Lane& lane : bank_.lanes) {
            all.insert(all.end(), lane.begin(), lane.end());
        }
        all.insert(all.end(), spec.coming.begin(), spec.coming.end());
        std::erase_if(all, [&](const Body* body) { return spec.wanted(body) >= Wanted::not_known; });
        std::ranges::stable_sort(all, {}, std::cref(spec.wanted));
        for (const Body* body : std::span(all).first(std::min(all.size(), rehearsed_cars))) {
            rest_.push_back({body->order->planned, body->order->car->options});
        }
    }

    const std::vector<std::int64_t>& launches() const { return launches_; }
    /// Equal for rehearsals that have launched the same bodies, and the last three in the same order.
    std::uint64_t key() const {
        std::uint64_t key = launched_set_;
        for (std::size_t back = 1; back <= std::min<std::size_t>(3, launches_.size()); ++back) {
            key = Random(key).keyed(launches_[launches_.size() - back])();
        }
        return key;
    }

    /// What all launches would cost if the head of this lane went next, and then the rest of the order as it stands.
    /// Counting the rest keeps the search from putting off the difficult cars. Nothing if that head cannot go.
    /// `tried` and `line` are room to work in.
    std::optional<double> cost_with(std::size_t lane, RuleCounter& tried, std::vector<OptionSet>& line) const {
        if (bank_.lanes[lane].empty()) {
            return std::nullopt;
        }
        const Body& head = *bank_.lanes[lane].front();
        const double wanted = spec_->wanted(&head);
        const auto place = static_cast<double>(launches_.size());
        if (wanted >= Wanted::not_known || (head.blocked() && (place == 0 || wanted > place))) {
            return std::nullopt;
        }
        line.assign(1, head.order->car->options);
        for (const Car& car : rest_) {
            if (car.planned != head.order->planned) {
                line.push_back(car.options);
            }
        }
        tried = rules_;
        return price_of(violations_ + cost_of(tried.add(line))) + displacement_ + displacement_of(head);
    }

    /// Launches that head, and makes the moves up to the next launch.
    void launch(std::size_t lane) {
        const Body& head = bank_.take_head(lane);
        const CarOrder& order = *head.order;
        displacement_ += displacement_of(head);
        std::erase_if(rest_, [&](const Car& car) { return car.planned == order.planned; });
        violations_ = violations_ + cost_of(rules_.add(order.car->options));
        launched_set_ ^= Random(order.planned)();
        if (launches_.size() < spec_->coming.size()) {
            bank_.lanes[flow_lane(bank_)].push_back(spec_->coming[launches_.size()]);
        }
        circulate();
        launches_.push_back(order.planned);

        circulate();
    }

private:
    double price_of(Cost cost) const {
        constexpr double above_all = 1e12;
        return spec_->price * rules_.unit() * static_cast<double>(cost.violations) +
               above_all * static_cast<double>(cost.hard);
    }

    /// Each place that a body is early makes another late, and is known at once.
    double displacement_of(const Body& next) const {
        return 2 * std::max(0.0, spec_->wanted(&next) - static_cast<double>(launches_.size()));
    }

    void circulate() {
        bank_.circulate(
            spec_->now + std::ssize(launches_) * bank_.cycle,
            [&](Body& body) { bank_.lanes[parking_lane(bank_, spec_->wanted, body)].push_back(&body); },
            [&] { return lane_to_clear(bank_, spec_->wanted); });
    }

    const RehearsalSpec* spec_;
    BankLanes bank_;
    RuleCounter rules_;
    Cost violations_;       ///< of the launches
    std::vector<Car> rest_; ///< of the order, not yet launched
    std::vector<std::int64_t> launches_;
    std::uint64_t launched_set_ = 0; ///< as a hash
    double displacement_ = 0;        ///< from the order
};

/// The cheapest ways to launch one more, the cheapest first.
std::vector<Rehearsal> one_launch_on(std::vector<Rehearsal>& beam, std::size_t lanes) {
    std::vector<std::tuple<double, std::size_t, std::size_t>> steps;
    RuleCounter tried;
    std::vector<OptionSet> line;
    for (std::size_t from = 0; from < beam.size(); ++from) {
        for (std::size_t lane = 0; lane < lanes; ++lane) {
            if (const std::optional<double> cost = beam[from].cost_with(lane, tried, line)) {
                steps.emplace_back(*cost, from, lane);
            }
        }
    }
    std::ranges::sort(steps);
    std::vector<Rehearsal> next;
    next.reserve(rehearsal_width);
    std::set<std::uint64_t> seen;
    for (const auto& [cost, from, lane] : steps) {
        next.emplace_back(beam[from]).launch(lane);
        if (!seen.insert(next.back().key()).second) {
            next.pop_back();
        } else if (next.size() == rehearsal_width) {
            break;
        }
    }
    return next;
}

} // namespace

std::vector<std::int64_t> rehearse(const RehearsalSpec& spec) {
    std::vector<Rehearsal> beam = {Rehearsal(spec)};
    for (std::size_t launch = 0; launch < rehearsed_launches; ++launch) {
        std::vector<Rehearsal> next = one_launch_on(beam, spec.bank.lanes.size());
        if (next.empty()) {
            break;
        }
        beam = std::move(next);
    }
    return beam.front().launches();
}

} // namespace takt
