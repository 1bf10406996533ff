#include "sim/model/priorities.hpp"
#include "sim/supply/foresight.hpp"
#include "sim/supply/run_logs.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <tuple>

namespace takt {
namespace {

/// A plant's own log, played back in calendar time. A row with an id blocks that car anywhere in the plant before its
/// launch; a row with an option blocks the orders that are called, as a shortage does. The shops take the rows that
/// hold them down from the log themselves.
class Replay final : public Disruption {
public:
    static inline const auto log = Field<std::shared_ptr<const Log>>(Declared::Type::log, "file", "Log", "").needed();

    Replay(const Settings& settings, const Supply& supply, const Random& stream)
        : supply_(supply), foresight_(settings, stream), log_(supply.log) {
        for (const LoggedBlock& row : log_->rows) {
            if (std::max(row.from, supply.events.now()) < row.until) {
                to_come_.push_back(&row);
            }
        }
        std::ranges::stable_sort(to_come_, std::greater(), &LoggedBlock::from);
        unannounced_ = to_come_.size();
        schedule_next();
    }

    void started(CarOrder& order) override {
        for (const auto& [until, row] : in_force_) {
            if (row.logged->id == order.car->id) {
                supply_.ledger.block(row.hold, order);
            }
        }
    }

    void called(CarOrder& order) override {
        for (const auto& [until, row] : in_force_) {
            if ((row.logged->options & order.car->options) != 0) {
                supply_.ledger.block(row.hold, order);
            }
        }
    }

    void before_launch(std::int64_t /*position*/) override {
        unannounced_ = std::min(unannounced_, to_come_.size());
        for (; unannounced_ > 0 && is_announced(*to_come_[unannounced_ - 1]); --unannounced_) {
            supply_.ledger.announce();
        }
    }

    /// Rows begin before others end, so that a car in two rows that meet is never free between them.
    void wake() override {
        for (; !to_come_.empty() && to_come_.back()->from <= supply_.events.now(); to_come_.pop_back()) {
            begin(*to_come_.back());
        }
        while (!in_force_.empty() && in_force_.begin()->first == supply_.events.now()) {
            const RowInForce row = in_force_.extract(in_force_.begin()).mapped();
            applied_ += has_applied(row) ? 1 : 0;
            supply_.ledger.release(row.hold);
        }
        schedule_next();
    }

    std::optional<Forecast> forecast(const CarOrder& order, std::int64_t /*position*/) const override {
        const auto concerns = [&](const LoggedBlock& row) {
            return row.id == order.car->id || (row.options & order.car->options) != 0;
        };
        const auto ends_last = std::find_if(in_force_.rbegin(), in_force_.rend(),
                                            [&](const auto& row) { return concerns(*row.second.logged); });
        if (ends_last != in_force_.rend()) {
            return told(*ends_last->second.logged);
        }
        for (auto row = to_come_.rbegin(); row != to_come_.rend() && is_announced(**row); ++row) {
            if (concerns(**row)) {
                return told(**row);
            }
        }
        return std::nullopt;
    }

    std::int64_t log_rows_applied() const override {
        return applied_ +
               std::ranges::count_if(in_force_, [&](const auto& entry) { return has_applied(entry.second); });
    }

    void copy_state(const Disruption& other) override {
        const auto state = [](auto& it) {
            return std::tie(it.foresight_, it.to_come_, it.unannounced_, it.in_force_, it.applied_);
        };
        state(*this) = state(dynamic_cast<const Replay&>(other));
    }

private:
    struct RowInForce {
        const LoggedBlock* logged;
        Ledger::Hold hold;
    };

    Time worked_by(Time time, ShopId shop = assembly_shop) const {
        return supply_.plant.shops[shop].calendar.worked_by(time);
    }
    Time starts_in(const LoggedBlock& row) const { return worked_by(row.from) - supply_.assembly_clock.worked(); }
    bool is_announced(const LoggedBlock& row) const {
        return foresight_.lead() > 0 && starts_in(row) <= foresight_.lead();
    }

    Forecast told(const LoggedBlock& row) const {
        return foresight_.of(&row - log_->rows.data(), starts_in(row),
                             row.until < never ? worked_by(row.until) - worked_by(row.from) : never);
    }

    bool has_applied(const RowInForce& row) const {
        const ShopId shop = row.logged->shop.value_or(assembly_shop);
        return (row.logged->shop || supply_.ledger.blocks_any(row.hold)) &&
               worked_by(supply_.events.now(), shop) > worked_by(row.logged->from, shop);
    }

    void begin(const LoggedBlock& row) {
        const auto hold = supply_.ledger.open(supply_.cause);
        in_force_.emplace(row.until, RowInForce{&row, hold});
        if (row.shop) {
            for (Observer* observer : supply_.observers) {
                observer->breakdown(*row.shop, row.from, row.until);
            }
            return;
        }
        for (CarOrder* order : supply_.bodies.unlaunched()) {
            if ((order->body != nullptr && order->car->id == row.id) ||
                (order->called && (order->car->options & row.options) != 0)) {
                supply_.ledger.block(hold, *order);
            }
        }
    }

    void schedule_next() {
        const Time next = std::min(to_come_.empty() ? never : to_come_.back()->from,
                                   in_force_.empty() ? never : in_force_.begin()->first);
        if (next < never) {
            supply_.events.schedule(std::max(next, supply_.events.now()), priority::supply, *this);
        }
    }

    Supply supply_;
    Foresight foresight_;
    const Log* log_;
    std::vector<const LoggedBlock*> to_come_;  ///< the next last
    std::size_t unannounced_ = 0;              ///< the first so many of those
    std::multimap<Time, RowInForce> in_force_; ///< by when each ends
    std::int64_t applied_ = 0;                 ///< of the rows that are over
};

} // namespace

DisruptionKind replay_kind() {
    return {{"replay", "the plant's own log", {Replay::log, resample}}, make_disruption<Replay>};
}

} // namespace takt
