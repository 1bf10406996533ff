#include "sim/model/priorities.hpp"
#include "sim/supply/foresight.hpp"

#include <map>
#include <tuple>
#include <utility>

namespace takt {
namespace {

/// One option's part stops coming now and then. Once the stock at the line is used up, each order that is called and
/// needs the part is either blocked or built with a substitute.
class Shortage final : public Disruption {
public:
    using Type = Declared::Type;
    static inline const auto lasts = Field<Distribution>(Type::random_duration, "lasts", "Time until the parts come",
                                                         "how long the part stays away, such as `lasts: 45min`")
                                         .needed();
    static inline const auto option =
        Field<std::size_t>(Type::option, "option", "Option that is short", "The option whose part is short").needed();
    static inline const auto every =
        Field<Distribution>(Type::period, "every", "Time between shortages", "Working time between two shortages")
            .needed();
    static inline const auto stock =
        Field<int>(Type::whole, "stock", "Parts in stock", "Launches with the option that are still served")
            .as(Role::holding)
            .or_else(0);
    static inline const auto substitute = Field<double>(Type::share, "substitute", "Share built with a substitute",
                                                        "The share built with another part instead")
                                              .as(Role::decision)
                                              .or_else(0);

    Shortage(const Settings& settings, const Supply& supply, const Random& stream)
        : supply_(supply), foresight_(settings, stream), option_(settings[option]), every_(settings[every]),
          lasts_(settings[lasts]), full_stock_(settings[stock]), substitute_(settings[substitute]),
          gaps_(stream.keyed(1)), durations_(stream.keyed(2)), substitutes_(stream.keyed(3)) {
        await_next();
    }

    void called(CarOrder& order) override {
        if (out_of_stock() && must_wait(order)) {
            supply_.ledger.block(*hold_, order);
        }
    }

    void before_launch(std::int64_t /*position*/) override {
        if (!hold_ && !announced_ && starts_in() <= foresight_.lead()) {
            announced_ = true;
            supply_.ledger.announce();
        }
    }

    void launched(CarOrder& order) override {
        if (!hold_ || !carries(order.car->options, option_)) {
            return;
        }
        if (out_of_stock()) {
            order.substituted = true;
        } else {
            --stock_;
            block_called_orders();
        }
    }

    void wake() override {
        if (hold_) {
            supply_.ledger.release(*std::exchange(hold_, std::nullopt));
            ++shortages_;
            await_next();
        } else {
            hold_ = supply_.ledger.open(supply_.cause);
            stock_ = full_stock_;
            block_called_orders();
            supply_.assembly_clock.schedule_after(length_, priority::supply, *this);
        }
    }

    /// The stock lasts at least as long as it would if cars took it as fast as their rule allows.
    std::optional<Forecast> forecast(const CarOrder& order, std::int64_t /*position*/) const override {
        if (!must_wait(order) || (!hold_ && starts_in() > foresight_.lead())) {
            return std::nullopt;
        }
        const RatioRule rule = supply_.plant.options[option_].rule;
        const double cycles = static_cast<double>(hold_ ? stock_ : full_stock_) * rule.window / rule.most;
        Forecast forecast = foresight_.of(shortages_, starts_in(), length_);
        forecast.starts_in += from_seconds(cycles * supply_.plant.shops[assembly_shop].takt());
        return forecast;
    }

    void copy_state(const Disruption& other) override {
        const auto state = [](auto& it) {
            return std::tie(it.foresight_, it.gaps_, it.durations_, it.substitutes_, it.shortages_, it.start_,
                            it.announced_, it.hold_, it.stock_, it.length_, it.calm_since_, it.told_substitutes_);
        };
        state(*this) = state(dynamic_cast<const Shortage&>(other));
    }

    void redraw(const Random& stream, std::int64_t /*position*/) override {
        const Time worked = supply_.assembly_clock.worked();
        gaps_ = stream.keyed(1);
        durations_ = stream.keyed(2);
        if (hold_ || starts_in() <= foresight_.lead()) {
            foresight_.keep_estimate(shortages_, length_);
            length_ = foresight_.length_anew(shortages_, length_, std::max<Time>(0, -starts_in()), lasts_, stream);
            std::int64_t last_in_plant = 0;
            for (const CarOrder* order : supply_.bodies.unlaunched()) {
                last_in_plant = order->body != nullptr ? order->planned : last_in_plant;
            }
            told_substitutes_.emplace(last_in_plant, substitutes_);
        } else {
            start_ =
                calm_since_ + every_.draw_beyond(gaps_.keyed(shortages_), worked - calm_since_ + foresight_.lead());
            length_ = draw_length();
        }
        substitutes_ = stream.keyed(3);
        foresight_.redraw(stream);
        supply_.assembly_clock.schedule_after(starts_in() + (hold_ ? length_ : 0), priority::supply, *this);
    }

private:
    bool out_of_stock() const { return hold_ && stock_ == 0; }
    bool must_wait(const CarOrder& order) const {
        const auto told = told_substitutes_.lower_bound(order.planned);
        return carries(order.car->options, option_) &&
               (told != told_substitutes_.end() ? told->second : substitutes_).keyed(order.planned).unit() >=
                   substitute_;
    }
    Time starts_in() const { return start_ - supply_.assembly_clock.worked(); }
    Time draw_length() const { return std::max<Time>(1, lasts_.draw(durations_, shortages_)); }

    void block_called_orders() {
        for (CarOrder* order : supply_.bodies.unlaunched()) {
            if (order->called) {
                called(*order);
            }
        }
    }

    void await_next() {
        const Time gap = std::max<Time>(1, every_.draw(gaps_, shortages_));
        calm_since_ = supply_.assembly_clock.worked();
        start_ = calm_since_ + gap;
        length_ = draw_length();
        announced_ = foresight_.lead() == 0;
        supply_.assembly_clock.schedule_after(gap, priority::supply, *this);
    }

    Supply supply_;
    Foresight foresight_;
    std::size_t option_;
    Distribution every_;
    Distribution lasts_;
    int full_stock_;
    double substitute_;
    Random gaps_;
    Random durations_;
    Random substitutes_;
    std::map<std::int64_t, Random>
        told_substitutes_;        ///< in a fork, the draws that stand, each up to a planned position
    std::uint64_t shortages_ = 0; ///< those that are over
    Time start_ = 0;              ///< of the one under way or the next, in working time
    Time length_ = 0;             ///< of the same
    Time calm_since_ = 0;
    bool announced_ = false;
    std::optional<Ledger::Hold> hold_; ///< while the part is short
    int stock_ = 0;
};

double blocked_by_a_shortage(const Settings& settings, const std::vector<double>& shares, double cycle) {
    const double wanted = shares[settings[Shortage::option]] * settings[Shortage::lasts].mean() / cycle;
    return std::max(0.0, wanted - settings[Shortage::stock]) * (1 - settings[Shortage::substitute]);
}

} // namespace

DisruptionKind shortage_kind() {
    return {{"shortage",
             "shortages of one part",
             {Shortage::lasts, Shortage::option, Shortage::every, Shortage::stock, Shortage::substitute}},
            make_disruption<Shortage>,
            blocked_by_a_shortage};
}

} // namespace takt
