#pragma once

#include "sim/supply/disruption.hpp"
#include "sim/supply/foresight.hpp"
#include "takt/policy.hpp"

#include <queue>

namespace takt {

/// The stock of every part, its call-offs and its trucks. While a part has none left, it blocks the orders that are
/// called and need it. A launch costs O(the car's parts), and a truck O(log parts).
class Stockroom final : public Disruption {
public:
    /// `supply.cause` is that of the plant's first part.
    Stockroom(const Supply& supply, const Random& stream);

    void called(CarOrder& order) override;
    void launched(CarOrder& order) override;
    void wake() override;
    void copy_state(const Disruption& other) override;
    void redraw(const Random& stream, std::int64_t position) override;
    /// The stock goes to the orders in planned order, and so does each truck as it is expected.
    std::optional<Forecast> forecast(const CarOrder& order, std::int64_t position) const override;

    std::vector<PartStock> stock() const;
    std::int64_t stock_outs() const { return stock_outs_; }
    /// By part; far above any use for one that is never short.
    const std::vector<std::int64_t>& on_hand() const { return on_hand_; }
    /// When the part first had none left, or `never`.
    Time first_out(std::size_t part) const { return shelves_[part].first_out; }

    /// Tells the observers of the trucks that are still on their way.
    void report_open_trucks() const;

private:
    struct Truck {
        Time due = 0; ///< in assembly's working time
        Time late = 0;
        Time arrives = 0; ///< on the calendar
        std::int64_t quantity = 0;
        std::int64_t call_off = 0; ///< from 1; 0 for a listed truck
    };
    struct Shelf {
        Random lateness;
        Foresight foresight;
        std::vector<Truck> called_off; ///< and still on their way
        std::size_t next_listed = 0;
        std::int64_t next_call_off = 0;
        std::optional<Ledger::Hold> hold; ///< while it has none left
        Time first_out = never;
    };
    /// A part at which something may be due.
    using Visit = std::pair<Time, std::size_t>;
    /// So many pieces, and when the plant expects them; nothing for a truck that is late by an unknown time.
    struct Expected {
        Time sort_key;
        std::optional<Forecast> told;
        std::int64_t quantity;
    };

    const PartSpec& spec(std::size_t part) const { return supply_.plant.parts[part]; }
    const std::vector<int>& parts_of(const CarOrder& order) const {
        return supply_.bodies.plan().part_lists[order.car->parts];
    }
    Time at_worked(Time worked) const;

    void visit(std::size_t part);
    void call_off(std::size_t part);
    Time draw_lateness(std::size_t part, std::int64_t call_off) const;
    void take_in(std::size_t part, const Truck& truck);
    void run_out(std::size_t part);
    void block_if_needed(std::size_t part, CarOrder& order);
    void schedule();

    std::vector<Expected> expected(std::size_t part, std::int64_t most) const;
    void look_ahead(std::int64_t position) const;

    Supply supply_;
    Time cycle_;
    std::vector<std::int64_t> on_hand_;
    std::vector<Shelf> shelves_;
    std::vector<std::size_t> empty_;                                        ///< the parts with none left
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> visits_; ///< one for each part at most
    std::int64_t stock_outs_ = 0;

    /// What forecast() has worked out for one moment of the run.
    struct Outlook {
        std::array<std::int64_t, 3> moment = {-1};
        std::map<std::int64_t, Forecast> by_planned;
    };
    mutable Outlook outlook_;
};

} // namespace takt
