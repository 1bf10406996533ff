#include "sim/dispatch/rehearsal.hpp"

#include "solver/model/cost.hpp"
#include "solver/model/random.hpp"

#include <algorithm>
#include <set>

namespace takt {
namespace {

constexpr std::size_t rehearsal_width = 20;
constexpr std::size_t rehearsed_launches = 40;
/// So many of the order are scored, which leaves the last launches something to choose from.
constexpr std::size_t scored_cars = rehearsed_launches + 10;

/// The bank after some launches.
class Rehearsal {
public:
    explicit Rehearsal(const RehearsalSpec& spec)
        : spec_(&spec), sorting_(spec.bank, spec.wanted), rules_(spec.rules), may_send_(spec.bank.may_send_round()) {
        for (const MixBank::Returning& each : spec.bank.returning()) {
            returning_.push_back({{each.body, spec.wanted(*each.body)}, spec.bank.cycles_until_back(each)});
        }
        std::vector<SortingBank::Entry> all;
        for (const Returning& each : returning_) {
            all.push_back(each.entry);
        }
        for (const SortingBank::Lane& lane : sorting_.lanes) {
            all.insert(all.end(), lane.entries.begin(), lane.entries.end());
        }
        for (const Body* body : std::span(spec.coming).first(std::min(spec.coming.size(), scored_cars))) {
            all.push_back({body, spec.wanted(*body)});
        }
        std::erase_if(all, [](const SortingBank::Entry& entry) { return entry.wanted >= some_day; });
        std::ranges::stable_sort(all, {}, &SortingBank::Entry::wanted);
        all.resize(std::min(all.size(), scored_cars));
        for (const SortingBank::Entry& entry : all) {
            rest_.push_back({entry.body->order->planned, entry.body->order->car->options});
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
        if (sorting_.lanes[lane].entries.empty()) {
            return std::nullopt;
        }
        const SortingBank::Entry head = sorting_.lanes[lane].entries.front();
        const auto place = static_cast<double>(launches_.size());
        if (head.wanted >= some_day || (head.body->blocked() && (place == 0 || head.wanted > place))) {
            return std::nullopt;
        }
        line.assign(1, head.body->order->car->options);
        for (const Car& car : rest_) {
            if (car.planned != head.body->order->planned) {
                line.push_back(car.options);
            }
        }
        tried = rules_;
        return price_of(violations_ + cost_of(tried.add(line))) + displacement_ + displacement_of(head);
    }

    /// Launches that head, and makes the moves up to the next launch.
    void launch(std::size_t lane) {
        const SortingBank::Entry head = take_head(lane);
        const CarOrder& order = *head.body->order;
        displacement_ += displacement_of(head);
        std::erase_if(rest_, [&](const Car& car) { return car.planned == order.planned; });
        violations_ = violations_ + cost_of(rules_.add(order.car->options));
        launched_set_ ^= Random(order.planned)();
        if (launches_.size() < spec_->coming.size()) {
            const Body* body = spec_->coming[launches_.size()];
            sorting_.lanes[sorting_.flow_lane()].entries.push_back({body, spec_->wanted(*body)});
        }
        circulate();
        launches_.push_back(order.planned);
        may_send_ = true;
        circulate();
    }

private:
    struct Returning {
        SortingBank::Entry entry;
        std::ptrdiff_t back_after; ///< so many launches
    };

    double price_of(Cost cost) const {
        constexpr double above_all = 1e12;
        return spec_->price * rules_.unit() * static_cast<double>(cost.violations) +
               above_all * static_cast<double>(cost.hard);
    }

    /// Each place that a body is early makes another late, and is known at once.
    double displacement_of(const SortingBank::Entry& next) const {
        return 2 * std::max(0.0, next.wanted - static_cast<double>(launches_.size()));
    }

    SortingBank::Entry take_head(std::size_t lane) {
        auto& entries = sorting_.lanes[lane].entries;
        const SortingBank::Entry head = entries.front();
        entries.erase(entries.begin());
        return head;
    }

    void circulate() {
        while (!returning_.empty() && returning_.front().back_after <= std::ssize(launches_)) {
            const SortingBank::Entry back = returning_.front().entry;
            sorting_.lanes[sorting_.parking_lane(back.wanted)].entries.push_back(back);
            returning_.erase(returning_.begin());
        }
        if (may_send_ && std::ssize(returning_) < spec_->bank.return_places()) {
            if (const std::optional<int> lane = sorting_.lane_to_clear()) {
                returning_.push_back({take_head(*lane), std::ssize(launches_) + spec_->bank.cycles_to_go_round()});
                may_send_ = false;
            }
        }
    }

    const RehearsalSpec* spec_;
    SortingBank sorting_;
    std::vector<Returning> returning_;
    RuleCounter rules_;
    Cost violations_;       ///< of the launches
    std::vector<Car> rest_; ///< of the order, not yet launched
    std::vector<std::int64_t> launches_;
    std::uint64_t launched_set_ = 0; ///< as a hash
    double displacement_ = 0;        ///< from the order
    bool may_send_;                  ///< no body has been sent round in this cycle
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
        std::vector<Rehearsal> next = one_launch_on(beam, spec.bank.lanes().size());
        if (next.empty()) {
            break;
        }
        beam = std::move(next);
    }
    return beam.front().launches();
}

} // namespace takt
