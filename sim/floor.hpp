#pragma once

#include "sim/dispatch/dispatcher.hpp"
#include "sim/kpis/losses.hpp"
#include "sim/link.hpp"
#include "sim/own_parts.hpp"
#include "sim/paint/paint_policy.hpp"

namespace takt {

/// A plant in motion: it owns the parts of one run and moves bodies between them.
class Floor {
public:
    /// What a run is made of, apart from who decides and who watches. The plant and the plan must outlive it.
    struct Setting {
        const Plant& plant;
        const Plan& plan;
        Random stream;
        Time horizon;                                 ///< at which a logged stop that is still open ends
        std::vector<std::shared_ptr<const Log>> logs; ///< by disruption
        OwnParts own;
        std::uint64_t generation = 0; ///< 1 in a fork, 2 in a fork of that

        Setting(const Plant& its_plant, const Plan& its_plan, const Random& its_stream, Time its_horizon,
                OwnParts its_own = {});
    };

    /// Starts from the plant's `start`. The policy must outlive it. `on_call` is called every little while, however
    /// slow the policy is, and may throw to give the run up.
    Floor(Setting setting, Policy& policy, Observers observers, std::function<void()> on_call);

    /// A copy that goes on exactly as `other` would, under a policy that remembers the same. `other` stands between two
    /// instants or at a choice, and is not changed. O(bodies).
    Floor(Floor& other, Policy& policy, Observers observers, std::function<void()> on_call);

    /// A copy of `other`, which stands at a choice, that knows what its policy knows. All else is drawn from `seed`,
    /// given how long it has lasted, and from nothing of the other's. It waits at that choice.
    Floor(Floor& other, std::uint64_t seed, Policy& policy, Observers observers, std::function<void()> on_call);

    /// The one that shows a policy this launch.
    static Floor& of(Launch& launch) { return dynamic_cast<OwnDispatcher&>(launch).floor; }

    /// Runs every instant before `time`, and sets the clock to it. Returns false instead when the policy pauses, and
    /// goes on from that decision when it is called again.
    bool run_until(Time time);
    /// What the policy was last shown.
    Launch& launch() { return dispatcher_; }

    /// Has the next choice count as one after an event, for a policy that is new.
    void alert_policy() { ledger_.announce(); }

    /// Has each instant look at every shop, and not only at those round one that woke. The run stays the same.
    void look_everywhere() { looks_everywhere_ = true; }

    Time now() const { return events_.now(); }
    Time horizon() const { return setting_.horizon; }
    const Shop& shop(ShopId id) const { return shops_[id]; }
    const Link& link(BufferId id) const { return links_[id]; }

    Tally tally() const;
    void forget_extremes();

    /// Tells the observers of the cars and blocks that are still under way, and then nothing more.
    void dismiss_observers();

    /// When a body last entered or left a shop.
    Time last_move() const;

    /// Whether a shop has work under way or a special day to come, or a body waits only for a block to end.
    bool awaits_anything() const;

private:
    struct OwnDispatcher final : Dispatcher {
        template <typename... Arguments>
        explicit OwnDispatcher(Floor& its_floor, Arguments&&... arguments)
            : Dispatcher(std::forward<Arguments>(arguments)...), floor(its_floor) {}

        Floor& floor;
    };

    struct Unstarted {};
    Floor(Setting setting, Policy& policy, Observers observers, std::function<void()> on_call, Unstarted /*tag*/);
    void start_from(const PlantState& state);
    void resume_shop(ShopId shop, std::span<Body* const> bodies, const PlantState& state);
    Setting setting_of_copy() const;
    Setting setting_of_fork(std::uint64_t seed) const;
    void copy_state(Floor& other);
    std::vector<Actor*> actors();

    bool move_bodies(unsigned woken);
    bool feed_assembly(unsigned& woken);
    void circulate();
    void bar_rule_breakers();
    bool clear_a_way();
    void call(CarOrder& order);
    void feed_paint(unsigned& woken);
    void start(Body& body);
    void launch(Body& body);
    void complete(Body& body);
    void note_starvation();
    int cause_of_hold_up();
    const WorkClock& make_supply_clock();
    void count_overdue(Tally& tally) const;

    Setting setting_;
    const Plant& plant_;
    Observers observers_;
    std::vector<Cause> causes_;
    EventQueue events_;
    Bodies bodies_;
    std::array<Shop, 3> shops_;
    std::array<Link, 2> links_;
    std::optional<WorkClock> supply_clock_; ///< when logged stops hold up assembly's own, as they hold up no part
    std::unique_ptr<PaintPolicy> paint_policy_;
    MixBank* circulating_ = nullptr; ///< the bank before assembly, if it has a return lane
    bool only_single_stations_;
    bool has_forced_rules_;
    bool can_be_held_up_;   ///< bodies may wait for assembly with none free
    bool looks_everywhere_; ///< a bank or a direct hand-over may move a body at any instant
    Ledger ledger_;
    Supply supply_;
    Disruptions disruptions_;
    const Stockroom* stockroom_ = nullptr; ///< the last of those, if a part has a stock
    LaunchCounter launches_;
    OwnDispatcher dispatcher_;

    Level in_plant_;
    std::int64_t completed_ = 0;
    std::int64_t swapped_ = 0;
    double lead_time_ = 0; ///< summed over the completed cars, in ticks
    Time last_completion_ = 0;
    Losses losses_;
};

} // namespace takt
