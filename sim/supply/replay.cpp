#include "sim/model/priorities.hpp"
#include "sim/supply/foresight.hpp"
#include "sim/supply/run_logs.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <string_view>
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
        line_up([&](const LoggedBlock& row) { return std::max(row.from, supply.events.now()) < row.until; });
    }

    void started(CarOrder& order) override {
        for_each_naming(order.car->id,
                        [&](const LoggedBlock&, Ledger::Hold hold) { supply_.ledger.block(hold, order); });
    }

    void called(CarOrder& order) override {
        for_each_naming(no_car, [&](const LoggedBlock& row, Ledger::Hold hold) {
            if ((row.options & order.car->options) != 0) {
                supply_.ledger.block(hold, order);
            }
        });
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
            by_car_.erase({row.logged->id, row.hold});
            by_car_.erase({no_car, row.hold});
            supply_.ledger.release(row.hold);
        }
        schedule_next();
    }

    std::optional<Forecast> forecast(const CarOrder& order, std::int64_t /*position*/) const override {
        const auto concerns = [&](const LoggedBlock& row) {
            return row.id == order.car->id || (row.options & order.car->options) != 0;
        };
        const LoggedBlock* ends_last = nullptr;
        std::pair<Time, Ledger::Hold> latest;
        for (const std::string_view id : {std::string_view(order.car->id), no_car}) {
            for_each_naming(id, [&](const LoggedBlock& row, Ledger::Hold hold) {
                if (concerns(row) && std::pair(row.until, hold) > latest) {
                    latest = {row.until, hold};
                    ends_last = &row;
                }
            });
        }

        if (ends_last != nullptr) {
            return told(*ends_last);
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
            return std::tie(it.foresight_, it.to_come_, it.unannounced_, it.in_force_, it.by_car_, it.applied_,
                            it.log_);
        };
        state(*this) = state(dynamic_cast<const Replay&>(other));
    }

    /// Rows keep their places, which are their keys, so one that is forgotten is left empty.
    std::shared_ptr<const Log> log_of_fork(const Log* fresh, const Random& stream, Time horizon) const override {
        const Time now = supply_.events.now();
        Log over;
        std::ranges::copy_if(log_->rows, std::back_inserter(over.rows),
                             [&](const LoggedBlock& row) { return row.from < row.until && row.until <= now; });
        const Log drawn =
            fresh != nullptr ? *fresh : resampled_by_day(over, calendar_of(assembly_shop), horizon, stream.keyed(1));
        auto forked = std::make_shared<Log>(*log_);
        for (const LoggedBlock& row : log_->rows) {
            LoggedBlock& its = forked->rows[key_of(row)];
            if (!is_known(row)) {
                its = {};
            } else if (std::max(now, row.from) < row.until) {
                its.until = end_anew(row, fresh != nullptr ? *fresh : over, stream);
            }
        }
        std::ranges::copy_if(drawn.rows, std::back_inserter(forked->rows),
                             [&](const LoggedBlock& row) { return !is_known(row); });
        return forked;
    }

    void redraw(const Random& stream, std::int64_t /*position*/) override {
        const auto keep_estimate = [&](const LoggedBlock& row) {
            foresight_.keep_estimate(key_of(row), length_of(row));
        };
        by_car_.clear();
        for (auto [until, row] : std::exchange(in_force_, {})) {
            keep_estimate(*row.logged);
            row.logged = &supply_.log->rows[key_of(*row.logged)];
            put_in_force(row);
        }
        for (const LoggedBlock* row : std::exchange(to_come_, {})) {
            if (is_known(*row)) {
                keep_estimate(*row);
            }
        }
        foresight_.redraw(stream);
        log_ = supply_.log;
        line_up([&](const LoggedBlock& row) { return supply_.events.now() < row.from && row.from < row.until; });
        while (unannounced_ > 0 && is_announced(*to_come_[unannounced_ - 1])) {
            --unannounced_;
        }
    }

