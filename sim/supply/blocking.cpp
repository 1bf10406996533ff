#include "sim/model/priorities.hpp"
#include "sim/supply/foresight.hpp"

#include <map>
#include <tuple>

namespace takt {
namespace {

/// The paper's disruption. The plan is cut into intervals, and each car of one is drawn with the same chance. An
/// interval's blocks become known when it falls due or when the policy chooses a car of it, but its parts are on their
/// way only once it has fallen due: a policy can neither slip a drawn car through nor bring its part forward.
class Blocking final : public Disruption {
public:
    using Type = Declared::Type;
    static inline const auto rate =
        Field<double>(Type::share, "rate", "Share of cars blocked", "The chance that a car of an interval is blocked")
            .needed();
    static inline const auto cars =
        Field<int>(Type::whole, "interval", "Cars in a blocking interval", "The cars in an interval")
            .between(1, 100'000)
            .needed();
    static inline const auto gap =
        Field<int>(Type::whole, "gap", "Cars between intervals", "The cars between two intervals").or_else(0);
    static inline const auto lasts =
        Field<Distribution>(Type::random_duration, "lasts", "Time until the parts come",
                            "Assembly's working time until the parts come; for blocking, by default `interval` cycles");

    Blocking(const Settings& settings, const Supply& supply, const Random& stream)
        : supply_(supply), foresight_(settings, stream), draws_(stream.keyed(1)), durations_(stream.keyed(2)),
          rate_(settings[rate]), interval_(settings[cars]), stride_(interval_ + settings[gap]),
          cycle_(supply.plant.shops[assembly_shop].takt()),
          lasts_(settings.find(lasts).value_or(Distribution(interval_ * cycle_))),
          next_due_((std::ssize(supply.plant.start->launched) + stride_ - 1) / stride_) {}

    void before_launch(std::int64_t position) override {
        if (position == first_position(next_due_)) {
            make_known(next_due_);
            fall_due(next_due_);
            known_.erase(next_due_++);
        }
    }

    bool chosen(const CarOrder& order) override {
        if (order.planned < first_position(next_due_)) {
            return false;
        }
        const std::int64_t interval = (order.planned - 1) / stride_;
        return order.planned < first_position(interval) + interval_ && make_known(interval);
    }

    void starved() override {
        for (const auto& known : known_) {
            fall_due(known.first);
        }
    }

    void wake() override {
        const Arrival arrival = arriving_.extract(arriving_.begin()).mapped();
        supply_.ledger.release(arrival.hold);
    }

    std::optional<Forecast> forecast(const CarOrder& order, std::int64_t position) const override {
        const std::int64_t interval = (order.planned - 1) / stride_;
        if (order.planned >= first_position(interval) + interval_ || !is_drawn(order.planned, draws_of(interval))) {
            return std::nullopt;
        }
        const auto told = [&](Time starts_in) {
            Forecast forecast = foresight_.of(interval, starts_in, length_of(interval));
            forecast.starts_in = 0;
            return forecast;
        };
        for (const auto& [time, arrival] : arriving_) {
            if (arrival.interval == interval) {
                return told(arrival.due - supply_.assembly_clock.worked());
            }
        }
        const auto known = known_.find(interval);
        const bool to_come = known != known_.end() ? known->second.has_value() : is_announced(interval, position);
        return to_come ? std::optional(told(due_in(interval, position))) : std::nullopt;
    }

    void copy_state(const Disruption& other) override {
        const auto state = [](auto& it) {
            return std::tie(it.foresight_, it.draws_, it.durations_, it.next_due_, it.known_, it.arriving_,
                            it.inherited_);
        };
        state(*this) = state(dynamic_cast<const Blocking&>(other));
    }

    void redraw(const Random& stream, std::int64_t position) override {
        std::map<std::int64_t, Inherited> kept;
        const auto keep = [&](std::int64_t interval, Time age) {
            const Time length = length_of(interval);
            foresight_.keep_estimate(interval, length);
            kept.emplace(interval,
                         Inherited{draws_of(interval), foresight_.length_anew(interval, length, age, lasts_, stream)});
        };
        const WorkClock& clock = supply_.assembly_clock;
        for (const auto& [time, arrival] : std::exchange(arriving_, {})) {
            keep(arrival.interval, clock.worked() - arrival.due);
            await(arrival, arrival.due + kept.at(arrival.interval).length - clock.worked());
        }
        for (const auto& known : known_) {
            keep(known.first, 0);
        }
        for (std::int64_t interval = next_due_; is_announced(interval, position); ++interval) {
            keep(interval, 0);
        }
        inherited_ = std::move(kept);
        foresight_.redraw(stream);
        draws_ = stream.keyed(1);
        durations_ = stream.keyed(2);
    }

private:
    struct Arrival {
        Ledger::Hold hold;
        std::int64_t interval;
        Time due; ///< in working time
    };

    /// An interval that was known when the run was forked.
    struct Inherited {
        Random draws;
        Time length;
    };

    const Random& draws_of(std::int64_t interval) const {
        const auto found = inherited_.find(interval);
        return found != inherited_.end() ? found->second.draws : draws_;
    }
    Time length_of(std::int64_t interval) const {
        const auto found = inherited_.find(interval);
        return found != inherited_.end() ? found->second.length : lasts_.draw(durations_, interval);
    }
    Time due_in(std::int64_t interval, std::int64_t position) const {
        return from_seconds(cycle_ *
                            static_cast<double>(std::max<std::int64_t>(0, first_position(interval) - position)));
    }
    bool is_announced(std::int64_t interval, std::int64_t position) const {
        return interval >= next_due_ && foresight_.lead() > 0 && due_in(interval, position) <= foresight_.lead();
    }
    bool is_drawn(std::int64_t planned, const Random& draws) const { return draws.keyed(planned).unit() < rate_; }
    std::int64_t first_position(std::int64_t interval) const { return interval * stride_ + 1; }

    /// Returns whether that blocked a car.
    bool make_known(std::int64_t interval) {
        const auto [entry, is_new] = known_.try_emplace(interval);
        if (!is_new) {
            return false;
        }
        std::optional<Ledger::Hold>& hold = entry->second;
        const std::int64_t first = first_position(interval);
        const Random draws = draws_of(interval);
        for (std::int64_t planned = first; planned < first + interval_; ++planned) {
            // A car may be gone only in a run that did not start empty.
            if (CarOrder* order = is_drawn(planned, draws) ? supply_.bodies.find(planned) : nullptr) {
                hold = hold ? hold : supply_.ledger.open(supply_.cause);
                supply_.ledger.block(*hold, *order);
            }
        }
        return hold.has_value();
    }

    void fall_due(std::int64_t interval) {
        if (const auto hold = std::exchange(known_.at(interval), std::nullopt)) {
            await({*hold, interval, supply_.assembly_clock.worked()}, length_of(interval));
        }
    }

    void await(const Arrival& arrival, Time work) {
        const Time time = supply_.assembly_clock.after(work);
        arriving_.emplace(time, arrival);
        supply_.events.schedule(time, priority::supply, *this);
    }

    Supply supply_;
    Foresight foresight_;
    Random draws_;
    Random durations_;
    double rate_;
    int interval_;
    std::int64_t stride_;
    double cycle_;
    Distribution lasts_;
    std::int64_t next_due_; ///< the first interval that the launches have not reached
    std::map<std::int64_t, std::optional<Ledger::Hold>> known_; ///< from `next_due_` on, each with its hold until due
    std::multimap<Time, Arrival> arriving_;
    std::map<std::int64_t, Inherited> inherited_;
};

double blocked_by_intervals(const Settings& settings, const std::vector<double>& /*shares*/, double cycle) {
    const double interval = settings[Blocking::cars];
    const auto lasts = settings.find(Blocking::lasts);
    const double launches = lasts ? lasts->mean() / cycle : interval;
    const double overlapping = launches / (interval + settings[Blocking::gap]);
    return settings[Blocking::rate] * std::max(std::min(launches, interval), interval * overlapping);
}

} // namespace

DisruptionKind blocking_kind() {
    return {{"blocking", "cars blocked at random", {Blocking::rate, Blocking::cars, Blocking::gap, Blocking::lasts}},
            make_disruption<Blocking>,
            blocked_by_intervals};
}

} // namespace takt
