#pragma once

#include "analysis/runs/rule_rows.hpp"
#include "sim/model/observer.hpp"
#include "sim/model/plan.hpp"

#include <deque>
#include <limits>
#include <map>

namespace takt {

/// Keeps a short stretch of one run for the report's close-up and replay: the one around an early block after the
/// warm-up, or with no block the one that follows the warm-up. Its size is bounded whatever the horizon.
class Excerpt final : public Observer {
public:
    Excerpt(const Plant& plant, const Plan& plan, Time warmup, Time horizon);

    void car(const Body& body) override;
    void block(const CarOrder& order, Time from, Time until, std::string_view cause) override;
    void move(const BankMove& move) override;
    void breakdown(ShopId shop, Time from, Time until) override;
    void repair(const Body& body, Time from, Time until) override;

    /// An `Excerpt` of analysis/report/page/types.d.ts.
    std::string json() const;

private:
    /// A block of the car planned at `subject`, a repair of the body with that number, or a breakdown of the shop with
    /// that index.
    struct Episode {
        std::int64_t subject;
        Time from;
        Time until;
        std::string cause;

        boost::json::array row() const;
    };

    /// A car that has left the plant, or is in it at the horizon.
    struct Passage {
        Body body; ///< its `order` is not kept
        CarOrder order;
        std::vector<BankMove> moves;
        boost::json::array breaches; ///< of its launch, once it has left
        std::vector<Episode> blocks; ///< all of its own, so that its history is whole
        std::vector<Episode> repairs;
    };

    struct Stretch {
        Time kept_from = 0; ///< before `from`, so that the first windows have the cars that they reach back to
        Time from = 0;
        Time until = never;             ///< until a block places it, it keeps the latest of everything
        std::int64_t after_planned = 0; ///< only the block of a car planned later than this places it
        std::deque<Passage> cars;
        std::deque<Episode> blocks;
        std::deque<Episode> breakdowns;
        std::deque<Episode> repairs;

        bool overlaps(Time start, Time end) const { return start <= until && end >= kept_from; }
    };

    void place(Stretch& stretch, Time event) const;
    bool is_long_over(Time now) const;
    boost::json::object episodes_beyond(const Stretch& stretch) const;
    boost::json::array planned_breaches(const Stretch& stretch) const;
    boost::json::array launched_breaches(const Stretch& stretch) const;

    template <typename Item>
    void keep(std::deque<Item> Stretch::*list, const Item& item, Time from, Time until);

    const Plant& plant_;
    const Plan& plan_;
    RuleRows rows_;
    RuleCounter before_first_;
    RuleCounter launched_;                          ///< up to the last car that has left
    std::map<std::int64_t, OptionSet> on_the_line_; ///< by position, at the horizon
    Time warmup_;
    Time horizon_;
    /// The bodies from this one on were started long after every stretch, so the rest of a run costs nothing.
    std::int64_t first_beyond_ = std::numeric_limits<std::int64_t>::max();
    std::map<std::int64_t, std::vector<BankMove>> moves_; ///< by the number of a body that is still in the plant
    /// By subject, until the car is reported. At the horizon, open blocks are reported after it.
    std::map<std::int64_t, std::vector<Episode>> blocks_;
    std::map<std::int64_t, std::vector<Episode>> repairs_;
    /// The first that is placed is shown. Variants reach the warm-up's end at different cars, so the first waits for a
    /// car that none of them can have reached by then: all then show the same disruption. The second takes any block,
    /// and the third needs none.
    std::array<Stretch, 3> stretches_;
};

} // namespace takt