private:
    struct RowInForce {
        const LoggedBlock* logged;
        Ledger::Hold hold;
    };

    static constexpr std::string_view no_car{};

    /// Visits the rows in force that have this id. Those for options have `no_car`.
    template <typename Visit>
    void for_each_naming(std::string_view id, Visit visit) const {
        for (auto row = by_car_.lower_bound({id, 0}); row != by_car_.end() && row->first.first == id; ++row) {
            visit(*row->second, row->first.second);
        }
    }

    void put_in_force(const RowInForce& row) {
        in_force_.emplace(row.logged->until, row);
        by_car_[{row.logged->id, row.hold}] = row.logged;
        if (row.logged->options != 0) {
            by_car_[{no_car, row.hold}] = row.logged;
        }
    }

    template <typename IsToCome>
    void line_up(IsToCome is_to_come) {
        for (const LoggedBlock& row : log_->rows) {
            if (is_to_come(row)) {
                to_come_.push_back(&row);
            }
        }
        std::ranges::stable_sort(to_come_, std::greater(), &LoggedBlock::from);
        unannounced_ = to_come_.size();
        schedule_next();
    }

    /// The policy is told nothing of a shop's stop before it begins, nor of its end.
    bool is_known(const LoggedBlock& row) const {
        return row.from <= supply_.events.now() || (!row.shop && is_announced(row));
    }

    /// Without `eta`, it lasts as one of the `others` of its sort that lasted longer than it has; with none such, up to
    /// as long again, or an hour if that is more.
    Time end_anew(const LoggedBlock& row, const Log& others, const Random& stream) const {
        const Calendar& calendar = calendar_of(row.shop.value_or(assembly_shop));
        const Time start = calendar.worked_by(row.from);
        const Time age = std::max<Time>(0, calendar.worked_by(supply_.events.now()) - start);
        std::vector<double> longer;
        for (const LoggedBlock& other : others.rows) {
            if (other.shop == row.shop && other.id.empty() == row.id.empty() && other.until < never &&
                length_of(other) > age) {
                longer.push_back(to_seconds(length_of(other)));
            }
        }
        const Distribution lasts = longer.empty()
                                       ? Distribution(Distribution::Kind::uniform,
                                                      {to_seconds(age), to_seconds(age + std::max(age, one_hour))})
                                       : Distribution(Distribution::Kind::empirical, std::move(longer));
        const Time length = foresight_.length_anew(key_of(row), row.shop ? never : length_of(row), age, lasts, stream);
        return !row.shop && length == length_of(row) ? row.until : calendar.when_worked(start + length);
    }

    std::size_t key_of(const LoggedBlock& row) const { return &row - log_->rows.data(); }
    const Calendar& calendar_of(ShopId shop) const { return supply_.plant.shops[shop].calendar; }
    Time worked_by(Time time, ShopId shop = assembly_shop) const { return calendar_of(shop).worked_by(time); }
    Time length_of(const LoggedBlock& row) const {
        const ShopId shop = row.shop.value_or(assembly_shop);
        return row.until < never ? worked_by(row.until, shop) - worked_by(row.from, shop) : never;
    }
    Time starts_in(const LoggedBlock& row) const { return worked_by(row.from) - supply_.assembly_clock.worked(); }
    bool is_announced(const LoggedBlock& row) const {
        return foresight_.lead() > 0 && starts_in(row) <= foresight_.lead();
    }

    Forecast told(const LoggedBlock& row) const { return foresight_.of(key_of(row), starts_in(row), length_of(row)); }

    bool has_applied(const RowInForce& row) const {
        const ShopId shop = row.logged->shop.value_or(assembly_shop);
        return (row.logged->shop || supply_.ledger.blocks_any(row.hold)) &&
               worked_by(supply_.events.now(), shop) > worked_by(row.logged->from, shop);
    }

    void begin(const LoggedBlock& row) {
        const auto hold = supply_.ledger.open(supply_.cause);
        put_in_force({&row, hold});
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
    std::vector<const LoggedBlock*> to_come_;                                        ///< the next last
    std::size_t unannounced_ = 0;                                                    ///< the first so many of those
    std::multimap<Time, RowInForce> in_force_;                                       ///< by when each ends
    std::map<std::pair<std::string_view, Ledger::Hold>, const LoggedBlock*> by_car_; ///< the same rows
    std::int64_t applied_ = 0;                                                       ///< of the rows that are over
};

} // namespace

DisruptionKind replay_kind() {
    return {{"replay", "the plant's own log", {Replay::log, resample}}, make_disruption<Replay>};
}

} // namespace takt
